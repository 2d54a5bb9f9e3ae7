import type { PageElement } from "./dom";
import type { Partiality } from "./scan-table";
import type { RowJoiner } from "./scroll-rows";
import type { SeenRow, View } from "./scroll-view";

/** What has been gathered of a table. */
export interface Progress {
  rows: SeenRow[];
  last?: View;
  /** Why that is not all. */
  stop?: Exclude<Partiality["cause"], "count">;
  /** Whether rows have come on reaching the end. */
  hasGrown?: boolean;
}

interface Scrolled {
  readonly down: PageElement | undefined;
  readonly holder: PageElement;
  readonly timeLeft: number;
  readonly look: () => View | undefined;
  readonly agree: RowJoiner["agree"];
}

interface Waits {
  readonly pause: (time: number) => Promise<unknown>;
  readonly settled: (fits?: (view: View) => boolean) => Promise<View | undefined>;
  readonly grows: (scroller: PageElement) => Promise<boolean>;
}

/** Waits for a table to draw what it was scrolled to. It is sent to the page as text, so it can use nothing from outside itself. */
export function scrollWaits({ down, holder, timeLeft, look, agree }: Scrolled, state: Progress): Waits {
  /** How long a table may take to begin loading more, and how long where it is known to have more to draw. */
  const [QUIET, PATIENCE] = [250, 1500];
  // A test may have stopped the page's clock, but not that of its animations.
  const { ownerDocument: page } = holder;
  const now = (): number => page.timeline.currentTime;
  const pause = (time: number): Promise<unknown> => page.documentElement.animate(null, time).finished;
  const deadline = now() + timeLeft;

  /** The view once it is the same in two frames, and fits. Otherwise there is none, and `state.stop` says why. */
  async function settled(fits: (view: View) => boolean = () => true): Promise<View | undefined> {
    let [before, since] = [undefined as View | undefined, now()];
    for (let frames = 0; now() < deadline; frames++) {
      await pause(frames < 4 ? 1 : 25);
      const view = look();
      if (!view) break;
      if (view.isLoading) since = now();
      const isStill =
        !!before &&
        agree(before.rows, view.rows) &&
        before.rows[0]?.top === view.rows[0]?.top &&
        before.scan.drawn.keys.join() === view.scan.drawn.keys.join();
      const isAtEnd = !down || down.scrollTop + down.clientHeight >= down.scrollHeight - 2;
      // A little room after the last row or column is padding.
      const isPadded =
        isAtEnd &&
        frames > 4 &&
        now() - since > QUIET &&
        view.scan.table.unreadyReason === undefined &&
        (!down || view.rows.some(({ top }) => top >= down.scrollTop));
      const isDrawn = (view.isFilled || isPadded) && !view.hasBlankRow;
      if (isStill && isDrawn && !view.isLoading && fits(view)) return (state.last = view);
      if (frames > 8 && now() - since > PATIENCE) {
        state.stop = isDrawn ? "changing" : "stuck";
        return undefined;
      }
      before = view;
    }
    state.stop = now() < deadline ? "changing" : "time";
    return undefined;
  }

  /** Whether more comes, now that the end is in view. */
  async function grows(scroller: PageElement): Promise<boolean> {
    const sizeOf = (): string => `${scroller.scrollHeight} ${holder.querySelectorAll("*").length}`;
    const [size, since] = [sizeOf(), now()];
    const { partial } = state.last?.scan.table ?? {};
    const wait = state.hasGrown || (partial?.cause === "count" && partial.total < 0) ? PATIENCE : QUIET;
    for (let frames = 0; frames < 3 || now() - since < wait; frames++) {
      await pause(25);
      if (sizeOf() !== size || (now() >= deadline && wait > QUIET)) return true;
    }
    return false;
  }

  return { pause, settled, grows };
}

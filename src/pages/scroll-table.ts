import type { PageElement } from "./dom";
import { filledScan } from "./filled-scan";
import { type PageTable, type Scan, scanSource } from "./scan-table";
import { scrollRows } from "./scroll-rows";
import { scrollView, type SeenRow, type View } from "./scroll-view";
import { type Progress, scrollWaits } from "./scroll-waits";

/** How much of a table to read. */
export interface ScrollRequest {
  /** What to scroll through. Each takes in the one before it. */
  readonly reach: "drawn" | "rows" | "columns";
  /** In milliseconds. */
  readonly timeLeft: number;
  readonly loading?: string;
}

interface Stages {
  readonly scan: (elements: readonly PageElement[], loading: string | undefined) => Scan;
  readonly filledScan: typeof filledScan;
  readonly scrollView: typeof scrollView;
  readonly scrollRows: typeof scrollRows;
  readonly scrollWaits: typeof scrollWaits;
}

/** The text of a function from elements and a `ScrollRequest` to the promise of a `PageTable`, to send to a page. */
export function scrollSource(): string {
  const stages = `{ scan: ${scanSource()}, filledScan: ${String(filledScan)}, scrollView: ${String(scrollView)}, scrollRows: ${String(scrollRows)}, scrollWaits: ${String(scrollWaits)} }`;
  return `(elements, request) => (${String(scrollTable)})(elements, request, ${stages})`;
}

/** Scrolls through a table, and back. It is sent to the page as text, so it can use nothing from outside itself. */
async function scrollTable(
  elements: readonly PageElement[],
  request: ScrollRequest,
  stages: Stages,
): Promise<PageTable> {
  const scan = (): Scan => stages.scan(elements, request.loading);
  const { table: atFirst, drawn } = await stages.filledScan(scan, request.timeLeft);
  if (!drawn || request.reach === "drawn" || atFirst.unreadyReason !== undefined) return atFirst;
  const {
    scrolling,
    geometry: { boxOf },
  } = drawn;
  const down = drawn.body.length > 0 && (scrolling.isOwn || atFirst.partial) ? scrolling.down : undefined;
  const across = request.reach === "columns" && atFirst.hasUndrawnColumns ? scrolling.across : undefined;
  const look = (): View | undefined => stages.scrollView(scan(), down);
  if ((!down && !across) || stages.scrollView({ table: atFirst, drawn }, down)?.isLoading) return atFirst;

  const { ownerDocument: page } = elements[0];
  const { agree, seamOf } = stages.scrollRows();
  const moveTo = (one: PageElement | undefined, place: { top?: number; left?: number }): void =>
    one?.scrollTo({ ...place, behavior: "instant" });

  const state: Progress = { rows: [] };
  const { pause, settled, grows } = stages.scrollWaits(
    { down, holder: scrolling.holder, timeLeft: request.timeLeft, look, agree },
    state,
  );
  const headers = new Map<string, string>();
  const order: string[] = [];

  function noteColumns({
    scan: {
      table,
      drawn: { keys },
    },
  }: View): void {
    keys.forEach((key, at) => {
      if (!headers.has(key)) order.splice(at === 0 ? 0 : order.indexOf(keys[at - 1]) + 1, 0, key);
      headers.set(key, table.cells[0][at]);
    });
  }

  /** Fills `rows` from top to bottom. Says whether a row moved meanwhile, or nothing if it did not get through. */
  async function readDown(rows: SeenRow[]): Promise<{ hasMoved: boolean } | undefined> {
    const start =
      scrolling.isOwn || !down
        ? 0
        : down.scrollTop +
          boxOf(scrolling.holder).top -
          (down === page.scrollingElement ? 0 : boxOf(down).top);
    moveTo(down, { top: start });
    const top = await settled();
    if (!top) return undefined;
    noteColumns(top);
    for (const row of top.rows) rows.push(row);
    let hasMoved = false;
    while (down && rows.length > 0) {
      const [from, last, count] = [down.scrollTop, rows[rows.length - 1], rows.length];
      // The last row stays in view, to join the next ones to.
      moveTo(down, {
        top: Math.max(last.top - scrolling.headroom, from + Math.min(last.height, down.clientHeight) / 2),
      });
      const { holder, isOwn } = scrolling;
      const isPast =
        !isOwn &&
        boxOf(holder).bottom <= boxOf(last.element).bottom + last.height &&
        holder.contains(last.element);
      const isAtEnd = Math.abs(down.scrollTop - from) < 1 || isPast;
      // The first strip of columns has found the end.
      const hasMore = isAtEnd && rows === state.rows && (await grows(down));
      const view = await settled(({ rows: seen }) => seamOf(rows, seen) !== undefined);
      if (!view) return undefined;
      const seam = seamOf(rows, view.rows) as number;
      hasMoved ||= view.rows[seam].index === 0 && Math.abs(view.rows[seam].top - last.top) >= last.height / 2;
      rows[count - 1] = { ...view.rows[seam], cells: last.cells };
      for (const row of view.rows.slice(seam + 1)) rows.push(row);
      state.hasGrown ||= isAtEnd && rows.length > count;
      if (isAtEnd && !hasMore && rows.length === count) break;
    }
    if (!down) return { hasMoved };
    const atEnd = state.last;
    moveTo(down, { top: start });
    const again = await settled(({ rows: seen }) =>
      agree(seen.slice(0, rows.length), rows.slice(0, seen.length)),
    );
    state.last = atEnd;
    return again && { hasMoved };
  }

  /** Rows move when they are measured, but also when one is added above them. Only a second reading tells which. */
  async function readStrip(rows: SeenRow[]): Promise<boolean> {
    const reading = await readDown(rows);
    if (!reading?.hasMoved) return !!reading;
    const again: SeenRow[] = [];
    if ((await readDown(again)) && !agree(rows, again)) state.stop = "changing";
    return state.stop === undefined;
  }

  async function readAll(): Promise<void> {
    moveTo(across, { left: 0 });
    if (!(await readStrip(state.rows))) return;
    while (across) {
      const from = across.scrollLeft;
      const sign = page.defaultView?.getComputedStyle(across).direction === "rtl" ? -1 : 1;
      moveTo(across, { left: from + sign * across.clientWidth * 0.6 });
      if (Math.abs(across.scrollLeft - from) < 1) return;
      const strip: SeenRow[] = [];
      if (!(await readStrip(strip))) return;
      if (!agree(state.rows, strip)) {
        state.stop = "changing";
        return;
      }
      state.rows = state.rows.map((row, at) => ({ ...row, cells: { ...row.cells, ...strip[at].cells } }));
    }
  }

  function gathered(): PageTable {
    const { rows, stop, last } = state;
    if (!last || (rows.length === 0 && stop)) return { ...atFirst, partial: { cause: stop ?? "stuck" } };
    const {
      table,
      drawn: { body },
    } = last.scan;
    const keys = order.filter((key) => rows.every(({ cells }) => key in cells));
    const records = rows.map(({ cells }) => keys.map((key) => cells[key]));
    const counted =
      table.partial?.cause === "count"
        ? { ...table.partial, present: table.partial.present - body.length + rows.length }
        : undefined;
    return {
      ...table,
      cells: table.headers === "top" ? [keys.map((key) => headers.get(key) ?? ""), ...records] : records,
      partial: stop
        ? { cause: stop }
        : counted && (counted.total < 0 || counted.total > counted.present)
          ? counted
          : undefined,
      hasUndrawnColumns: atFirst.hasUndrawnColumns && (!across || stop !== undefined),
    };
  }

  const places = [down, across].map((one) => ({ one, top: one?.scrollTop, left: one?.scrollLeft }));
  try {
    // Where every row is drawn, it is only to be seen whether more come at the end.
    if (down && !across && !atFirst.partial && atFirst.loading === undefined) {
      moveTo(down, { top: down.scrollHeight });
      const text = scrolling.holder.textContent;
      if (!(await grows(down)) && scrolling.holder.textContent === text && !look()?.isLoading) return atFirst;
      state.hasGrown = true;
    }
    await readAll();
    return gathered();
  } finally {
    for (const { one, top, left } of places) moveTo(one, { top, left });
    // The next step may need the rows that were drawn there.
    await pause(1);
    await pause(1);
  }
}

import type { PageElement } from "./dom";
import type { Scan } from "./scan-table";

/** A row as it was drawn at one moment. */
export interface SeenRow {
  /** Its text, by the key of each column. */
  readonly cells: Record<string, string>;
  /** From the top of all that scrolls. */
  readonly top: number;
  readonly height: number;
  /** Its `aria-rowindex`, or 0. */
  readonly index: number;
  readonly element: PageElement;
}

/** The rows that are drawn at one place. */
export interface View {
  readonly scan: Required<Scan>;
  readonly rows: readonly SeenRow[];
  readonly isLoading: boolean;
  /** Whether rows and columns are drawn wherever there is room for them in the view. */
  readonly isFilled: boolean;
  readonly hasBlankRow: boolean;
}

/**
 * What a scan shows of a table that `down` scrolls, if it can be read at all.
 * It is sent to the page as text, so it can use nothing from outside itself.
 */
export function scrollView({ table, drawn }: Scan, down: PageElement | undefined): View | undefined {
  const PLACEHOLDER = /^(?:…|\.{3}|(?:loading|fetching|please wait)\b.{0,40}(?:…|\.{3}))$/i;
  if (!drawn) return undefined;
  const {
    body,
    keys,
    signs,
    scrolling,
    geometry: { boxOf },
  } = drawn;
  const screen = down && down !== down.ownerDocument.scrollingElement ? boxOf(down).top : 0;
  const from = down?.scrollTop ?? 0;
  const to = down ? from + down.clientHeight : Infinity;
  const topOf = (one: PageElement): number => boxOf(one).top - screen + from;

  const records = table.cells.slice(table.cells.length - body.length);
  const all = body.map(({ pieces: [{ element }] }, at): SeenRow => ({
    cells: Object.fromEntries(keys.map((key, column) => [key, records[at][column]])),
    top: topOf(element),
    height: boxOf(element).height,
    index: Number(element.getAttribute("aria-rowindex")),
    element,
  }));

  // A grid keeps the row that has the focus, however far off that is.
  const runs: SeenRow[][] = [];
  all.forEach((row, at) => {
    const before = at > 0 ? all[at - 1] : undefined;
    if (before && !(row.index > before.index + 1 && row.top > before.top + before.height * 1.5))
      runs[runs.length - 1].push(row);
    else runs.push([row]);
  });
  const inView = (run: SeenRow[]): number =>
    run.filter(({ top, height }) => top < to && top + height > from).length;
  const run = runs.toSorted((a, b) => inView(b) - inView(a)).at(0) ?? [];

  const filledIn = ({ cells }: SeenRow): string[] =>
    Object.values(cells).filter((text) => !/^\ufffc?$/.test(text));
  const isWaiting = (row: SeenRow): boolean =>
    filledIn(row).length > 0 && filledIn(row).every((text) => PLACEHOLDER.test(text));
  // What waits below the view may not load until it is scrolled to.
  const unfilled = run.findIndex((row) => row.top >= to && (isWaiting(row) || filledIn(row).length === 0));
  const rows = unfilled < 0 ? run : run.slice(0, unfilled);
  const isAhead = (one: PageElement): boolean => !!down?.contains(one) && topOf(one) >= to;

  const { holder, isOwn, headroom } = scrolling;
  const [start, end] = isOwn
    ? [0, holder.scrollHeight]
    : [topOf(holder), topOf(holder) + boxOf(holder).height];
  const [first, last] = [rows.at(0), rows.at(-1)];
  const coversView =
    !!first &&
    !!last &&
    first.top <= Math.max(from, start) + headroom + first.height * 1.5 &&
    last.top + last.height * 1.75 >= Math.min(to, end);
  return {
    scan: { table, drawn },
    rows,
    isLoading: signs.some(({ element }) => !isAhead(element)) || rows.some(isWaiting),
    isFilled: table.unreadyReason === undefined && (!down || coversView) && !scrolling.hasHoleInView,
    hasBlankRow: !!down && rows.some((row) => filledIn(row).length === 0),
  };
}

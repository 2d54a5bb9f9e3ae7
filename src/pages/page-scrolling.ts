import type { PageBox, PageElement } from "./dom";
import type { GridRow } from "./page-grid";
import type { Surroundings } from "./page-neighbours";

/** How a table scrolls, and whether it keeps room for more than it has drawn. */
export interface Scrolling {
  /** What scrolls its rows, which may be the page. */
  readonly down?: PageElement;
  /** Whether that holds nothing but the table. */
  readonly isOwn: boolean;
  /** The element whose height is that of all the rows, drawn or not. */
  readonly holder: PageElement;
  readonly across?: PageElement;
  readonly hasUndrawnRows: boolean;
  readonly hasUndrawnColumns: boolean;
  /** Whether a column that is in view has yet to be drawn. */
  readonly hasHoleInView: boolean;
  /** How much of the top of the view the headers may cover. */
  readonly headroom: number;
}

/** It is sent to the page as text, so it can use nothing from outside itself. */
export function pageScrolling(
  { whole, inside, visibility, geometry: { boxOf } }: Surroundings,
  header: GridRow | undefined,
  body: readonly GridRow[],
): Scrolling {
  const GUTTER = 32;
  const SPACER = 200;
  const { styleOf } = visibility;
  const { ownerDocument: page } = whole.table;
  const start = (body.at(0) ?? header)?.pieces[0].element ?? whole.table;
  const chain = visibility
    .selfAndAncestors(start)
    .slice(1)
    .filter((one) => !one.matches("html, body"));
  const pixels = (text: string | undefined): number => parseFloat(text ?? "") || 0;

  // A sign of loading at the end of the rows is no other content.
  const hasOtherText = (one: PageElement, own: PageElement): boolean =>
    visibility
      .childElementsOf(one)
      .some(
        (it) => it !== own && visibility.isSeen(it) && !/^\s*(?:loading.{0,40})?$/i.test(it.innerText ?? ""),
      );
  const framed = chain.indexOf(whole.frame);
  const beyond = chain.findIndex((one, at) => at > framed && at > 0 && hasOtherText(one, chain[at - 1]));
  const own = beyond < 0 ? chain : chain.slice(0, beyond);

  /** A grid with scrollbars of its own making hides its overflow. */
  const scrolls = (overflow: string | undefined, excess: () => number): boolean =>
    /auto|scroll/.test(overflow ?? "") ? excess() > 1 : overflow === "hidden" && excess() > GUTTER;
  const inner = chain.find((one) =>
    scrolls(styleOf(one).overflowY, () => one.scrollHeight - one.clientHeight),
  );
  const across = chain.find((one) =>
    scrolls(styleOf(one).overflowX, () => one.scrollWidth - one.clientWidth),
  );
  const isOwn = !!inner && own.includes(inner);
  const holder = isOwn ? inner : (own.at(-1) ?? whole.frame);
  const heightOf = (selector: string): number =>
    inside
      .filter((one) => one.matches(selector) && visibility.selfAndAncestors(one).includes(holder))
      .reduce((sum, one) => sum + boxOf(one).height, 0);
  const headroom = heightOf("thead, caption, [role=row]:not(thead *):has([role=columnheader])");

  const isEvenlyPadded = ({ style }: PageElement): boolean =>
    !style?.height &&
    !style?.minHeight &&
    style?.paddingTop === style?.paddingBottom &&
    style?.paddingTop === style?.paddingLeft;

  function hasUndrawnRows(): boolean {
    if (body.length === 0) return false;
    const [first, last] = [body[0], body[body.length - 1]].map(({ pieces }) => boxOf(pieces[0].element));
    const box = boxOf(holder);
    const top = isOwn ? box.top - holder.scrollTop : box.top;
    const bottom = isOwn ? top + holder.scrollHeight : box.bottom;
    const [frame, outer] = [styleOf(whole.frame), styleOf(holder)];
    const before = first.top - top - headroom - pixels(outer.paddingTop) - pixels(frame.marginTop);
    const after =
      bottom - last.bottom - heightOf("tfoot") - pixels(outer.paddingBottom) - pixels(frame.marginBottom);
    const row = Math.max(Math.min(first.height, last.height) * 0.75, 14);
    const room = Math.max(after, isOwn && holder.scrollTop === 0 ? 0 : before);
    if (room <= row) return false;
    // A layout may leave some room too, but a virtual list sets the size of its room in pixels.
    const isSized = [...own, ...inside, ...visibility.childElementsOf(holder)].some(
      (one) =>
        (!isOwn || (one !== holder && visibility.selfAndAncestors(one).includes(holder))) &&
        [one.style?.height, one.style?.minHeight, one.style?.paddingTop, one.style?.paddingBottom].some(
          (size) => pixels(/[\d.e+]+px/.exec(size ?? "")?.[0]) >= room * 0.9 && !isEvenlyPadded(one),
        ),
    );
    if (isOwn) return isSized || room > SPACER;
    const screen = inner?.clientHeight ?? page.defaultView?.innerHeight ?? Infinity;
    return (
      isSized &&
      room > row * 2 &&
      box.height > screen &&
      (last.bottom - first.top > screen / 2 || first.top > screen / 2)
    );
  }

  /** The widest stretch between two places that no cell of the row covers. */
  function holeIn({ slots }: GridRow, from: number, to: number): number {
    const boxes = slots
      .flatMap((cell, at): PageBox | [] => {
        if (!cell) return [];
        const box = boxOf(cell);
        const isSpacer =
          box.width > SPACER && cell.childNodes.length === 0 && header?.slots[at]?.childNodes.length === 0;
        return isSpacer ? [] : box;
      })
      .sort((a, b) => a.left - b.left);
    let [reached, widest] = [from, 0];
    for (const { left, right } of boxes) {
      widest = Math.max(widest, Math.min(left, to) - reached);
      reached = Math.max(reached, right);
    }
    return Math.max(widest, to - reached);
  }

  function hasHole(isInView: boolean): boolean {
    const rows = body.length > 0 ? body.slice(0, 3) : header ? [header] : [];
    if (!across || !own.includes(across) || rows.length === 0) return false;
    const { left } = boxOf(across);
    const hidden = styleOf(across).direction === "rtl" ? across.scrollWidth - across.clientWidth : 0;
    const from = isInView ? left : left - across.scrollLeft - hidden;
    const to = from + (isInView ? across.clientWidth : across.scrollWidth);
    return rows.every((row) => holeIn(row, from, to) > GUTTER);
  }

  return {
    down: inner ?? page.scrollingElement ?? undefined,
    isOwn,
    holder,
    across,
    hasUndrawnRows: hasUndrawnRows(),
    hasUndrawnColumns: hasHole(false),
    hasHoleInView: hasHole(true),
    headroom,
  };
}

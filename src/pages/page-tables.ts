import type { PageElement } from "./dom";
import type { Geometry } from "./page-geometry";
import type { Visibility } from "./visibility";

/** One table as a person sees it, which may be two in the DOM. */
export interface WholeTable {
  /** The table, or the half that has its headers. */
  readonly table: PageElement;
  /** The half that has its rows, where that is a table. */
  readonly body?: PageElement;
  /** The table, or else what each half is wrapped in. */
  readonly roots: readonly PageElement[];
  /** The smallest element that holds all of it. */
  readonly frame: PageElement;
  /** Tells a row where the rows have no roles: its children stand under the headers. */
  readonly isBareRow?: (one: PageElement) => boolean;
}

/** The tables that these elements are, or hold. It is sent to the page as text, so it can use nothing from outside itself. */
export function pageTables(
  elements: readonly PageElement[],
  visibility: Visibility,
  { boxOf, gapDown }: Geometry,
): WholeTable[] {
  const TABLE = "table, [role=table], [role=grid], [role=treegrid]";
  const HEADER = "thead th, tr:not(:has(td)) > th, [role=columnheader]";
  const DATA = "tbody td, [role=cell], [role=gridcell]";
  const TOUCHING = 24;
  const SCROLLBAR = 20;

  function tablesIn(one: PageElement): PageElement[] {
    return one.matches(TABLE) ? [one] : visibility.childElementsOf(one).flatMap(tablesIn);
  }

  const isHead = (one: PageElement): boolean => !one.querySelector(DATA) && !!one.querySelector(HEADER);
  const isFoot = (one: PageElement): boolean =>
    !!one.querySelector("tfoot tr") && !one.querySelector("tbody td");

  /** The half with the rows may repeat the headers at no height, to size its columns. */
  function isBody(one: PageElement): boolean {
    const header = one.querySelector(HEADER);
    return (
      !header ||
      (boxOf(one).height > 0 &&
        boxOf(header).height <= 2 &&
        visibility.styleOf(header).position !== "absolute")
    );
  }

  function areHalves(head: PageElement, body: PageElement): boolean {
    if (!isHead(head) || !isBody(body)) return false;
    const [a, b] = [boxOf(head), boxOf(body)];
    if (a.width > 0 && Math.abs(a.left - b.left) <= 3 && Math.abs(a.width - b.width) <= SCROLLBAR)
      return true;
    const widthOf = (cell: PageElement | null): number | undefined => cell?.parentElement?.childElementCount;
    return (
      !body.querySelector("tbody th") &&
      widthOf(head.querySelector(HEADER)) === widthOf(body.querySelector(DATA))
    );
  }

  /** What wraps a table, and what is drawn right after or before that. */
  function neighbourOf(table: PageElement, step: 1 | -1): [own: PageElement, other: PageElement] | undefined {
    for (const own of visibility.selfAndAncestors(table)) {
      const parent = visibility.parentOf(own);
      if (!parent || own.localName === "body") break;
      const all = visibility.childElementsOf(parent);
      const others = step === 1 ? all.slice(all.indexOf(own) + 1) : all.slice(0, all.indexOf(own)).reverse();
      const other =
        others.find(
          (one) =>
            visibility.isSeen(one) &&
            (tablesIn(one).length > 0 || (boxOf(one).height > 0 && /\S/.test(one.textContent ?? ""))),
        ) ?? others.find((one) => visibility.isDisplayed(one) && tablesIn(one).some(visibility.isDisplayed));
      if (!other) continue;
      const isApart =
        gapDown(boxOf(own), boxOf(other)) > TOUCHING || !!other.querySelector("h1, h2, h3, h4, h5, h6");
      return isApart ? undefined : [own, other];
    }
    return undefined;
  }

  function bareRowTest(head: PageElement): WholeTable["isBareRow"] {
    const headers = Array.from(head.querySelectorAll("thead tr:last-child > th"), (cell) => boxOf(cell).left);
    return (one) => {
      const cells = visibility.childElementsOf(one);
      return (
        cells.length > 1 &&
        cells.length === headers.length &&
        cells.every((cell, at) => Math.abs(boxOf(cell).left - headers[at]) <= 3)
      );
    };
  }

  function withRowsBelow(table: PageElement): WholeTable | undefined {
    const roots = isHead(table) ? neighbourOf(table, 1) : undefined;
    if (!roots) return undefined;
    const frame = visibility.parentOf(roots[0]) as PageElement;
    const body = tablesIn(roots[1]).filter(visibility.isDisplayed).at(0);
    if (body) return areHalves(table, body) ? { table, body, roots, frame } : undefined;
    // Headers are put in a box that clips them so that they can be scrolled along with the rows.
    const isHalf =
      !table.querySelector("tbody") &&
      roots[0] !== table &&
      visibility.styleOf(roots[0]).overflowX === "hidden";
    return isHalf ? { table, roots, frame, isBareRow: bareRowTest(table) } : undefined;
  }

  /** The grid that a `<table>` is only a piece of. */
  function gridAround(table: PageElement): PageElement | undefined {
    if (!table.matches("table:not([role=table], [role=grid], [role=treegrid])")) return undefined;
    const outer = visibility
      .selfAndAncestors(table)
      .slice(1)
      .find((one) => one.matches(`${TABLE}, td, th, ${DATA}`));
    if (!outer?.matches(TABLE)) return undefined;
    const withData = Array.from(outer.querySelectorAll("table")).filter((one) => one.querySelector(DATA));
    return withData.length <= 1 ? outer : undefined;
  }

  function wholeOf(piece: PageElement): WholeTable {
    const table = gridAround(piece) ?? piece;
    const isLower = isFoot(table) || isBody(table);
    const before = isLower ? neighbourOf(table, -1)?.[1] : undefined;
    const above = before && tablesIn(before).findLast(visibility.isDisplayed);
    const upper = above && (isFoot(table) ? wholeOf(above) : withRowsBelow(above));
    if (upper?.body && (upper.body === table || isFoot(table))) return upper;
    return withRowsBelow(table) ?? { table, roots: [table], frame: table };
  }

  const wholes = elements.flatMap((element) => {
    const all = tablesIn(element);
    const seen = all.filter(visibility.isSeen);
    return (seen.length > 0 ? seen : all.slice(0, 1)).map(wholeOf);
  });
  return [...new Map(wholes.map((whole) => [whole.table, whole])).values()];
}

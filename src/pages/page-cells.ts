import type { PageBox, PageElement } from "./dom";
import type { Geometry } from "./page-geometry";
import type { Grid, GridRow } from "./page-grid";
import type { Visibility } from "./visibility";
import type { TextOf } from "./page-text";

/** A grid as text. */
interface PageCells {
  readonly cells: string[][];
  /** Where its markup says that the headers are. */
  readonly headers?: "top" | "side";
  readonly header?: GridRow;
  /** Each column's key stays the same however the table is scrolled. */
  readonly columns: { readonly key: string; readonly isDrawn: boolean }[];
  /** Whether a row has too few cells, and they do not stand under any headers. */
  readonly hasStrayCells: boolean;
  /** The rows below the headers. */
  readonly body: readonly GridRow[];
  /** How many rows only take up room, or measure the columns. */
  readonly fillers: number;
  /** Why the cells cannot be put under their headers, if so. */
  readonly unreadyReason?: string;
}

/** Tells headers from data. It is sent to the page as text, so it can use nothing from outside itself. */
export function pageCells(
  { rows, columns }: Grid,
  visibility: Visibility,
  { boxOf }: Geometry,
  textOf: TextOf,
): PageCells {
  const FIELD =
    "input:not([type=checkbox], [type=hidden]), select, [role=combobox], [role=searchbox], [role=textbox]";
  const isHeading = (cell: PageElement): boolean =>
    cell.matches("th:not([scope=row], [role=rowheader]), [role=columnheader]");
  const isHeaderRow = ({ cells }: GridRow): boolean =>
    // One heading before blank cells is a row of a vertical table.
    cells.every(isHeading) ||
    (cells.slice(1).some(isHeading) &&
      cells.every((cell) => isHeading(cell) || textOf(cell, "header") === ""));
  const isInHead = ({ pieces }: GridRow): boolean => pieces[0].group.localName === "thead";
  const isSeen = ({ pieces }: GridRow): boolean => pieces.some(({ element }) => visibility.isSeen(element));
  const isBlank = ({ slots }: GridRow): boolean =>
    slots.every((cell) => !cell || textOf(cell, "cell") === "");

  function isSizingRow(row: GridRow): boolean {
    const [{ element }] = row.pieces;
    const boxes = [element, ...row.cells.slice(0, 1)].flatMap((one) => Array.from(one.getClientRects()));
    if (boxes.length === 0 || boxes.some(({ height }) => height > 2)) return false;
    return element.matches("[aria-hidden=true]") || isBlank(row);
  }

  /** One cell with nothing at all in it. A skeleton has elements, or a cell for each column. */
  function isSpacer(row: GridRow): boolean {
    const [cell] = row.cells;
    return row.slots.every((one) => one === cell) && visibility.elementsIn(cell).length === 0 && isBlank(row);
  }

  function isFilters({ cells }: GridRow): boolean {
    return (
      cells.some((cell) => visibility.elementsIn(cell).some((one) => one.matches(FIELD))) &&
      cells.every((cell) => textOf(cell, "bare header") === "")
    );
  }

  /** Rows that are placed one by one may be in any order in the DOM, and so may the group that has the headers. */
  function inDrawnOrder(all: GridRow[]): GridRow[] {
    const last = all.at(-1);
    if (!last) return all;
    const isPlaced = visibility.styleOf(last.pieces[0].element).position === "absolute";
    const isHeaderLast = isHeaderRow(last) && !isHeaderRow(all[0]);
    if (!isPlaced && !isHeaderLast) return all;
    const tops = new Map(all.map((row) => [row, boxOf(row.pieces[0].element).top]));
    const byTop = (a: GridRow, b: GridRow): number => (tops.get(a) ?? 0) - (tops.get(b) ?? 0);
    // Headers stay in view while the rows scroll under them.
    const isAbove = (row: GridRow): boolean =>
      isInHead(row) || isHeaderRow(row) || (all.indexOf(row) === 1 && isFilterRow(row, all));
    const below = all.filter((row) => !isAbove(row));
    if (isHeaderLast && below.length > 0 && byTop(last, below[below.length - 1]) > 0) return all;
    return [...all.filter(isAbove), ...(isPlaced ? below.sort(byTop) : below)];
  }

  /** A grid's filters may be ordinary cells, but they are drawn in one box with its headers, which the data is not in. */
  function isFilterRow(row: GridRow, all: readonly GridRow[]): boolean {
    const [{ element }] = row.pieces;
    const box = element.parentElement;
    if (!box || element.localName === "tr" || !isFilters(row)) return false;
    const inBox = all.filter(({ pieces }) => pieces[0].element.parentElement === box);
    const hasBoxForData =
      !box.matches("[role=grid], [role=table], [role=treegrid]") &&
      (box.parentElement?.childElementCount ?? 0) > 1;
    return hasBoxForData && inBox.length > 1 && inBox.every((one) => one === row || isHeaderRow(one));
  }

  const painted = rows.filter(
    ({ pieces, cells }) => cells.length > 0 && pieces.some(({ element }) => visibility.isPainted(element)),
  );
  const drawn = inDrawnOrder(painted.filter((row) => !isSizingRow(row)));
  const hasHead = drawn.some(isInHead);
  const firstBody = drawn.findIndex((row) =>
    hasHead ? !isInHead(row) : !isHeaderRow(row) && !isFilterRow(row, drawn),
  );
  const [heads, rest] = firstBody < 0 ? [drawn, []] : [drawn.slice(0, firstBody), drawn.slice(firstBody)];
  // A narrow layout may keep its headers for screen readers alone.
  const top = heads.some(isSeen) ? heads.filter(isSeen) : heads;
  const seen = rest.filter(isSeen);
  const width = (top.length > 0 ? top : seen).reduce((most, { slots }) => Math.max(most, slots.length), 0);
  // With no data beside them, empty rows may be waiting for some.
  const body = width > 1 && !seen.every(isSpacer) ? seen.filter((row) => !isSpacer(row)) : seen;
  const isSideways = top.length === 0 && body.every(({ cells }) => cells[0].matches("th, [role=rowheader]"));

  const collapsed = columns.map((col) => visibility.styleOf(col).visibility === "collapse");
  const texts = new Map<PageElement, string>();
  const textsOf = (slots: GridRow["slots"], isHeader: boolean): string[] =>
    Array.from({ length: width }, (_, at) => {
      const cell = slots[at];
      if (cell && !texts.has(cell))
        texts.set(cell, textOf(cell, isHeader || (isSideways && at === 0) ? "header" : "cell"));
      return (cell && texts.get(cell)) ?? "";
    }).filter((_, at) => !collapsed[at]);

  const titled = top.filter(({ slots }) => textsOf(slots, true).some((text) => text !== ""));
  const header = titled.findLast((row) => !isFilters(row)) ?? titled.at(-1) ?? top.at(-1);

  /** A row that draws only the columns in view, and does not number them, has each cell under its header. */
  function placeUnderHeaders({ pieces, cells, slots, isIndexed }: GridRow): boolean {
    if (!header || isIndexed || slots.length >= width || slots.length === 1) return true;
    if (visibility.styleOf(pieces[0].element).display === "table-row") return true;
    headerBoxes ??= Array.from(header.slots, (cell) => cell && boxOf(cell));
    const placed: GridRow["slots"] = [];
    for (const cell of cells) {
      const { left, right } = boxOf(cell);
      const at = headerBoxes.findIndex(
        (box, column) =>
          column >= placed.length &&
          !!box &&
          Math.abs(box.left - left) <= 3 &&
          Math.abs(box.right - right) <= 3,
      );
      if (at < 0) return false;
      placed[at] = cell;
    }
    slots.splice(0, slots.length, ...placed);
    return true;
  }
  let headerBoxes: (PageBox | undefined)[] | undefined;
  const strays = body.filter((row) => !placeUnderHeaders(row));

  const records = body.map(({ slots, isIndexed }) =>
    // A lone cell is a message, whether or not it says how far it spans.
    textsOf(
      slots.length === 1 && !isSideways && !isIndexed
        ? Array<PageElement | undefined>(width).fill(slots[0])
        : slots,
      false,
    ),
  );

  /** Without indexes, the pieces of a row must be cut as the headers are, or stand in the order that they are read. */
  function hasUnknownOrder({ pieces, isIndexed }: GridRow): boolean {
    if (pieces.length === 1 || isIndexed) return false;
    const shapeOf = (parts: GridRow["pieces"]): string => parts.map(({ cells }) => cells.length).join();
    if (header && shapeOf(header.pieces) === shapeOf(pieces)) return false;
    const lefts = pieces.map(({ element }) => Array.from(element.getClientRects()).at(0)?.left ?? 0);
    return lefts.some((left, at) => at > 0 && left <= lefts[at - 1]);
  }

  function obstacleOf(): string | undefined {
    const loose = rows
      .filter(({ slots }) => slots.length === 0 || slots.length < width)
      .flatMap(({ pieces }) => pieces.flatMap((piece) => piece.loose))
      .at(0);
    if (loose !== undefined)
      return `A row has text that is in no cell: "${loose.slice(0, 40)}". Give each cell role="cell" or role="gridcell".`;
    const isMisplaced = ({ clashes, slots, isIndexed }: GridRow): boolean =>
      clashes.some(([a, b]) => textOf(a, "cell") !== textOf(b, "cell")) ||
      (isIndexed && header?.isIndexed === false && slots.length > width);
    if (body.some(isMisplaced))
      return "By their aria-colindex, the cells of a row do not fit under the headers. Give each header and cell the index of its column.";
    if (body.some(hasUnknownOrder))
      return "A row is drawn in pieces with one aria-rowindex, and their order is not known. Give each cell an aria-colindex.";
    const unjoined = body.filter(({ pieces }) => pieces.length === 1);
    if (new Set(unjoined.map(({ pieces }) => pieces[0].table)).size > 1)
      return "The grid has its rows in several tables, which may stand side by side. Point at one of them.";
    return undefined;
  }

  const titles = header && textsOf(header.slots, true);
  const places = Array.from({ length: width }, (_, at) => at).filter((at) => !collapsed[at]);
  return {
    cells: titles ? [titles, ...records] : records,
    header,
    columns: places.map((place, at) => ({
      key:
        titles && !header.isIndexed
          ? `${titles[at]} ${titles.slice(0, at).filter((title) => title === titles[at]).length}`
          : `#${place}`,
      isDrawn:
        (!header || !!header.slots[place]) && body.every(({ slots }) => slots.length === 1 || !!slots[place]),
    })),
    hasStrayCells: strays.length > 0,
    headers: header ? "top" : isSideways ? "side" : undefined,
    body,
    fillers: painted.length - drawn.length + seen.length - body.length,
    unreadyReason: obstacleOf(),
  };
}

import type { PageElement } from "./dom";
import type { RowPart } from "./page-parts";

/** A whole row. */
export interface GridRow {
  readonly pieces: readonly RowPart[];
  readonly cells: readonly PageElement[];
  /** The cell in each column, which may be one that spans from another. */
  readonly slots: (PageElement | undefined)[];
  /** Whether any cell says which column it is in. */
  readonly isIndexed: boolean;
  /** Cells that say they are in the same column. */
  readonly clashes: (readonly [PageElement, PageElement])[];
}

export interface Grid {
  readonly rows: readonly GridRow[];
  /** The columns that a `<col>` covers, in order. */
  readonly columns: readonly PageElement[];
}

/** Puts each cell in its row and column. It is sent to the page as text, so it can use nothing from outside itself. */
export function pageGrid(root: PageElement, parts: readonly RowPart[], cols: readonly PageElement[]): Grid {
  const MOST_SPANNED = 1000;

  function numberIn(one: PageElement, ...names: string[]): number | undefined {
    const text = names.map((name) => one.getAttribute(name)).find((found) => /^\s*\d+\s*$/.test(found ?? ""));
    return text ? Number(text) : undefined;
  }
  const spanOf = (one: PageElement, ...names: string[]): number =>
    Math.min(numberIn(one, ...names) || 1, MOST_SPANNED);
  const across = (cell: PageElement): number => spanOf(cell, "colspan", "aria-colspan");
  const rowIndex = ({ element }: RowPart): number =>
    root.localName === "table" ? 0 : (numberIn(element, "aria-rowindex") ?? 0);

  // A grid may draw its rows in any order, and one row in several pieces.
  const joined = new Map<string | RowPart, RowPart[]>();
  const indexes = new Map<PageElement, number>();
  for (const part of parts) {
    const isHead = part.cells.some((cell) => cell.matches("[role=columnheader], thead th"));
    const key = rowIndex(part) ? `${rowIndex(part)} ${isHead}` : part;
    joined.set(key, [...(joined.get(key) ?? []), part]);
    part.cells.forEach((cell, at) => {
      const index = numberIn(cell, "aria-colindex") ?? (at === 0 && numberIn(part.element, "aria-colindex"));
      if (index && index <= MOST_SPANNED) indexes.set(cell, index - 1);
    });
  }
  const numbered = [...joined.values()]
    .filter(([first]) => rowIndex(first))
    .sort(([a], [b]) => rowIndex(b) - rowIndex(a) || parts.indexOf(b) - parts.indexOf(a));
  const isBelowHead = ([{ group }]: readonly RowPart[]): number => Number(group.localName !== "thead");
  const rows = [...joined.values()]
    .map((pieces) => (rowIndex(pieces[0]) ? (numbered.pop() as RowPart[]) : pieces))
    .sort((a, b) => isBelowHead(a) - isBelowHead(b))
    .map((pieces): GridRow => {
      const cells = pieces.flatMap((piece) => piece.cells);
      return { pieces, cells, slots: [], isIndexed: cells.some((cell) => indexes.has(cell)), clashes: [] };
    });

  // Indexes skip the columns that are not drawn, and a row without any does not.
  const used = new Set<number>();
  for (const [cell, index] of indexes) for (let i = 0; i < across(cell); i++) used.add(index + i);
  const ranks = [...used].sort((a, b) => a - b);
  const isClosedUp =
    ranks.length > 0 &&
    rows.some(
      ({ cells, isIndexed }) =>
        !isIndexed && cells.length > 1 && cells.reduce((sum, cell) => sum + across(cell), 0) === ranks.length,
    );

  rows.forEach(({ pieces: [{ group }], cells, slots, clashes }, at) => {
    let column = 0;
    for (const cell of cells) {
      const index = indexes.get(cell);
      if (index !== undefined) column = isClosedUp ? ranks.indexOf(index) : index;
      else while (slots[column]) column++;
      const other = slots[column];
      if (other && cells.includes(other) && across(other) === 1) clashes.push([other, cell]);
      const width = across(cell);
      // A span of 0 reaches to the end of the row's group, and none goes further.
      const down = (numberIn(cell, "rowspan", "aria-rowspan") ?? 1) || Infinity;
      for (let below = at; below < at + down && rows[below]?.pieces[0].group === group; below++) {
        for (let i = 0; i < width; i++) rows[below].slots[column + i] = cell;
      }
      column += width;
    }
  });
  return { rows, columns: cols.flatMap((col) => Array<PageElement>(spanOf(col, "span")).fill(col)) };
}

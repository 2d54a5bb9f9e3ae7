import type { Cells } from "./origin";

/** The cells of a table from this one to the end of its column, or of its row. */
export interface CellRange {
  readonly row: number;
  readonly column: number;
  readonly isDown: boolean;
}

export function isInAny(ranges: readonly CellRange[], row: number, column: number): boolean {
  return ranges.some((one) =>
    one.isDown ? column === one.column && row >= one.row : row === one.row && column >= one.column,
  );
}

export function cellsAlong(rows: readonly Cells[], { row, column, isDown }: CellRange): Cells {
  return isDown ? rows.slice(row).flatMap((cells) => cells.at(column) ?? []) : rows[row].slice(column);
}

// What the process that runs a step tells the one that edits the files. It travels as JSON.
import type { CellRange } from "../../tables/cell-ranges";
import type { Cells } from "../../tables/origin";

/** A cell of the table as it is written, by its row and column, or else new text. */
export type NewCell = { readonly row: number; readonly column: number } | NewText;

export interface NewText {
  readonly text: string;
  /** The written cell whose place it takes. */
  readonly replaces?: { readonly row: number; readonly column: number };
  /** What to write there instead, should the value be another on each run. */
  readonly wildcard?: string;
}

export interface NewRow {
  /** The written row that it continues. */
  readonly from?: number;
  readonly cells: readonly NewCell[];
}

/** The corrected table, which has been checked against the actual rows, or why there is none. */
export type Proposal =
  | {
      readonly rows: readonly NewRow[];
      /** Set in a project that has secret columns, to this table's secret cells. */
      readonly secrets?: readonly CellRange[];
    }
  | { readonly declined: string };

/** Why no edit is offered. */
export class Declined extends Error {}

export function isNew(cell: NewCell): cell is NewText {
  return "text" in cell;
}

/** Written rows, from the first on, with every cell kept. */
export function asWritten(written: readonly Cells[]): NewRow[] {
  return written.map((own, row) => ({ from: row, cells: own.map((_, column) => ({ row, column })) }));
}

/** `written` has the text of each cell that is kept. */
export function cellsOf(rows: readonly NewRow[], written: readonly Cells[]): string[][] {
  return rows.map(({ cells }) =>
    cells.map((cell) => (isNew(cell) ? cell.text : written[cell.row][cell.column])),
  );
}

export function isUnchanged(rows: readonly NewRow[], written: readonly Cells[]): boolean {
  return (
    rows.length === written.length &&
    rows.every(
      ({ from, cells }, row) =>
        from === row &&
        cells.length === written[row].length &&
        cells.every((cell, column) => !isNew(cell) && cell.row === row && cell.column === column),
    )
  );
}

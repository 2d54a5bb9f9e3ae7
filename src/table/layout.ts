import type { TableOptions } from "../../decorators/row";
import type { Place, Problem } from "../report/problem";
import { LIMITS } from "../support/limits";
import { nameKey } from "../support/names";
import { type Table, tooLarge, transpose } from "./input";
import type { Cells } from "./origin";
import type { Problems } from "./problems";

/** What a layout needs to know of a row class's headers. */
export interface Vocabulary {
  /** Every header, in declaration order. */
  readonly headers: Cells;
  knows(text: string): boolean;
  /** The header that `text` seems to be a misspelling of. */
  suggest(text: string): string | undefined;
}

/** Where `Sheet.place` takes a record, this stands for the headers. */
export const HEADERS = -1;

/** A table turned so that each record is one model and each field one header, however it was written. */
export class Sheet {
  readonly problems: Problems;

  constructor(
    table: Table,
    readonly layout: "horizontal" | "vertical" | "headerless",
    readonly headers: Cells,
    readonly records: readonly Cells[],
    /** The title rows above a vertical table. */
    private readonly skipped: number = 0,
  ) {
    this.problems = table.problems;
    if (records.length > LIMITS.rows) throw this.problems.fatal({ message: tooLarge("rows") });
    if (headers.length > LIMITS.columns) throw this.problems.fatal({ message: tooLarge("columns") });
  }

  /** Where a cell stands in the table as written, or a whole record where no field is given. */
  place(record: number, field?: number): Place {
    if (this.layout === "vertical") {
      return { row: field === undefined ? undefined : field + this.skipped, column: record + 1 };
    }
    return { row: this.layout === "headerless" ? Math.max(record, 0) : record + 1, column: field };
  }

  /** The place, header and text of a cell. */
  cell(record: number, field: number): Omit<Problem, "message"> {
    const header = this.headers[field];
    const text = record === HEADERS ? header : this.records[record][field];
    return { ...this.place(record, field), header, text };
  }
}

export function isComment(header: string): boolean {
  return header.startsWith("#");
}

/** Where `keyed`, the first header may be empty: its column is then only a key. */
export function layOut(
  table: Table,
  layout: Required<TableOptions>["layout"],
  vocabulary: Vocabulary,
  keyed: boolean,
): Sheet {
  const { rows } = table;
  if (layout === "headerless") {
    const headers = rows[0].map((_, column) => vocabulary.headers[column] ?? "");
    return new Sheet(table, layout, headers, rows);
  }
  if (layout === "horizontal" || (layout === "auto" && !looksVertical(rows, vocabulary, keyed))) {
    return new Sheet(table, "horizontal", rows[0], rows.slice(1));
  }
  const skipped = hasTitle(rows, vocabulary) ? 1 : 0;
  const [headers, ...records] = transpose(rows.slice(skipped));
  return new Sheet(table, "vertical", headers, records, skipped);
}

function hasTitle(rows: readonly Cells[], vocabulary: Vocabulary): boolean {
  const [field, ...values] = rows[0];
  return (
    rows.length > 1 &&
    values.length > 0 &&
    nameKey(field) === "field" &&
    !vocabulary.knows(field) &&
    values.every((value) => /^value\d*$/.test(nameKey(value)))
  );
}

/** Enough cells to tell which way a table runs, without weighing a long column against every header. */
const SAMPLE = 50;

function looksVertical(rows: readonly Cells[], vocabulary: Vocabulary, keyed: boolean): boolean {
  // Only a spaced # counts here, since #fff or #12 may well be a value.
  const isHeader = (text: string, at: number): boolean =>
    vocabulary.knows(text) || /^#(?:\s|$)/.test(text) || (keyed && at === 0 && text === "");
  const across = rows[0];
  if (across.every(isHeader)) return false;
  if (hasTitle(rows, vocabulary)) return true;

  const likeness = (texts: Cells): number =>
    texts
      .slice(1, SAMPLE)
      .reduce((sum, text) => sum + (vocabulary.knows(text) ? 2 : vocabulary.suggest(text) ? 1 : 0), 0);
  const down = rows.slice(0, LIMITS.columns + 1).map((cells) => cells[0]);
  // A lone row is either one value or only headers. If a value looks like a header, do not take it for data.
  if (down.every(isHeader)) return rows.length > 1 || likeness(across) === 0;
  return likeness(down) > likeness(across);
}

import type { Place, Problem } from "../base/report/problem";
import { LIMITS } from "../base/support/limits";
import { hasTitle, type Vocabulary } from "./direction";
import { type Table, tooLarge, transpose } from "./input";
import type { Cells } from "./origin";
import type { Problems } from "./problems";

/** Where `Sheet.place` takes a record, this stands for the headers. */
export const HEADERS = -1;

/** A table turned so that each record is one model and each field one header, however it was written. */
export class Sheet {
  readonly problems: Problems;

  constructor(
    table: Pick<Table, "problems">,
    readonly layout: "horizontal" | "vertical" | "headerless",
    readonly headers: Cells,
    readonly records: readonly Cells[],
    /** The title rows above a table that has no headers along the top. */
    readonly skipped: number = 0,
  ) {
    this.problems = table.problems;
    if (records.length > LIMITS.rows) throw this.problems.fatal(tooLarge("rows"));
    if (headers.length > LIMITS.columns) throw this.problems.fatal(tooLarge("columns"));
  }

  /** Where a cell stands in the table as written, or a whole record where no field is given. */
  place(record: number, field?: number): Place {
    if (this.layout === "vertical") {
      return { row: field === undefined ? undefined : field + this.skipped, column: record + 1 };
    }
    return {
      row: this.layout === "headerless" ? Math.max(record, 0) + this.skipped : record + 1,
      column: field,
    };
  }

  /** The place, header and text of a cell. */
  cell(record: number, field: number): Omit<Problem, "message" | "code"> {
    const header = this.headers[field];
    const text = record === HEADERS ? header : this.records[record][field];
    return { ...this.place(record, field), header, text };
  }
}

export function isComment(header: string): boolean {
  return header.startsWith("#");
}

/** The sheet of a table whose headers are known to run this way. */
export function layOut(
  table: Table,
  layout: Sheet["layout"],
  vocabulary: Vocabulary,
  titleRow: boolean | undefined,
): Sheet {
  const { rows } = table;
  if (layout === "headerless") {
    const headers = rows[0].map((_, column) => vocabulary.headers[column] ?? "");
    const skipped = titleRow ? 1 : 0;
    return new Sheet(table, layout, headers, rows.slice(skipped), skipped);
  }
  if (layout === "horizontal") return new Sheet(table, layout, rows[0], rows.slice(1));
  const skipped = (titleRow ?? hasTitle(rows, vocabulary)) ? 1 : 0;
  if (skipped === rows.length) {
    throw table.problems.fatal({
      row: 0,
      code: "row-count",
      message: "The table has only its title row. Add rows below it, or set the option titleRow to false.",
    });
  }
  const [headers, ...records] = transpose(rows.slice(skipped));
  return new Sheet(table, layout, headers, records, skipped);
}

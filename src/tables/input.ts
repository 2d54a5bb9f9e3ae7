import { TableError } from "../base/report/errors";
import type { OwnProblem } from "../base/report/problem";
import { kindOf } from "../base/report/secret-text";
import { count, formatNumber, mention, quote } from "../base/report/text";
import { LIMITS } from "../base/support/limits";
import { isArray, isObject, isThenable } from "../base/support/values";
import { parseTableText } from "./gherkin-text";
import { type Cells, sourceProblemsOf } from "./origin";
import { Problems, type ProblemMask } from "./problems";

/** Anything with `raw()` (such as Cucumber's `DataTable`), rows of cells, records, or pipe-delimited text. */
export type TableInput =
  | { raw(): readonly (readonly string[])[] }
  | readonly (readonly string[])[]
  | readonly Readonly<Record<string, string>>[]
  | string;

/** At least one row of at least one cell, with all rows equally long. The rows are the caller's: never change them. */
export interface Table {
  readonly rows: readonly Cells[];
  readonly problems: Problems;
}

const LOST_HEADERS =
  "A runner that passes records, such as jest-cucumber, loses a table that has only headers. " +
  'To check that a list is empty, use the runner\'s own expect, or pass the headers from the step, as in [["Name"]].';

export function readTable(input: unknown, subject: string, mask?: ProblemMask): Table {
  const problems = new Problems(subject);
  problems.mask = mask;
  const rows = rowsOf(input, problems);
  problems.rows = rows as readonly Cells[];
  if (rows.length === 0) {
    const remedy = isArray(input) ? LOST_HEADERS : "Write at least its headers.";
    throw problems.fatal({
      code: "no-table",
      message: `The table is empty: it has no rows at all. ${remedy}`,
    });
  }
  if (rows.length > LIMITS.rows + 1) throw problems.fatal(tooLarge("rows"));
  const sourceProblems = typeof input === "string" ? [] : sourceProblemsOf(problems.rows);
  if (sourceProblems.length > 0)
    throw new TableError(mask ? sourceProblems.map(mask) : sourceProblems, subject);

  const width = isArray(rows[0]) ? rows[0].length : 0;
  for (let row = 0; row < rows.length; row++) {
    const cells = rows[row];
    if (!isArray(cells) || cells.length !== width || width === 0) {
      problems.add({ row, code: "malformed-table", message: wrongShape(cells, width, problems) });
      continue;
    }
    for (let column = 0; column < width; column++) {
      if (typeof cells[column] === "string") continue;
      const message = `The cell is ${describe(cells[column], problems)}, not text. Write it as it would stand in a feature.`;
      problems.add({ row, column, code: "malformed-table", message });
    }
  }
  problems.throwIfAny();
  return { rows: rows as readonly Cells[], problems };
}

export function tooLarge(what: "rows" | "columns"): OwnProblem {
  const message = `The table has more ${what} than the limit of ${formatNumber(LIMITS[what])}. Split it up.`;
  return { code: "too-large", message };
}

/** Until a table is laid out, any part of it may be a secret. */
function describe(value: unknown, { mask }: Problems): string {
  return mask ? kindOf(value) : mention(value);
}

function wrongShape(cells: unknown, width: number, problems: Problems): string {
  if (!isArray(cells)) return `The row is ${describe(cells, problems)}, not an array of cells.`;
  if (cells.length === 0) return "The row has no cells: it is a lone |. Put a | on both sides of each cell.";
  return `The row has ${count(cells.length, "cell")}, but the first row has ${width}. Give all rows the same length.`;
}

function rowsOf(input: unknown, problems: Problems): readonly unknown[] {
  if (typeof input === "string") return parseTableText(input, problems);
  const rows = isObject(input) && typeof input.raw === "function" ? (input.raw as () => unknown)() : input;
  if (!isArray(rows)) {
    const dropped = isMissing(rows) ? sourceProblemsOf([]) : [];
    throw dropped.length > 0
      ? problems.errorOf(dropped)
      : problems.fatal({ code: "no-table", message: notATable(rows, problems) });
  }
  return isObject(rows[0]) && !isArray(rows[0]) ? recordRows(rows, Object.keys(rows[0]), problems) : rows;
}

/** Where a step has no table, Cucumber's callback lands in the table's parameter. */
function isMissing(input: unknown): boolean {
  return input === undefined || input === null || typeof input === "function";
}

function notATable(input: unknown, problems: Problems): string {
  if (isMissing(input)) return "There is no table. Write a data table under the step, and pass it on.";
  if (isThenable(input)) return "The table is a promise. Did you forget await?";
  return `Expected a table, but got ${describe(input, problems)}. Pass a DataTable, rows of cells, records or table text.`;
}

function recordRows(records: readonly unknown[], headers: string[], problems: Problems): unknown[] {
  if (records.length > LIMITS.rows) throw problems.fatal(tooLarge("rows"));
  const known = new Set(headers);
  const rows = Array.from(records, (record, index): unknown => {
    if (!isObject(record) || isArray(record)) {
      problems.add({
        row: index + 1,
        code: "malformed-table",
        message: `The row is ${describe(record, problems)}, not a record like the first.`,
      });
      return [];
    }
    const odd =
      headers.find((header) => !Object.hasOwn(record, header)) ??
      Object.keys(record).find((key) => !known.has(key));
    if (odd !== undefined) {
      const message = `Only one of this record and the first has ${quote(odd)}. Give all records the same keys.`;
      problems.add({ row: index + 1, header: odd, code: "malformed-table", message });
    }
    return headers.map((header) => record[header]);
  });
  problems.throwIfAny();
  return [headers, ...rows];
}

export function transpose(rows: readonly Cells[]): Cells[] {
  return rows[0].map((_, column) => rows.map((cells) => cells[column]));
}

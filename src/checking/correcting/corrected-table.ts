// Lays the corrected records out as the table is, and checks the result against the actual rows.
import { runCheck } from "../asserting/check";
import type { MismatchDetails } from "../asserting/mismatch-details";
import { isPathTitle } from "../../rows/planning/path-layout";
import type { Plan } from "../../rows/planning/plan";
import { planFor } from "../../rows/planning/planner";
import { problemsIn } from "../../base/report/errors";
import { HEADERS, Sheet } from "../../tables/layout";
import type { Cells } from "../../tables/origin";
import { isTitle } from "../../tables/title-row";
import { refuseChangedRows } from "./changed-rows";
import { type Field, type NewRecord, correctedRecords } from "./corrected-records";
import { asWritten, cellsOf, Declined, isNew, type NewCell, type NewRow } from "./proposal";
import type { WriteOptions } from "./styled-writer";

/** Throws `Declined` where there is none. */
export function correctedTable(details: MismatchDetails, place: Omit<WriteOptions, "quotesText">): NewRow[] {
  const { comparison, request } = details;
  const { plan } = comparison.expected;
  if (request.mode === "excludes") throw new Declined("It is an exclusion, which is never edited.");
  if (request.mode === "every")
    throw new Declined("Each of its rows stands for many actual ones, so it is never edited.");
  refuseChangedRows(details);
  const written = plan.sheet.problems.rows as readonly Cells[];
  let reason = "No edit was found that makes it true. Correct it by hand.";
  let passes = false as boolean;
  for (const quotesText of [false, true]) {
    const records = plan.call.run(() => correctedRecords(details, { ...place, quotesText }));
    const rows =
      (records.length === 0 ? headersAlone(plan) : undefined) ?? laidOut(records, plan.sheet, written);
    if (rows.length === 0 || rows[0].cells.length === 0)
      throw new Declined(
        "There are no actual values, and a table cannot be empty. Say so in a step without one.",
      );
    const problems = problemsIn(() => {
      const outcome = plan.call.run(() =>
        runCheck(planOf(cellsOf(rows, written), details), comparison.actual, request),
      );
      // Where it is in doubt, this says why.
      if (!outcome.ok) outcome.diff();
      passes = outcome.ok;
    });
    if (passes) return rows;
    if (!quotesText && problems.length > 0)
      reason = `The edited table would have a problem: ${problems[0].message}`;
  }
  throw new Declined(reason);
}

/** A lone column would be read as one header and its values, unless an option says that the headers run down. */
function headersAlone({ sheet, call, definition }: Plan): NewRow[] | undefined {
  if (sheet.layout !== "vertical" || call.setting("layout", definition.options) === "vertical")
    return undefined;
  return [
    {
      from: sheet.skipped,
      cells: sheet.headers.map((_, field) => ({ row: field + sheet.skipped, column: 0 })),
    },
  ];
}

function planOf(rows: readonly Cells[], { comparison, request }: MismatchDetails): Plan {
  const { call, definition, sheet, bindings } = comparison.expected.plan;
  if (!isList(sheet))
    return planFor(call, definition, rows, {
      needsRecords: request.mode !== "matches" || comparison.actual.length > 0,
      actual: () => comparison.actual,
    });
  const values = rows.slice(sheet.place(0).row).flatMap((cells) => cells.map((cell) => [cell]));
  const list = new Sheet({ problems: sheet.problems.fork() }, "headerless", sheet.headers, values);
  return { call, definition, sheet: list, bindings, suspects: [] };
}

/** That of `assertList` has a record for each cell. */
function isList(sheet: Sheet): boolean {
  return sheet.constructor !== Sheet;
}

/** What a title row gets above a new record. */
function captionFor(title: Cells): string {
  if (isTitle(title)) return "Value";
  return isPathTitle(title) ? title[1] : "";
}

function laidOut(records: readonly NewRecord[], sheet: Sheet, written: readonly Cells[]): NewRow[] {
  const placeOf = (record: number, field: number): { row: number; column: number } => {
    const { row = 0, column = 0 } = sheet.place(record, field);
    return { row, column };
  };
  const cellOf = (one: Field, field: number, from: number | undefined): NewCell => {
    const replaces = from === undefined ? undefined : placeOf(from, field);
    const cell = "text" in one ? { ...one, replaces } : placeOf(one.record, field);
    return replaces && isNew(cell) && cell.text === written[replaces.row][replaces.column] ? replaces : cell;
  };
  const top = placeOf(0, 0).row;
  if (sheet.layout !== "vertical" && !(isList(sheet) && written[0].length > 1)) {
    return [
      ...asWritten(written.slice(0, top)),
      ...records.map(({ from, fields }) => ({
        from: from === undefined ? undefined : placeOf(from, 0).row,
        cells: fields.map((one, field) => cellOf(one, field, from)),
      })),
    ];
  }
  return written.map((cells, row) => {
    const field = row - top;
    const header = sheet.layout === "vertical" ? [{ row, column: placeOf(HEADERS, 0).column }] : [];
    const values = records.map(({ from, fields }): NewCell => {
      if (field >= 0) return cellOf(fields[field], field, from);
      return from === undefined ? { text: captionFor(cells) } : { row, column: placeOf(from, 0).column };
    });
    return { from: row, cells: [...header, ...values] };
  });
}

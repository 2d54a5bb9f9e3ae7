// The error for actual text that cannot be checked. It shows the text as it was found.
import type { CellDifference } from "../../base/report/diff";
import { TableMismatchError } from "../../base/report/errors";
import { columnWidths, escapePipes, excerpt, fitColumns, gridLine, widthOf } from "../../base/report/grid";
import { placedLines, type Problem } from "../../base/report/problem";
import { MASK } from "../../base/report/secret-text";
import { count, cut, didYouMean, listOf, printable } from "../../base/report/text";
import { HEADERS, type Sheet } from "../../tables/layout";
import type { TextDoubt } from "../doubt";
import type { Comparison } from "../pairing/comparison";
import { isBlank } from "../text/invisible-characters";
import { type LaidOutText, textOfRows } from "../text/laid-out-text";
import { maskedCells, maskedGap, maskedHeaders } from "./masked-text";
import { failureInWords } from "./show-secret";

const MOST_ROWS = 10;
const MOST_COLUMNS = 12;
const LONGEST_CELL = 40;

export function textProblem(doubt: TextDoubt, { expected: { plan }, actual }: Comparison): Problem {
  const { sheet } = plan;
  switch (doubt.kind) {
    case "no text":
    case "partial text":
      return { ...sheet.place(HEADERS), message: maskedGap(plan, doubt.reason) };
    case "column order": {
      const order = listOf(doubt.order.map((field) => sheet.headers[field]));
      return problemAt(sheet, doubt.field, `the actual text has these columns in another order: ${order}.`);
    }
    case "loading":
      return problemAt(
        sheet,
        doubt.binding.field,
        `${failureInWords(doubt.value, doubt.binding)}, so no row can be ruled out. If it says that there are no rows, give ${isBlank(doubt.value.text ?? "?") ? 'its text, or "" where it has none,' : "that text"} as the option whenEmpty.`,
      );
    case "not one column": {
      const { field, found } = doubt;
      const { sheet: theirs, text } = textOfRows(actual) as Required<LaidOutText>;
      const named = maskedHeaders(plan, theirs, text.cells).filter((header) => !isBlank(header));
      const advice = text.undrawnColumns ?? "If one of them is meant, give the column an alias.";
      const words =
        found.length > 1
          ? `the actual text has ${count(found.length, "column")} for it: ${listOf(found.map((at) => theirs.headers[at]))}. Leave out all but one.`
          : `the actual text has no such column.${text.undrawnColumns ? "" : didYouMean(sheet.headers[field], named)}${named.length > 0 ? ` It has: ${listOf(named)}. ${advice}` : ""}`;
      return problemAt(sheet, field, words);
    }
  }
}

function problemAt(sheet: Sheet, field: number, words: string): Problem {
  return { ...sheet.cell(HEADERS, field), message: `${printable(cut(sheet.headers[field], 60))}: ${words}` };
}

/** The problems, below the text as it was found. In the diff they are the differences of the headers' row. */
export function textError(
  { expected, actual }: Comparison,
  problems: readonly Problem[],
): TableMismatchError {
  const { sheet } = expected.plan;
  const differences = problems.map((problem): CellDifference => {
    // One with a code is about a cell, and any other about a header.
    const masked = problem.code ? sheet.problems.mask?.({ ...problem, code: problem.code }) : undefined;
    return sheet.problems.locate({
      header: "",
      text: masked ? MASK : "",
      actual: undefined,
      ...(masked ?? problem),
    });
  });
  const row = { status: "different" as const, ...sheet.problems.locate(sheet.place(HEADERS)), differences };
  const shown = textOfRows(actual);
  const found = printText(shown ? maskedCells(expected.plan, shown) : []);
  const blocks = ["What was found does not fit the table", ...found, placedLines(differences).join("\n")];
  return new TableMismatchError(blocks.join("\n\n"), { ok: false, rows: [row] });
}

function printText(cells: readonly (readonly string[])[]): string[] {
  if (cells.every((row) => row.length === 0)) return [];
  const sign = "   + ";
  const first = cells.slice(0, MOST_ROWS);
  const rows = first.map((row) =>
    row.slice(0, MOST_COLUMNS).map((cell) => printable(cut(cell, LONGEST_CELL))),
  );
  const widths = columnWidths(rows.map((row) => row.map(escapePipes)));
  const { widest, grids } = fitColumns([...widths.keys()], widths, sign.length);
  const fitted = (cell: string): string =>
    widthOf(escapePipes(cell)) > widest ? excerpt(cell, widest) : escapePipes(cell);
  const printed = grids.map((columns) => {
    const part = rows.map((row) => columns.filter((at) => at < row.length).map((at) => fitted(row[at])));
    const partWidths = columnWidths(part);
    return part.map((row) => sign + gridLine(row, partWidths)).join("\n");
  });
  const more = (number: number, noun: string): string[] =>
    number > 0 ? [`     … ${count(number, noun)}`] : [];
  return [
    [
      printed.join("\n\n"),
      ...more(cells.length - rows.length, "more row"),
      ...more(Math.max(...first.map((row) => row.length)) - widths.length, "more column"),
      "  (+ what was found)",
    ].join("\n"),
  ];
}

// What keeps actual text from being checked, whatever its rows say.
import { Unreadable } from "../../rows/classes/model-value";
import type { Comparison } from "../pairing/comparison";
import type { Binding, Plan } from "../../rows/planning/plan";
import type { CellDifference } from "../../base/report/diff";
import { RowDefinitionError, TableMismatchError } from "../../base/report/errors";
import { columnWidths, escapePipes, excerpt, fitColumns, gridLine, widthOf } from "../../base/report/grid";
import { placedLines, type Problem } from "../../base/report/problem";
import { MASK } from "../../base/report/secret-text";
import { count, cut, didYouMean, listOf, printable } from "../../base/report/text";
import { isBlank } from "../text/invisible-characters";
import { fieldsOf, textOfRows } from "../text/laid-out-text";
import { HEADERS, type Sheet } from "../../tables/layout";
import { learnSecrets } from "./actual-secrets";
import { maskedCells, maskedGap, maskedHeaders } from "./masked-text";
import { failureInWords } from "./show-secret";

const MOST_ROWS = 10;
const MOST_COLUMNS = 12;
const LONGEST_CELL = 40;

/** None for rows that are no text. */
export function textObstacles(comparison: Comparison, columnOrder: boolean): Problem[] {
  const { plan } = comparison.expected;
  const shown = textOfRows(comparison.actual);
  if (!shown) {
    if (!columnOrder) return [];
    throw new RowDefinitionError(
      "The option columnOrder compares headers, which these actual rows do not have.",
      "Pass textRows or htmlRows, or remove the option.",
    );
  }
  if (!shown.sheet) return [{ ...plan.sheet.place(HEADERS), message: shown.text.obstacle as string }];
  const { gap } = shown.text;
  if (gap !== undefined && (comparison.isStrict || comparison.isExact))
    return [{ ...plan.sheet.place(HEADERS), message: maskedGap(plan, gap) }];
  const headers = headerObstacles(
    plan,
    shown.sheet,
    maskedHeaders(plan, shown.sheet, shown.text.cells),
    columnOrder,
  );
  return headers.length > 0 || !comparison.isStrict ? headers : waitingCells(comparison);
}

function headerObstacles(
  { sheet, bindings, definition }: Plan,
  theirs: Sheet,
  printed: readonly string[],
  columnOrder: boolean,
): Problem[] {
  const places = new Map(
    bindings.map(({ field, column }) => [field, fieldsOf(theirs, column, definition.headers)]),
  );
  const named = printed.filter((header) => !isBlank(header));
  const problems = [...places].flatMap(([field, found]): Problem[] => {
    if (found.length === 1) return [];
    const words =
      found.length > 1
        ? `the actual text has ${count(found.length, "column")} for it: ${listOf(found.map((at) => theirs.headers[at]))}. Leave out all but one.`
        : `the actual text has no such column.${didYouMean(sheet.headers[field], named)}${named.length > 0 ? ` It has: ${listOf(named)}. If one of them is meant, give the column an alias.` : ""}`;
    return [problemAt(sheet, field, words)];
  });
  if (problems.length > 0 || !columnOrder) return problems;
  const fields = [...places.keys()];
  const sorted = [...places].sort(([, [a]], [, [b]]) => a - b).map(([field]) => field);
  const first = fields.find((field, i) => field !== sorted[i]);
  const order = listOf(sorted.map((field) => sheet.headers[field]));
  return first === undefined
    ? []
    : [problemAt(sheet, first, `the actual text has these columns in another order: ${order}.`)];
}

/** While any cell is still loading, the rows that are there say nothing of those that are not. */
function waitingCells(comparison: Comparison): Problem[] {
  const found = unreadableIn(comparison).find(({ value }) => value.isWaiting);
  if (!found) return [];
  learnSecrets(comparison.expected.plan, comparison.actual);
  const words = `${failureInWords(found.value, found.binding)}, so no row can be ruled out. If it says that there are no rows, give that text as the option whenEmpty.`;
  return [problemAt(comparison.expected.plan.sheet, found.binding.field, words)];
}

export function hasUnreadable(comparison: Comparison): boolean {
  return textOfRows(comparison.actual) !== undefined && unreadableIn(comparison).length > 0;
}

function unreadableIn(comparison: Comparison): { binding: Binding; value: Unreadable }[] {
  const { columns, children } = comparison.expected;
  return [
    ...columns.flatMap((binding, at) =>
      comparison.values[at].flatMap((value) => (value instanceof Unreadable ? { binding, value } : [])),
    ),
    ...children.flatMap((_, kind) => unreadableIn(comparison.allChildren(kind))),
  ];
}

function problemAt(sheet: Sheet, field: number, words: string): Problem {
  return { ...sheet.cell(HEADERS, field), message: `${printable(cut(sheet.headers[field], 60))}: ${words}` };
}

/** The problems, below the text as it was found. In the diff they are the differences of the headers' row. */
export function obstacleError(
  { expected, actual }: Comparison,
  problems: readonly Problem[],
): TableMismatchError {
  const { sheet } = expected.plan;
  const differences = problems.map((problem): CellDifference => {
    // A doubt is about a cell, and any other obstacle about a header.
    const screened = problem.code ? sheet.problems.screen?.({ ...problem, code: problem.code }) : undefined;
    return sheet.problems.locate({
      header: "",
      text: screened ? MASK : "",
      actual: undefined,
      ...(screened ?? problem),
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

import type { CheckMode } from "../../base/report/diff";
import { TableMismatchError } from "../../base/report/errors";
import { placedLines } from "../../base/report/problem";
import { MissingProperty } from "../../rows/classes/no-value";
import type { Comparison } from "../pairing/comparison";
import { textOfRows } from "../text/laid-out-text";
import { missingInWords, nounOf } from "./cell-remarks";
import { diffOf } from "./diff-data";
import { type DiffView, printGrid } from "./diff-grid";
import { DiffLines, labelOf } from "./diff-lines";
import { remarksOn, remarksOnEach, summaryOf } from "./diff-summary";
import type { Finding } from "./findings";
import { namingToSet } from "./remedies";
import { showCell } from "./show-value";

/** The error for a check that failed. `summary` replaces the count of the differences. */
export function mismatchError(
  comparison: Comparison,
  findings: readonly Finding[],
  mode: CheckMode,
  summary?: string,
): TableMismatchError {
  const diff = diffOf(comparison, findings, false);
  const { sheet } = comparison.expected.plan;
  const lines = new DiffLines(comparison.expected.plan);
  const view: DiffView = {
    headers: lines.fields.map((field) => showCell(sheet.headers[field])),
    headerLabels:
      sheet.layout === "vertical"
        ? lines.fields.map((field) => labelOf(sheet.problems.locate(sheet.place(0, field))))
        : undefined,
    lines: lines.of(comparison, findings),
    others: mode === "contains" ? lines.passedOver(comparison, findings) : [],
  };
  const noun = nounOf(comparison);
  const remarks = diff.rows.flatMap((row) =>
    (mode === "every" ? remarksOnEach : remarksOn)(row, noun, comparison.actual.length),
  );
  const blocks = [
    summary ?? summaryOf(diff),
    printGrid(view),
    [...placedLines(remarks), ...otherNaming(comparison, findings), ...whereElse(comparison, findings)].join(
      "\n",
    ),
  ];
  return new TableMismatchError(blocks.filter((block) => block !== "").join("\n\n"), diff);
}

/** Rows whose names are all in another style pair with none, so no remark on a cell says what is wrong. */
function otherNaming(comparison: Comparison, findings: readonly Finding[]): string[] {
  if (findings.some(({ status }) => status !== "missing" && status !== "unexpected")) return [];
  for (const [at, { column }] of comparison.expected.columns.entries()) {
    const value = comparison.values[at][0];
    if (!(value instanceof MissingProperty)) continue;
    const remedy = namingToSet(column, value);
    if (remedy) return [`In actual row 1, ${missingInWords(value, nounOf(comparison))}${remedy}`];
  }
  return [];
}

/** A row that was not found may be in a part of the table that was not read. */
function whereElse({ actual }: Comparison, findings: readonly Finding[]): string[] {
  const text = textOfRows(actual)?.text;
  const isUnfound = findings.some(({ status }) => status === "missing" || status === "different");
  if (!text || !isUnfound) return [];
  if (text.otherPages !== undefined)
    return [
      "The table's pager has other pages, which were not read. If the row is on one of them, turn to that page or filter the table first.",
    ];
  return text.gap === undefined
    ? []
    : [
        "Only part of the table was read, so the row may be in the rest. Wait for that, scroll to it, or filter the table first.",
      ];
}

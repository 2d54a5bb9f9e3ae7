import type { CheckMode } from "../../base/report/diff";
import { TableMismatchError } from "../../base/report/errors";
import { placedLines } from "../../base/report/problem";
import type { Comparison } from "../pairing/comparison";
import { nounOf } from "./cell-remarks";
import { diffOf } from "./diff-data";
import { type DiffView, printGrid } from "./diff-grid";
import { DiffLines, labelOf } from "./diff-lines";
import { remarksOn, remarksOnEach, summaryOf } from "./diff-summary";
import type { Finding } from "./findings";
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
  const blocks = [summary ?? summaryOf(diff), printGrid(view), placedLines(remarks).join("\n")];
  return new TableMismatchError(blocks.filter((block) => block !== "").join("\n\n"), diff);
}

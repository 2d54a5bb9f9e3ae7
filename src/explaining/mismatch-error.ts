import type { Comparison } from "../comparing/comparison";
import { textAt } from "../comparing/expectations";
import { upTo } from "../comparing/pairing";
import type { CheckMode, RowDiff, TableDiff } from "../report/diff";
import { TableMismatchError } from "../report/errors";
import { placedLines } from "../report/problem";
import { nounOf } from "./cell-remarks";
import { diffOf } from "./diff-data";
import { type DiffLine, type DiffView, printGrid, rowsToShow } from "./diff-grid";
import { remarksOn, summaryOf } from "./diff-summary";
import type { Finding } from "./findings";
import { contrast, showActual, showCell, showExpected } from "./show-value";

/** Of the actual rows that a check for some rows passes over, this many are shown to say what was there. */
const MOST_OTHERS = 5;

/** The error for a check that failed. `summary` replaces the count of the differences. */
export function mismatchError(
  comparison: Comparison,
  findings: readonly Finding[],
  mode: CheckMode,
  summary?: string,
): TableMismatchError {
  const diff = diffOf(comparison, findings, false);
  const { sheet } = comparison.expected.plan;
  const lines = new Lines(comparison, diff);
  const others =
    mode === "contains" && findings.some(({ status }) => status === "missing")
      ? passedOver(comparison, findings)
      : [];
  const view: DiffView = {
    diff,
    headers: comparison.expected.columns.map(({ field }) => showCell(sheet.headers[field])),
    headerLabels:
      sheet.layout === "vertical"
        ? comparison.expected.columns.map(({ field }) =>
            labelOf(sheet.problems.locate(sheet.place(0, field))),
          )
        : undefined,
    lines: rowsToShow(diff.rows).map((index) => lines.of(findings[index], index)),
    others: {
      total: others.length,
      rows: others.slice(0, MOST_OTHERS).map((actual) => lines.actualCells(actual)),
    },
  };
  const noun = nounOf(comparison);
  const remarks = diff.rows.flatMap((row) => remarksOn(row, noun, comparison.actual.length));
  const blocks = [summary ?? summaryOf(diff), printGrid(view), placedLines(remarks).join("\n")];
  return new TableMismatchError(blocks.filter((block) => block !== "").join("\n\n"), diff);
}

function passedOver(comparison: Comparison, findings: readonly Finding[]): number[] {
  const used = new Set(findings.map(({ actual }) => actual));
  return upTo(comparison.actual.length).filter((actual) => !used.has(actual));
}

/** The line in the feature file, or else the number of the row. A vertical table's model has a column instead. */
function labelOf({ row, column, location }: Pick<RowDiff, "row" | "column" | "location">): string {
  if (row === undefined) return column === undefined ? "" : `column ${column + 1}`;
  return String(location?.line ?? row + 1);
}

class Lines {
  /** For each column, a plain cell whose style the actual values follow. */
  private readonly styles: readonly (string | undefined)[];

  constructor(
    private readonly comparison: Comparison,
    private readonly diff: TableDiff,
  ) {
    const { records } = comparison.expected.plan.sheet;
    this.styles = comparison.expected.columns.map(
      ({ field }) => records.find((cells) => /^[^[]/.test(cells[field]))?.[field],
    );
  }

  of({ status, row, actual }: Finding, index: number): DiffLine {
    const { expected, values } = this.comparison;
    const label = labelOf(this.diff.rows[index]);
    const found =
      actual === undefined || status === "ok" || status === "misplaced"
        ? undefined
        : this.actualCells(actual);
    if (row === undefined) return { index, label, found, marked: [] };

    const marked: number[] = [];
    const written = expected.columns.map((binding, column) => {
      const [text, meaning] = [textAt(expected, row, binding), binding.meanings[row]];
      if (status === "missing") return showExpected(text, meaning);
      if (!found || actual === undefined) return showCell(text);
      if (this.comparison.judge(row, column, actual) === true) {
        found[column] = showActual(
          values[column][actual],
          binding,
          /^[^[]/.test(text) ? text : this.styles[column],
        );
        return showCell(text);
      }
      marked.push(column);
      const [shown, other] = contrast(text, meaning, values[column][actual], binding);
      found[column] = other;
      return shown;
    });
    return { index, label, written, found, marked };
  }

  actualCells(actual: number): string[] {
    const { expected, values } = this.comparison;
    return expected.columns.map((binding, column) =>
      showActual(values[column][actual], binding, this.styles[column]),
    );
  }
}

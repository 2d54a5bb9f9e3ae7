import { Doubt } from "../cells/verdict";
import { Failure, NoValue } from "../comparing/actual-value";
import type { Comparison } from "../comparing/comparison";
import { textAt } from "../comparing/expectations";
import type { CellDifference, RowDiff, TableDiff } from "../report/diff";
import { cut, printable } from "../report/text";
import { differenceInWords } from "./cell-remarks";
import type { Finding } from "./findings";
import { howToWrite } from "./spellings";

/** The diff as data. Its rows are in the order of the findings. */
export function diffOf(comparison: Comparison, findings: readonly Finding[], ok: boolean): TableDiff {
  const { plan, records } = comparison.expected;
  const rows = findings.map(({ status, row, actual }): RowDiff => {
    const isPair = status === "different" && row !== undefined && actual !== undefined;
    return {
      status,
      ...(row !== undefined && plan.sheet.problems.locate(plan.sheet.place(records[row]))),
      ...(actual !== undefined && { actual: comparison.actual[actual], actualIndex: actual }),
      differences: isPair ? differencesOf(comparison, row, actual) : [],
    };
  });
  return { ok, rows };
}

function differencesOf(comparison: Comparison, row: number, actual: number): CellDifference[] {
  const { expected } = comparison;
  const { sheet } = expected.plan;
  return expected.columns.flatMap((binding, column): CellDifference[] => {
    const verdict = comparison.judge(row, column, actual);
    if (verdict === true) return [];
    const value = comparison.values[column][actual];
    const [header, text] = [sheet.headers[binding.field], textAt(expected, row, binding)];
    const words = differenceInWords(comparison, row, column, verdict instanceof Failure ? verdict : value);
    const advice = verdict instanceof Doubt ? `. ${howToWrite(verdict, text)}` : "";
    const difference: CellDifference = {
      ...sheet.place(expected.records[row], binding.field),
      header,
      text,
      actual: value instanceof NoValue ? undefined : value,
      message: `${printable(cut(header, 60))}: ${words}${advice}`,
      ...(verdict instanceof Failure && { cause: verdict.fault.cause }),
    };
    return [sheet.problems.locate(difference)];
  });
}

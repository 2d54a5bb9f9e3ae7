import type { Meaning } from "../cells/meaning";
import type { CellDifference, RowDiff, TableDiff } from "../report/diff";
import { cut, cutPair, didYouMean, listOf, printable, quote } from "../report/text";
import { humanize } from "../support/names";
import { isObject } from "../support/values";
import { Failure, Lack, NoValue } from "./actual-value";
import type { Comparison } from "./comparison";
import { type ExpectedColumn, textAt } from "./expectations";
import type { Finding } from "./findings";
import { contrast, showExpected } from "./show-value";

const LONGEST_VALUE = 100;

/** What the table's rows are, in a word: `account` for `AccountRow`. */
export function nounOf({ expected }: Comparison): string {
  const { name } = expected.plan.definition.shape.rowClass;
  return humanize(name.replace(/^_|Row\d*$/g, "")).toLowerCase() || "row";
}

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
    const words = inWords(text, binding.meanings[row], verdict || value, binding, comparison);
    const difference: CellDifference = {
      ...sheet.place(expected.records[row], binding.field),
      header,
      text,
      actual: value instanceof NoValue ? undefined : value,
      message: `${printable(cut(header, 60))}: ${words}`,
      ...(verdict && { cause: verdict.fault.cause }),
    };
    return [sheet.problems.locate(difference)];
  });
}

function inWords(
  text: string,
  meaning: Meaning,
  value: unknown,
  binding: ExpectedColumn,
  comparison: Comparison,
): string {
  const orNothing = (expected: string): string => (text === "" ? "nothing (the cell is empty)" : expected);
  if (value instanceof Lack || value instanceof Failure) {
    const why = value instanceof Lack ? lackInWords(value, nounOf(comparison)) : value.fault.message;
    return `expected ${orNothing(cut(showExpected(text, meaning), LONGEST_VALUE))}, but ${why}`;
  }
  const [expected, actual] = cutPair(contrast(text, meaning, value, binding), LONGEST_VALUE);
  return `expected ${orNothing(expected)}, got ${actual}`;
}

export function lackInWords({ path, holder }: Lack, noun: string): string {
  if (holder === null || holder === undefined) {
    return `the ${noun}'s ${printable(path.slice(0, -1).join("."))} is ${String(holder)}`;
  }
  const keys = isObject(holder) ? Object.keys(holder) : [];
  const has = keys.length > 0 ? ` It has: ${listOf(keys)}.` : "";
  return `the ${noun} has no property ${quote(path.join("."))}.${didYouMean(path[path.length - 1], keys)}${has}`;
}

import { doubting } from "../cells/second-reading";
import { Doubt } from "../cells/verdict";
import type { CellDifference, RowDiff, TableDiff } from "../report/diff";
import { cut, cutPair, didYouMean, listOf, printable, quote } from "../report/text";
import { humanize } from "../support/names";
import { isObject } from "../support/values";
import { Failure, Lack, NoValue, type Twin } from "./actual-value";
import type { Comparison } from "./comparison";
import { textAt } from "./expectations";
import type { Finding } from "./findings";
import { amongItems, insideData } from "./inner-differences";
import { contrast, showCell, showExpected } from "./show-value";
import { slipIn } from "./slips";
import { howToWrite } from "./spellings";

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
    const words = inWords(comparison, row, column, verdict instanceof Failure ? verdict : value);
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

export const UNREAD = "the column's read gives undefined for every row.";

function inWords(comparison: Comparison, row: number, column: number, value: unknown): string {
  const binding = comparison.expected.columns[column];
  const [text, meaning] = [textAt(comparison.expected, row, binding), binding.meanings[row]];
  const orNothing = (expected: string): string => (text === "" ? "nothing (the cell is empty)" : expected);
  const but = (why: string): string =>
    `expected ${orNothing(cut(showExpected(text, meaning), LONGEST_VALUE))}, but ${why}`;
  if (value instanceof Lack) return but(lackInWords(value, nounOf(comparison), comparison.twinOf(value)));
  if (value instanceof Failure) return but(value.fault.message);
  if (value === undefined && comparison.isVacuous(meaning, column)) {
    return but(`${UNREAD} Correct it, or allow that with [one of absent, ${showCell(text)}].`);
  }
  const [expected, actual] = cutPair(contrast(text, meaning, value, binding), LONGEST_VALUE);
  const words =
    insideData(meaning, value, binding) ??
    `expected ${orNothing(expected)}, got ${actual}${amongItems(meaning, value, binding)}`;
  const slip = slipIn(text, binding, comparison.expected.plan.call);
  const doubt = slip && doubting(meaning, slip).test(value);
  return doubt instanceof Doubt && doubt === slip?.doubt ? `${words}. ${howToWrite(doubt, text)}` : words;
}

export function lackInWords({ path, holder }: Lack, noun: string, twin?: Twin): string {
  if (holder === null || holder === undefined) {
    return `the ${noun}'s ${printable(path.slice(0, -1).join("."))} is ${String(holder)}`;
  }
  const keys = isObject(holder) ? Object.keys(holder) : [];
  const guess = twin ? ` Did you mean ${quote(twin.key)}?` : didYouMean(path[path.length - 1], keys);
  const has = keys.length > 0 ? ` It has: ${listOf(keys)}.` : "";
  return `the ${noun} has no property ${quote(path.join("."))}.${guess}${has}`;
}

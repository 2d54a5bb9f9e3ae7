import type { CellDifference, RowDiff, TableDiff } from "../../base/report/diff";
import { MASK, masked } from "../../base/report/secret-text";
import { cut, formatNumber, listOf, printable } from "../../base/report/text";
import { humanize } from "../../base/support/names";
import { isNothing } from "../../base/support/values";
import { meant } from "../../cells/reading/codec";
import { TwoReadings } from "../../cells/reading/verdict";
import { Failure, MissingProperty, NoValue, Unreadable } from "../../rows/classes/no-value";
import type { Plan } from "../../rows/planning/plan";
import type { Comparison } from "../pairing/comparison";
import { textAt } from "../pairing/expectations";
import type { Match } from "../pairing/pairing";
import { learnSecrets } from "./actual-secrets";
import { differenceInWords, noListInWords, nounOf } from "./cell-remarks";
import { remarkOn } from "./diff-summary";
import { childFindings, type Finding } from "./findings";
import { MaskedCopies } from "./masked-copies";
import { coercedInTwoWays } from "./remedies";
import { TWO_READINGS } from "./show-secret";
import { showActual, showText } from "./show-value";
import { howToWrite } from "./two-readings";

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** The diff as data. Its rows are in the order of the findings. */
export function diffOf(comparison: Comparison, findings: readonly Finding[], ok: boolean): TableDiff {
  const { plan, records } = comparison.expected;
  learnSecrets(plan, comparison.actual);
  const copies = plan.secrecy && new MaskedCopies(comparison, plan.secrecy);
  const rows = findings.map(({ status, row, actual }): RowDiff => {
    const isPair = status === "different" && row !== undefined && actual !== undefined;
    // A large diff has thousands of these, and spreading objects would take most of its time.
    const line: Partial<Writable<RowDiff>> = { status };
    if (row !== undefined) Object.assign(line, plan.sheet.problems.locate(plan.sheet.place(records[row])));
    if (actual !== undefined) {
      line.actual = copies ? copies.ofRow(comparison.actual[actual]) : comparison.actual[actual];
      line.actualIndex = actual;
    }
    line.differences = isPair ? differencesOf(comparison, row, actual) : [];
    if (copies) line.differences = line.differences.map((one) => withoutSecrets(one, plan, copies));
    return line as RowDiff;
  });
  return { ok, rows };
}

function withoutSecrets(difference: CellDifference, plan: Plan, copies: MaskedCopies): CellDifference {
  const { cause, ...rest } = difference;
  const { header, text, actual } = rest;
  if (plan.bindings.some(({ field, isSecret }) => isSecret && plan.sheet.headers[field] === header))
    return { ...rest, text: masked(text), actual: isNothing(actual) ? actual : MASK };
  return {
    ...rest,
    actual: copies.of(actual),
    ...(cause !== undefined && { cause: plan.secrecy?.causeFor(cause) }),
  };
}

function differencesOf(comparison: Comparison, row: number, actual: number): CellDifference[] {
  const own = cellDifferences(comparison, row, actual);
  const { children } = comparison.expected;
  return children.length === 0
    ? own
    : own.concat(children.flatMap((_, kind) => childDifferences(comparison, { row, actual }, kind)));
}

function childDifferences(comparison: Comparison, pair: Match, kind: number): CellDifference[] {
  const { plan, records, children: kinds } = comparison.expected;
  const { childList, field, ranges } = kinds[kind];
  if (!ranges[pair.row]) return [];
  const holder = comparison.found.children[kind].holders[pair.actual];
  const at = (record: number, actual: unknown, words: string): CellDifference => {
    const [header, text] = [plan.sheet.headers[field], plan.sheet.records[record][field]];
    const message = `${printable(humanize(childList.property))}: ${words}`;
    const cause = holder instanceof Failure && { cause: holder.fault.cause };
    return plan.sheet.problems.locate({
      ...plan.sheet.place(record, field),
      header,
      text,
      actual,
      message,
      ...cause,
    });
  };
  const lineUp = childFindings(comparison, pair, kind);
  if (!lineUp || (holder instanceof MissingProperty && lineUp.findings.length > 0)) {
    const actual = holder instanceof NoValue ? undefined : holder;
    return [
      at(records[pair.row], actual, `expected children, but ${noListInWords(comparison, kind, pair.actual)}`),
    ];
  }
  const { children, findings } = lineUp;
  const [noun, total] = [nounOf(children), children.actual.length];
  return findings.flatMap(({ status, row, actual }): CellDifference[] => {
    if (status === "ok") return [];
    if (status === "different") return differencesOf(children, row as number, actual as number);
    const [record, child] = [
      row === undefined ? records[pair.row] : children.expected.records[row],
      children.actual[actual ?? -1],
    ];
    if (status !== "unexpected") return [at(record, child, remarkOn(status, actual, noun, total))];
    const cells = children.expected.columns.flatMap((binding, column) => {
      const value = children.values[column][actual as number];
      return value instanceof NoValue
        ? []
        : `${plan.sheet.headers[binding.field]} ${showText(children, column, actual as number) ?? showActual(value, binding)}`;
    });
    return [
      at(
        record,
        child,
        `Unexpected: the ${nounOf(comparison)} also has the ${noun} found as number ${formatNumber((actual as number) + 1)} of ${formatNumber(total)}${cells.length > 0 ? `, with ${listOf([...new Set(cells)])}` : ""}`,
      ),
    ];
  });
}

function cellDifferences(comparison: Comparison, row: number, actual: number): CellDifference[] {
  const { expected } = comparison;
  const { sheet } = expected.plan;
  const differences: CellDifference[] = [];
  expected.columns.forEach((binding, column) => {
    const verdict = comparison.judge(row, column, actual);
    if (verdict === true) return;
    const value = comparison.values[column][actual];
    const header = sheet.headers[binding.field];
    const text = textAt(expected, row, binding);
    const second = verdict === undefined ? comparison.found.seconds[column]?.[actual] : undefined;
    const advice =
      verdict instanceof TwoReadings
        ? `. ${binding.isSecret ? TWO_READINGS : howToWrite(verdict, meant(text, binding.scope))}`
        : second
          ? `. ${coercedInTwoWays(second, binding)}`
          : "";
    const words = differenceInWords(
      comparison,
      row,
      column,
      verdict instanceof Failure ? verdict : value,
      showText(comparison, column, actual),
      advice !== "",
    );
    const place = sheet.place(expected.records[row], binding.field);
    const difference: Writable<CellDifference> = {
      row: place.row,
      column: place.column,
      header,
      text,
      actual: value instanceof Unreadable ? value.text : value instanceof NoValue ? undefined : value,
      message: `${printable(cut(header || humanize(binding.column.property), 60))}: ${words}${advice}`,
    };
    if (verdict instanceof Failure) difference.cause = verdict.fault.cause;
    differences.push(sheet.problems.locate(difference));
  });
  return differences;
}

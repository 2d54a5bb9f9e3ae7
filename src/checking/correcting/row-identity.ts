// A diff sets each row beside the actual row that is most like it. An edit must go by which row it is.
import { NO_VALUE } from "../../cells/reading/meaning";
import type { Comparison } from "../pairing/comparison";
import { textAt } from "../pairing/expectations";
import { upTo } from "../pairing/pairing";
import type { Finding } from "../diff/findings";
import { quoteCell } from "../../rows/planning/plan";
import { printable } from "../../base/report/text";
import { LIMITS } from "../../base/support/limits";
import { wordsOf } from "../../base/support/names";
import { Declined } from "./proposal";

/** The column that names the rows: the first of text, or with a name such as Id, whose cells all differ. */
export function keyOf({ expected, values }: Comparison): number {
  return expected.columns.findIndex((binding, column) => {
    const { codec, picks, property } = binding.column;
    const isName =
      codec.kind === "text" ||
      codec.kind === "uuid" ||
      (codec.byType !== undefined && values[column].every((value) => typeof value === "string")) ||
      /^(?:id|key|number|code)$/i.test(wordsOf(property).at(-1) ?? "");
    const texts = new Set(binding.meanings.map((_, row) => textAt(expected, row, binding)));
    return (
      isName &&
      !picks &&
      texts.size === binding.meanings.length &&
      binding.meanings.every(({ value }) => value !== NO_VALUE)
    );
  });
}

/** The findings, with each row that differs or is missing set beside the one free actual row of its name, if there is one. */
export function byIdentity(comparison: Comparison, findings: readonly Finding[]): Finding[] {
  const isOpen = ({ status }: Finding): boolean => status === "different" || status === "missing";
  const taken = new Set(findings.flatMap((one) => (one.row !== undefined && !isOpen(one) ? one.actual : [])));
  const free = upTo(comparison.actual.length).filter((actual) => !taken.has(actual));
  const open = findings.filter(isOpen);
  const key = open.length * free.length <= LIMITS.pairs ? keyOf(comparison) : -1;
  const isNamed = (row: number, actual: number): boolean => comparison.judge(row, key, actual) === true;

  const pairs = new Map<number, number>();
  const pair = (row: number, actual: number | undefined): void => {
    if (actual === undefined || pairs.has(row) || taken.has(actual)) return;
    pairs.set(row, actual);
    taken.add(actual);
  };
  for (const { row = 0, actual } of key < 0 ? [] : open) {
    const named =
      actual !== undefined && isNamed(row, actual) ? [actual] : free.filter((other) => isNamed(row, other));
    if (named.length === 1) pair(row, named[0]);
  }
  for (const { row = 0, actual } of open) pair(row, actual);
  if (!comparison.isExact)
    for (const [row, actual] of pairs) refuseUncertainPair(comparison, { row, actual }, key, free);

  const rows = findings.flatMap((one): Finding[] => {
    if (one.row === undefined) return [];
    const actual = pairs.get(one.row);
    return [
      isOpen(one) ? { status: actual === undefined ? "missing" : "different", row: one.row, actual } : one,
    ];
  });
  const unexpected = comparison.isExact ? free.filter((actual) => !taken.has(actual)) : [];
  return [...rows, ...unexpected.map((actual): Finding => ({ status: "unexpected", actual }))];
}

/** Where a table has only some of the rows, to point one at another actual row would hide that its own is wrong or gone. */
function refuseUncertainPair(
  comparison: Comparison,
  { row, actual }: { row: number; actual: number },
  key: number,
  free: readonly number[],
): void {
  const { expected } = comparison;
  if (comparison.actual.length === 1) return;
  if (key >= 0 && comparison.judge(row, key, actual) !== true) {
    const binding = expected.columns[key];
    throw new Declined(
      `No actual row has the ${printable(expected.plan.sheet.headers[binding.field])} ${quoteCell(textAt(expected, row, binding), binding)}, so nothing says which one that row is about. Correct it by hand.`,
    );
  }
  const matchingCells = (other: number): number =>
    expected.columns.filter((_, column) => comparison.judge(row, column, other) === true).length;
  const rivals = free.filter(
    (other) => other !== actual && (key < 0 || comparison.judge(row, key, other) === true),
  );
  const isAlike = (other: number): boolean =>
    expected.children.length === 0 && comparison.values.every((values) => values[other] === values[actual]);
  if (rivals.some((other) => matchingCells(other) >= matchingCells(actual) && !isAlike(other)))
    throw new Declined(
      "One of its rows is as like one actual row as another. Add a column that names the row.",
    );
}

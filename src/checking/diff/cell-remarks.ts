// What a failure says of one cell.
import { kindOf } from "../../base/report/secret-text";
import { count, cut, cutPair, didYouMean, listOf, printable, quote } from "../../base/report/text";
import { entriesIn } from "../../base/support/entries";
import { humanize } from "../../base/support/names";
import { stepsText } from "../../base/support/paths";
import { isArray, isObject } from "../../base/support/values";
import { meant } from "../../cells/reading/codec";
import { withSecondReading } from "../../cells/reading/second-reading";
import { TwoReadings } from "../../cells/reading/verdict";
import { Failure, MissingProperty } from "../../rows/classes/no-value";
import { likelyTypoIn, passesUnread } from "../doubt";
import type { Comparison } from "../pairing/comparison";
import { textAt } from "../pairing/expectations";
import { slipRemedy } from "./cell-slips";
import { amongItems, insideData } from "./inner-differences";
import { namingToSet, whyNotAbsent } from "./remedies";
import { ANOTHER_SECRET, failureInWords } from "./show-secret";
import { contrast, showExpected, showOwnCell, withType } from "./show-value";
import { howToWrite } from "./two-readings";

const LONGEST_VALUE = 100;

/** What the table's rows are, in a word: `account` for `AccountRow`. */
export function nounOf({ expected }: Comparison): string {
  const { name } = (expected.childList ?? expected.plan.definition).shape.rowClass;
  return (
    (expected.plan.definition.takesPaths
      ? ""
      : humanize(name.replace(/^_|Row\d*(?= or |$)/g, "")).toLowerCase()) || "row"
  );
}

export const UNREAD = "the column's read gives undefined for every row.";

export function differenceInWords(
  comparison: Comparison,
  row: number,
  column: number,
  value: unknown,
  found: string | undefined,
  isExplained: boolean = false,
): string {
  const binding = comparison.expected.columns[column];
  const [text, meaning] = [textAt(comparison.expected, row, binding), binding.meanings[row]];
  const orNothing = (expected: string): string => (text === "" ? "nothing (the cell is empty)" : expected);
  const but = (why: string): string =>
    `expected ${orNothing(cut(showExpected(text, meaning, binding), LONGEST_VALUE))}, but ${why}`;
  if (value instanceof MissingProperty) {
    const { path, takenBy, isLoose } = binding.column;
    if (isLoose)
      return but(
        [missingInWords(value, nounOf(comparison)), meaning.allowsMissing ? whyNotAbsent(value) : ""]
          .join(" ")
          .trim(),
      );
    const isOwnProperty =
      value.misplaced && meaning.allowsMissing && !takenBy && path.length === 1 && value.rest.length === 0;
    const remedy = isOwnProperty
      ? ` If that is another value, give the column read: (row) => row[${quote(value.path.at(-1) ?? "")}].`
      : "";
    return but(missingInWords(value, nounOf(comparison)) + namingToSet(binding.column, value) + remedy);
  }
  if (value instanceof Failure) return but(failureInWords(value, binding));
  if (value === undefined && passesUnread(comparison, meaning, column)) {
    return but(`${UNREAD} Correct it, or allow that with [one of absent, ${showOwnCell(text, binding)}].`);
  }
  const [expected, actual] = cutPair(contrast(text, meaning, value, binding, found), LONGEST_VALUE);
  if (binding.isSecret)
    return actual === ANOTHER_SECRET
      ? "the secret differs"
      : `expected ${orNothing(expected)}, got ${actual}`;
  const words =
    insideData(meaning, value, binding) ??
    `expected ${orNothing(expected)}, got ${actual.trim() === "" ? "a blank cell" : actual}${amongItems(meaning, value, binding)}`;
  const typo = likelyTypoIn(meant(text, binding.scope), binding, comparison.expected.plan.call);
  const doubt = typo && withSecondReading(meaning, typo).test(value);
  const remedy =
    doubt instanceof TwoReadings && doubt === typo?.doubt
      ? howToWrite(doubt, meant(text, binding.scope))
      : isExplained
        ? undefined
        : slipRemedy(meant(text, binding.scope), meaning, value, binding);
  return remedy === undefined ? words : `${words}. ${remedy}`;
}

export function missingInWords({ path, holder, misplaced }: MissingProperty, noun: string): string {
  if (holder === null || holder === undefined) {
    return `the ${noun}'s ${printable(stepsText(path.slice(0, -1)))} is ${String(holder)}${misplaced ? `. ${misplaced.hint}` : ""}`;
  }
  const keys = [
    ...(entriesIn(holder)?.keys() ?? (isObject(holder) && !isArray(holder) ? Object.keys(holder) : [])),
  ];
  const guess = misplaced ? ` ${misplaced.hint}` : didYouMean(path[path.length - 1], keys);
  const what = isArray(holder) ? `a list of ${count(holder.length, "item")}` : kindOf(holder);
  const isBare = path.length > 1 && (isArray(holder) || !isObject(holder));
  const has =
    keys.length > 0
      ? ` It has: ${listOf(keys)}.`
      : isBare
        ? ` Its ${printable(stepsText(path.slice(0, -1)))} is ${what}.`
        : "";
  return `the ${noun} has no property ${quote(stepsText(path))}.${guess}${has}`;
}

/** Why what an actual row has for its children is no list of them. */
export function noListInWords(comparison: Comparison, kind: number, actual: number): string {
  const holder = comparison.found.children[kind].holders[actual];
  const { secrecy } = comparison.expected.plan;
  if (holder instanceof Failure)
    return secrecy?.known.maskedInMessage(holder.fault.message) ?? holder.fault.message;
  if (holder instanceof MissingProperty) return missingInWords(holder, nounOf(comparison));
  const { property } = comparison.expected.children[kind].childList;
  return `the ${nounOf(comparison)}'s ${printable(property)} is ${cut(withType(holder, { secrecy }), LONGEST_VALUE)}, which is no list. Pass rows that have one.`;
}

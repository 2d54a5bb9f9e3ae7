// Doubt is not a pass. Whether finding nothing may count as one is decided in this folder, and asked through this file.
import { RowDefinitionError } from "../../base/report/errors";
import { memo } from "../../base/support/memo";
import type { ChildList, Column } from "../../rows/classes/shape";
import { isLoneRow } from "../pairing/actual-rows";
import { readActualValues } from "../pairing/actual-values";
import { Comparison } from "../pairing/comparison";
import { type Expectations, withMeanings } from "../pairing/expectations";
import { allMatches, isComplete, type Match, pairRows, type Pairs, unmatchedBy } from "../pairing/pairing";
import { Readers, type Source } from "../pairing/readers";
import { keyByActualTypes } from "../pairing/untyped-keys";
import { textOfRows } from "../text/laid-out-text";
import type { Doubt } from "./doubts";
import { againstText } from "./imprecise-text";
import { CarefulJudge } from "./judge";
import { withLikelyTypo } from "./likely-typos";
import { lookElsewhere } from "./misplaced-values";
import { openCells } from "./open-cells";
import { columnsBeside } from "./row-likeness";
import { markUnfoundPaths } from "./unfound-paths";
import { tooFineCells, unmatchableColumns } from "./unmatchable-columns";
import { textDoubts, unreadableCells } from "./unready-text";
import { innerLists } from "./wrapped-rows";

export type { ActualPlace, Doubt, NoProperty, OpenCell, TextDoubt } from "./doubts";
export { passesUnread } from "./judge";
export { bracketTypo, likelyTypoIn } from "./likely-typos";

/** What is asked of the actual rows. In the last three, a row that does not match is passed over. */
export type Question = "matches" | "contains" | "every" | "excludes" | "filter" | "find";

/** What a check found, and what keeps that from being its answer. */
export interface Answer<Found> {
  readonly comparison: Comparison;
  readonly found: Found;
  readonly doubts: readonly Doubt[];
  /** Set where the doubts come from actual text. That is the system's doing and not the table's, so it is a mismatch. */
  readonly isOfText?: boolean;
}

/** Readers that do not take a value for missing while a row has it in another place. */
export function readersOf(source: Source): Readers {
  let columns: Map<ChildList | undefined, readonly Column[]> | undefined;
  return new Readers(source, (row, member, found) => {
    const { childList } = member;
    columns ??= new Map();
    return lookElsewhere(
      row,
      member,
      found,
      memo(columns, childList, () => columnsBeside(source, childList)),
    );
  });
}

/** Gives each table row an actual row of its own, as far as that can be done. */
export function pairUp(
  expected: Expectations,
  actual: readonly unknown[],
  { mode, ordered, columnOrder }: { mode: "matches" | "contains"; ordered: boolean; columnOrder: boolean },
): Answer<Pairs> {
  const comparison = compare(expected, actual, mode);
  const unready = unreadyText(comparison, mode, columnOrder);
  if (unready.length > 0) return { comparison, found: new Int32Array(), doubts: unready, isOfText: true };
  const found = pairRows(comparison, ordered);
  if (isComplete(comparison, found)) return { comparison, found, doubts: NONE };
  const tooFine = tooFineCells(comparison);
  return { comparison, found, doubts: tooFine.length > 0 ? tooFine : secondReadings(comparison, ordered) };
}

/** Whether one actual row matches a table of one row. */
export function matchOne(expected: Expectations, actual: unknown): Answer<boolean> {
  const comparison = compare(expected, [actual], "matches");
  const found = comparison.fits(0, 0);
  return { comparison, found, doubts: found ? NONE : secondReadings(comparison, true) };
}

/** Finds a table row for each actual row. It is a doubt where those that get none would by a second reading. */
export function matchEach(
  expected: Expectations,
  actual: readonly unknown[],
  columnOrder: boolean,
): Answer<readonly Match[]> {
  const comparison = compare(expected, actual, "every");
  const unready = unreadyText(comparison, "every", columnOrder);
  if (unready.length > 0) return { comparison, found: NONE, doubts: unready, isOfText: true };
  const found = allMatches(comparison);
  const left = new Set(unmatchedBy(comparison, found));
  if (left.size === 0 || !comparison.hasMetDoubt) return { comparison, found, doubts: NONE };
  const lenient = comparison.by("some reading", () => allMatches(comparison));
  const open =
    unmatchedBy(comparison, lenient).length === 0 ? lenient.filter((match) => left.has(match.actual)) : NONE;
  return { comparison, found, doubts: openCells(comparison, open, "some reading") };
}

/** Finds the actual rows that match. It is a doubt where a further one may, or where none ever could. */
export function findMatches(
  expected: Expectations,
  actual: readonly unknown[],
  question: "excludes" | "filter" | "find",
): Answer<readonly Match[]> {
  const comparison = compare(expected, actual, question);
  const unready = unreadyText(comparison, question, false);
  if (unready.length > 0) return { comparison, found: NONE, doubts: unready, isOfText: true };
  const unmatchable = question === "find" ? NONE : unmatchableColumns(comparison);
  if (unmatchable.length > 0) return { comparison, found: NONE, doubts: unmatchable };
  const possible = comparison.by("not ruled out", () => allMatches(comparison));
  const found = possible.length > 0 ? allMatches(comparison) : NONE;
  // One forbidden row fails an exclusion, whatever the others are.
  if (question === "excludes" && found.length > 0) return { comparison, found, doubts: NONE };
  const matched = new Set(found.map((match) => match.actual));
  // Where find fails anyway, a value of another type is best shown in its diff.
  const pairRule = question === "find" && matched.size !== 1 ? "some reading" : "not ruled out";
  const others =
    pairRule === "some reading" ? comparison.by(pairRule, () => allMatches(comparison)) : possible;
  const open = others.filter((match) => !matched.has(match.actual));
  if (open.length === 0)
    return {
      comparison,
      found,
      doubts: found.length > 0 || question === "find" ? NONE : wrappedMatches(expected, actual),
    };
  const isOfText = question === "excludes" && unreadableCells(comparison).length > 0;
  return { comparison, found, doubts: openCells(comparison, open, pairRule), isOfText };
}

const NONE: readonly never[] = [];

function isStrict(question: Question): boolean {
  return question === "excludes" || question === "filter" || question === "find";
}

function compare(written: Expectations, actual: readonly unknown[], question: Question): Comparison {
  const { plan } = written;
  const found = readActualValues(written, actual, readersOf(plan));
  if (plan.definition.takesPaths) keyByActualTypes(written, found);
  let expected = written;
  if (question === "excludes" || question === "filter")
    expected = withMeanings(expected, (meaning, text, binding) =>
      withLikelyTypo(meaning, text, binding, plan.call),
    );
  if (textOfRows(actual)) expected = withMeanings(expected, againstText);
  const judge = new CarefulJudge(isStrict(question));
  const comparison = Comparison.of(expected, found, judge, question === "matches" || question === "every");
  if (plan.definition.takesPaths)
    markUnfoundPaths(comparison, question === "matches" || question === "contains");
  if (isStrict(question)) judge.refuseFailures(comparison);
  return comparison;
}

function unreadyText(comparison: Comparison, question: Question, columnOrder: boolean): readonly Doubt[] {
  const text = textOfRows(comparison.actual);
  if (text)
    return textDoubts(comparison, text, {
      isStrict: isStrict(question),
      isOfEach: question === "every",
      columnOrder,
    });
  if (!columnOrder) return NONE;
  throw new RowDefinitionError(
    "The option columnOrder compares headers, which these actual rows do not have.",
    "Pass textRows or htmlRows, or remove the option.",
  );
}

/** Where the one actual object does not match, but holds a list with a row that does. */
function wrappedMatches(expected: Expectations, actual: readonly unknown[]): readonly Doubt[] {
  const lists = isLoneRow(actual) ? innerLists(actual[0], expected.plan) : NONE;
  const list = lists.find(({ rows }) => allMatches(compare(expected, rows, "contains")).length > 0);
  return list ? [{ kind: "wrapped rows", steps: list.steps }] : NONE;
}

/** The cells whose other readings would make a pairing that has failed complete. */
function secondReadings(comparison: Comparison, ordered: boolean): readonly Doubt[] {
  if (!comparison.hasMetDoubt) return NONE;
  const pairs = comparison.by("some reading", () => pairRows(comparison, ordered));
  if (!isComplete(comparison, pairs)) return NONE;
  return openCells(
    comparison,
    Array.from(pairs, (actual, row) => ({ row, actual })),
    "some reading",
  );
}

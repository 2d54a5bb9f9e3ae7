import { Comparison } from "../pairing/comparison";
import type { Expectations } from "../pairing/expectations";
import type { PairRule } from "../pairing/pairable";
import { allMatches } from "../pairing/pairing";
import { readExpectations } from "../pairing/read-expectations";
import { doubtsIn } from "../diff/doubts";
import { type Finding, mismatchFindings } from "../diff/findings";
import { futileColumns } from "../diff/futility";
import { mismatchError } from "../diff/mismatch-error";
import { obstacleError, textObstacles } from "../diff/text-obstacles";
import { type Plan, requireOneRecord } from "../../rows/planning/plan";
import { type Result, settledResult, tieProblem } from "../../rows/planning/layout-ties";
import { figure } from "../../base/report/text";
import { UNPAIRED } from "../../base/support/bipartite";
import { bounded, requireRecords } from "./check";

function comparisonOf(expected: Expectations, actual: readonly unknown[]): Comparison {
  const comparison = Comparison.of(expected, actual, { isExact: false, isStrict: true });
  const obstacles = textObstacles(comparison, false);
  if (obstacles.length > 0) throw obstacleError(comparison, obstacles);
  return comparison;
}

/** The one actual row that matches the table's one row. */
export function findRow(plan: Plan, actual: readonly unknown[]): unknown {
  return bounded(plan, () => {
    const { comparison, found } = search(plan, (one) => {
      requireOneRecord(one, "To find several, use filter.");
      // With no match, a value of another type is best shown in the diff.
      return matchingRows(comparisonOf(readExpectations(one), actual), (total) =>
        total === 1 ? "not ruled out" : "some reading",
      );
    });
    if (found.length === 0) {
      throw mismatchError(
        comparison,
        mismatchFindings(comparison, Int32Array.of(UNPAIRED), "contains", false),
        "contains",
      );
    }
    if (found.length > 1) {
      const findings = found.map((other): Finding => ({ status: "unexpected", actual: other }));
      const summary = `${figure(found.length)} rows match, but exactly one must. Add a column that tells them apart.`;
      throw mismatchError(comparison, [{ status: "ok", row: 0 }, ...findings], "matches", summary);
    }
    comparison.remember(0, found[0]);
    return actual[found[0]];
  });
}

/** The actual rows that match any row of the table, in their own order. */
export function filterRows(plan: Plan, actual: readonly unknown[]): unknown[] {
  const { found } = search(plan, (one) => {
    requireRecords(one);
    const exclusion = "A filter may match many rows, so it cannot remember one value.";
    const comparison = comparisonOf(readExpectations(one, { exclusion }), actual);
    const futile = futileColumns(comparison);
    if (futile.length > 0) throw one.sheet.problems.errorOf(futile);
    return bounded(one, () => matchingRows(comparison, () => "not ruled out"));
  });
  return found.map((at) => actual[at]);
}

interface Matches extends Result {
  readonly comparison: Comparison;
  /** The places of the actual rows that match, in order. */
  readonly found: readonly number[];
}

function search(plan: Plan, read: (plan: Plan) => Matches): Matches {
  const result = settledResult(plan, read);
  if (result) return result;
  throw plan.sheet.problems.errorOf([tieProblem(plan)]);
}

/** It is an error where a further row may match, by `pairRule`. */
function matchingRows(comparison: Comparison, pairRule: (total: number) => PairRule): Matches {
  const { plan } = comparison.expected;
  const matched = new Set(allMatches(comparison).map(({ actual }) => actual));
  const found = [...matched].sort((a, b) => a - b);
  const open = comparison
    .by(pairRule(found.length), () => allMatches(comparison))
    .filter(({ actual }) => !matched.has(actual));
  if (open.length > 0) throw plan.sheet.problems.errorOf(doubtsIn(comparison, open, pairRule(found.length)));
  return { comparison, found, answer: found.join(), hasFound: found.length > 0 };
}

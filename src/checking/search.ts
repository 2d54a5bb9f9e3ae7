import { Comparison } from "../comparing/comparison";
import type { Expectations } from "../comparing/expectations";
import type { Standard } from "../comparing/pairable";
import { allMatches } from "../comparing/pairing";
import { readExpectations } from "../comparing/read-expectations";
import { doubtsIn } from "../explaining/doubts";
import { type Finding, mismatchFindings } from "../explaining/findings";
import { futileColumns } from "../explaining/futility";
import { mismatchError } from "../explaining/mismatch-error";
import { obstacleError, textObstacles } from "../explaining/text-obstacles";
import { type Plan, requireOneRecord } from "../planning/plan";
import { isTiedAgainst, tieProblem } from "../planning/ties";
import { figure } from "../report/text";
import { UNPAIRED } from "../support/bipartite";
import { bounded, requireRecords } from "./check";

function comparisonOf(expected: Expectations, actual: readonly unknown[]): Comparison {
  const comparison = Comparison.of(expected, actual, { isExact: false, isStrict: true });
  const obstacles = textObstacles(comparison, false);
  if (obstacles.length > 0) throw obstacleError(comparison, obstacles);
  return comparison;
}

/** The one actual row that matches the table's one row. */
export function findRow(plan: Plan, actual: readonly unknown[]): unknown {
  const compare = (one: Plan): Comparison => {
    requireOneRecord(one, "To find several, use filter.");
    return comparisonOf(readExpectations(one), actual);
  };
  return bounded(plan, () => {
    const comparison = compare(plan);
    // With no match, a value of another type is best shown in the diff.
    const found = matchingRows(comparison, compare, (total) =>
      total === 1 ? "not ruled out" : "some reading",
    );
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
  const compare = (one: Plan): Comparison => {
    requireRecords(one);
    const exclusion = "A filter may match many rows, so it cannot remember one value.";
    return comparisonOf(readExpectations(one, { exclusion }), actual);
  };
  const comparison = compare(plan);
  const futile = futileColumns(comparison);
  if (futile.length > 0) throw plan.sheet.problems.errorOf(futile);
  return bounded(plan, () => matchingRows(comparison, compare, () => "not ruled out")).map(
    (at) => actual[at],
  );
}

/** The places of the actual rows that match, in order. It is an error where a further one may, by `standard`. */
function matchingRows(
  comparison: Comparison,
  compare: (plan: Plan) => Comparison,
  standard: (total: number) => Standard,
): number[] {
  const { plan } = comparison.expected;
  const placesIn = (one: Comparison): number[] =>
    [...new Set(allMatches(one).map(({ actual }) => actual))].sort((a, b) => a - b);
  const found = placesIn(comparison);
  const matched = new Set(found);
  const open = comparison
    .by(standard(found.length), () => allMatches(comparison))
    .filter(({ actual }) => !matched.has(actual));
  if (open.length > 0) throw plan.sheet.problems.errorOf(doubtsIn(comparison, open, standard(found.length)));
  if (isTiedAgainst(plan, found.length > 0, (other) => placesIn(compare(other)).join() !== found.join())) {
    throw plan.sheet.problems.errorOf([tieProblem(plan)]);
  }
  return found;
}

import { formatNumber } from "../../base/report/text";
import { UNPAIRED } from "../../base/support/bipartite";
import { type Result, settledResult, tieProblem } from "../../rows/planning/layout-ties";
import { type Plan, requireOneRecord } from "../../rows/planning/plan";
import { doubtError } from "../diff/doubt-messages";
import { type Finding, mismatchFindings } from "../diff/findings";
import { mismatchError } from "../diff/mismatch-error";
import { type Answer, findMatches } from "../doubt";
import { Comparison } from "../pairing/comparison";
import type { Match } from "../pairing/pairing";
import { readExpectations } from "../pairing/read-expectations";
import { bounded, requireRecords } from "./check";

/** The one actual row that matches the table's one row. */
export function findRow(plan: Plan, actual: readonly unknown[]): unknown {
  return bounded(plan, () => {
    const { comparison, found } = search(plan, (one) => {
      requireOneRecord(one, "To find several, use filter.");
      return matchingRows(findMatches(readExpectations(one), actual, "find"));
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
      const summary = `${formatNumber(found.length)} rows match, but exactly one must. Add a column that tells them apart.`;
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
    const whyNoMemory = "A filter may match many rows, so it cannot remember one value.";
    return bounded(one, () =>
      matchingRows(findMatches(readExpectations(one, { whyNoMemory }), actual, "filter")),
    );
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

function matchingRows(answer: Answer<readonly Match[]>): Matches {
  if (answer.doubts.length > 0) throw doubtError(answer);
  const found = [...new Set(answer.found.map(({ actual }) => actual))].sort((a, b) => a - b);
  return { comparison: answer.comparison, found, answer: found.join(), hasFound: found.length > 0 };
}

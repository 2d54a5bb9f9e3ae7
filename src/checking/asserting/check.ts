import type { CheckMode, TableDiff } from "../../base/report/diff";
import { TableMismatchError } from "../../base/report/errors";
import { formatNumber } from "../../base/report/text";
import { OutOfBudget } from "../../base/support/bipartite";
import { LIMITS } from "../../base/support/limits";
import { settledResult, tieProblem } from "../../rows/planning/layout-ties";
import type { Plan } from "../../rows/planning/plan";
import { HEADERS } from "../../tables/layout";
import { diffOf } from "../diff/diff-data";
import { doubtError } from "../diff/doubt-messages";
import {
  everyFindings,
  exclusionFindings,
  type Finding,
  mismatchFindings,
  pairedFindings,
} from "../diff/findings";
import { mismatchError } from "../diff/mismatch-error";
import { type Answer, findMatches, matchEach, pairUp } from "../doubt";
import { Comparison } from "../pairing/comparison";
import { isComplete, type Match, type Pairs, unmatchedBy } from "../pairing/pairing";
import { readExpectations } from "../pairing/read-expectations";
import type { CheckRequest } from "./check-options";
import { noteCheck, noteMismatchDetails } from "./mismatch-details";

/**
 * How a check came out. A check that passes never pays for its explanation.
 * Where the actual rows leave it in doubt it is not `ok`, and asking for either explanation throws the `TableError`.
 */
export interface Outcome {
  readonly ok: boolean;
  diff(): TableDiff;
  error(): TableMismatchError;
}

interface Decision extends Outcome {
  remember?(): void;
}

const WHY_NO_MEMORY: Partial<Record<CheckMode, string>> = {
  excludes: "A row that must not exist has nothing to remember.",
  every: "The row may match many actual rows, so it cannot remember one value.",
};

export function expectationsFor(plan: Plan, mode: CheckMode): ReturnType<typeof readExpectations> {
  if (mode !== "matches") requireRecords(plan);
  return readExpectations(plan, { whyNoMemory: WHY_NO_MEMORY[mode] });
}

export function requireRecords({ sheet }: Plan): void {
  if (sheet.records.length > 0) return;
  const message = "The table has headers but no rows, so it would check nothing. Add a row.";
  sheet.problems.add({ ...sheet.place(HEADERS), code: "row-count", message });
}

/** Checks the actual rows against a table and, if all is well, stores what the table remembers. */
export function runCheck(plan: Plan, actual: readonly unknown[], request: CheckRequest): Outcome {
  const { mode } = request;
  const decide = (one: Plan): Decision =>
    bounded(one, () => {
      const expected = expectationsFor(one, mode);
      if (mode === "every") return every(matchEach(expected, actual, request.columnOrder), request);
      return mode === "excludes"
        ? exclusion(findMatches(expected, actual, mode), request)
        : pairing(pairUp(expected, actual, { ...request, mode }), request, expected.remembers);
    });
  const result = settledResult(plan, (one) => {
    const decision = decide(one);
    // Only a pass shows which of two exact fits was meant, and an exclusion's pass shows nothing.
    const hasFound =
      mode === "excludes" ? !decision.ok && !plan.tie?.isEven : decision.ok && actual.length > 0;
    return { decision, answer: decision.ok, hasFound };
  });
  if (!result) return doubtful(() => plan.sheet.problems.errorOf([tieProblem(plan)]));
  result.decision.remember?.();
  if (result.decision.ok) noteCheck(plan.sheet.problems.rows);
  return result.decision;
}

function exclusion(answer: Answer<readonly Match[]>, request: CheckRequest): Decision {
  const { comparison, found, doubts } = answer;
  if (doubts.length > 0) return doubtful(() => doubtError(answer));
  return decided(comparison, request, found.length === 0, () => exclusionFindings(comparison, found));
}

function every(answer: Answer<readonly Match[]>, request: CheckRequest): Decision {
  const { comparison, found, doubts } = answer;
  if (doubts.length > 0) return doubtful(() => doubtError(answer));
  // That each of no rows matches is no pass.
  const ok = found.length > 0 && unmatchedBy(comparison, found).length === 0;
  return decided(comparison, request, ok, () => everyFindings(comparison, found));
}

function pairing(answer: Answer<Pairs>, request: CheckRequest, remembers: boolean): Decision {
  const { comparison, found: pairs, doubts } = answer;
  if (doubts.length > 0) return doubtful(() => doubtError(answer));
  if (!isComplete(comparison, pairs))
    return decided(comparison, request, false, () =>
      mismatchFindings(comparison, pairs, request.mode, request.ordered),
    );
  const remember = (): void => {
    pairs.forEach((other, row) => {
      comparison.remember(row, other);
    });
  };
  const passed = decided(comparison, request, true, () => pairedFindings(pairs));
  return remembers ? { ...passed, remember } : passed;
}

function decided(
  comparison: Comparison,
  request: CheckRequest,
  ok: boolean,
  explain: () => Finding[],
): Decision {
  const { plan } = comparison.expected;
  return {
    ok,
    diff: () => bounded(plan, () => diffOf(comparison, explain(), ok)),
    error: () =>
      bounded(plan, () => {
        const findings = explain();
        const error = mismatchError(comparison, findings, request.mode);
        noteMismatchDetails(error.diff, { comparison, findings, request });
        noteCheck(plan.sheet.problems.rows, error);
        return error;
      }),
  };
}

/** Other actual rows may leave no doubt, so `assertEventually` tries again. */
function doubtful(errorOf: () => Error): Decision {
  const mismatch = (): TableMismatchError => {
    const error = errorOf();
    if (error instanceof TableMismatchError) return error;
    throw error;
  };
  return { ok: false, diff: () => mismatch().diff, error: mismatch };
}

/** Turns a search that went past the limit into a problem of the table. */
export function bounded<T>({ sheet }: Plan, search: () => T): T {
  try {
    return search();
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error;
    throw sheet.problems.fatal({
      ...sheet.place(HEADERS),
      code: "too-large",
      message: `Pairing would try more than the limit of ${formatNumber(LIMITS.pairs)} pairs. Add a column of plain values that tells the rows apart, or check them in order.`,
    });
  }
}

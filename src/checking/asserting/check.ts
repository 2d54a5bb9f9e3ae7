import { Comparison } from "../pairing/comparison";
import { allMatches, isComplete, pairRows, type Pairs } from "../pairing/pairing";
import { readExpectations } from "../pairing/read-expectations";
import { diffOf } from "../diff/diff-data";
import { doubtsIn } from "../diff/doubts";
import { exclusionFindings, type Finding, mismatchFindings, pairedFindings } from "../diff/findings";
import { futileColumns, tooFineCells } from "../diff/futility";
import { mismatchError } from "../diff/mismatch-error";
import { hasUnreadable, obstacleError, textObstacles } from "../diff/text-obstacles";
import type { Plan } from "../../rows/planning/plan";
import { settledResult, tieProblem } from "../../rows/planning/layout-ties";
import type { CheckMode, TableDiff } from "../../base/report/diff";
import type { TableMismatchError } from "../../base/report/errors";
import type { OwnProblem, Problem } from "../../base/report/problem";
import { figure } from "../../base/report/text";
import { textOfRows } from "../text/laid-out-text";
import { OutOfBudget } from "../../base/support/bipartite";
import { LIMITS } from "../../base/support/limits";
import { HEADERS } from "../../tables/layout";
import type { CheckRequest } from "./check-options";
import { noteMismatchDetails } from "./mismatch-details";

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

export function expectationsFor(plan: Plan, mode: CheckMode): ReturnType<typeof readExpectations> {
  if (mode !== "matches") requireRecords(plan);
  const exclusion = mode === "excludes" ? "A row that must not exist has nothing to remember." : undefined;
  return readExpectations(plan, { exclusion });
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
      const comparison = Comparison.of(expected, actual, {
        isExact: mode === "matches",
        isStrict: mode === "excludes",
      });
      const obstacles =
        textOfRows(actual) || request.columnOrder ? textObstacles(comparison, request.columnOrder) : [];
      if (obstacles.length > 0) return obstructed(comparison, obstacles);
      return mode === "excludes"
        ? exclusion(comparison, request)
        : pairing(comparison, request, expected.remembers);
    });
  const result = settledResult(plan, (one) => {
    const decision = decide(one);
    // Only a pass shows which of two exact fits was meant, and an exclusion's pass shows nothing.
    const hasFound =
      mode === "excludes" ? !decision.ok && !plan.tie?.isEven : decision.ok && actual.length > 0;
    return { decision, answer: decision.ok, hasFound };
  });
  if (!result) return doubtful(plan, () => [tieProblem(plan)]);
  result.decision.remember?.();
  return result.decision;
}

function exclusion(comparison: Comparison, request: CheckRequest): Decision {
  const { plan } = comparison.expected;
  const futile = futileColumns(comparison);
  if (futile.length > 0) return doubtful(plan, () => futile);
  const open = comparison.by("not ruled out", () => allMatches(comparison));
  const matches = open.length > 0 ? allMatches(comparison) : [];
  if (open.length > 0 && matches.length === 0) {
    const doubts = (): OwnProblem[] => doubtsIn(comparison, open, "not ruled out");
    return hasUnreadable(comparison) ? obstructed(comparison, doubts()) : doubtful(plan, doubts);
  }
  return decided(comparison, request, matches.length === 0, () => exclusionFindings(comparison, matches));
}

function pairing(comparison: Comparison, request: CheckRequest, remembers: boolean): Decision {
  const { mode, ordered } = request;
  const pair = (): Pairs => pairRows(comparison, ordered);
  const pairs = pair();
  if (isComplete(comparison, pairs, comparison.isExact)) {
    const remember = (): void => {
      pairs.forEach((other, row) => {
        comparison.remember(row, other);
      });
    };
    const passed = decided(comparison, request, true, () => pairedFindings(pairs));
    return remembers ? { ...passed, remember } : passed;
  }
  const tooFine = tooFineCells(comparison);
  if (tooFine.length > 0) return doubtful(comparison.expected.plan, () => tooFine);
  const lenient = comparison.hasMetDoubt ? comparison.by("some reading", pair) : pairs;
  if (!isComplete(comparison, lenient, comparison.isExact)) {
    return decided(comparison, request, false, () => mismatchFindings(comparison, pairs, mode, ordered));
  }
  const matches = Array.from(lenient, (actual, row) => ({ row, actual }));
  return doubtful(comparison.expected.plan, () => doubtsIn(comparison, matches, "some reading"));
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
        return error;
      }),
  };
}

/** Text that cannot be checked is the system's doing and not the table's, so it is a mismatch. */
function obstructed(comparison: Comparison, problems: readonly Problem[]): Decision {
  const error = (): TableMismatchError => obstacleError(comparison, problems);
  return { ok: false, diff: () => error().diff, error };
}

/** Other actual rows may leave no doubt, so `assertEventually` tries again. */
function doubtful({ sheet }: Plan, problems: () => readonly OwnProblem[]): Decision {
  const refuse = (): never => {
    throw sheet.problems.errorOf(problems());
  };
  return { ok: false, diff: refuse, error: refuse };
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
      message: `Pairing would try more than the limit of ${figure(LIMITS.pairs)} pairs. Add a column of plain values that tells the rows apart, or check them in order.`,
    });
  }
}

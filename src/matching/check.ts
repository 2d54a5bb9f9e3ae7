import type { Plan } from "../mapping/plan";
import type { CheckMode, TableDiff } from "../report/diff";
import type { TableMismatchError } from "../report/errors";
import { figure } from "../report/text";
import { OutOfBudget, UNPAIRED } from "../support/bipartite";
import { LIMITS } from "../support/limits";
import { HEADERS } from "../table/layout";
import { Comparison } from "./comparison";
import { diffOf } from "./differences";
import { type Expectations, readExpectations } from "./expectations";
import { exclusionFindings, type Finding, mismatchFindings, pairedFindings } from "./findings";
import { refuseFutileColumns } from "./futility";
import { mismatchError } from "./mismatch";
import { allMatches, pairInOrder, pairUnordered } from "./pairing";

/** How a check came out. A check that passes never pays for its explanation. */
export interface Outcome {
  readonly ok: boolean;
  diff(): TableDiff;
  error(): TableMismatchError;
}

export function expectationsFor(plan: Plan, mode: CheckMode): Expectations {
  if (mode !== "matches") requireRecords(plan);
  return readExpectations(
    plan,
    undefined,
    mode === "excludes" ? "A row that must not exist has nothing to remember." : undefined,
  );
}

export function requireRecords({ sheet }: Plan): void {
  if (sheet.records.length > 0) return;
  const message = "The table has headers but no rows, so it would check nothing. Add a row.";
  sheet.problems.add({ ...sheet.place(HEADERS), message });
}

/** Checks the actual rows against a table and, if all is well, stores what the table remembers. */
export function check(plan: Plan, actual: readonly unknown[], mode: CheckMode, ordered: boolean): Outcome {
  const comparison = new Comparison(expectationsFor(plan, mode), actual, mode === "excludes");
  const outcome = (ok: boolean, explain: () => Finding[]): Outcome => ({
    ok,
    diff: () => bounded(plan, () => diffOf(comparison, explain(), ok)),
    error: () => bounded(plan, () => mismatchError(comparison, explain(), mode)),
  });

  if (mode === "excludes") {
    refuseFutileColumns(comparison);
    const matches = bounded(plan, () => allMatches(comparison));
    return outcome(matches.length === 0, () => exclusionFindings(comparison, matches));
  }
  const pairs = bounded(plan, () => (ordered ? pairInOrder(comparison) : pairUnordered(comparison)));
  if (pairs.includes(UNPAIRED) || (mode === "matches" && actual.length > pairs.length)) {
    return outcome(false, () => mismatchFindings(comparison, pairs, mode, ordered));
  }
  if (comparison.expected.remembers)
    pairs.forEach((other, row) => {
      comparison.remember(row, other);
    });
  return outcome(true, () => pairedFindings(pairs));
}

/** Turns a search that went past the limit into a problem of the table. */
export function bounded<T>({ sheet }: Plan, search: () => T): T {
  try {
    return search();
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error;
    throw sheet.problems.fatal({
      ...sheet.place(HEADERS),
      message: `Pairing would try more than the limit of ${figure(LIMITS.pairs)} pairs. Add a column of plain values that tells the rows apart, or check them in order.`,
    });
  }
}

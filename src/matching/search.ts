import { type Plan, requireOneRecord } from "../mapping/plan";
import { figure } from "../report/text";
import { UNPAIRED } from "../support/bipartite";
import { bounded, requireRecords } from "./check";
import { Comparison } from "./comparison";
import { readExpectations } from "./expectations";
import { type Finding, mismatchFindings } from "./findings";
import { refuseFutileColumns } from "./futility";
import { mismatchError } from "./mismatch";
import { allMatches } from "./pairing";

/** The one actual row that matches the table's one row. */
export function findRow(plan: Plan, actual: readonly unknown[]): unknown {
  requireOneRecord(plan, "To find several, use filter.");
  return bounded(plan, () => {
    const comparison = new Comparison(readExpectations(plan), actual, true);
    const matches = allMatches(comparison);
    if (matches.length === 0) {
      throw mismatchError(
        comparison,
        mismatchFindings(comparison, Int32Array.of(UNPAIRED), "contains", false),
        "contains",
      );
    }
    if (matches.length > 1) {
      const found = matches.map((match): Finding => ({ status: "unexpected", actual: match.actual }));
      const summary = `${figure(matches.length)} rows match, but exactly one must. Add a column that tells them apart.`;
      throw mismatchError(comparison, [{ status: "ok", row: 0 }, ...found], "matches", summary);
    }
    comparison.remember(0, matches[0].actual);
    return actual[matches[0].actual];
  });
}

/** The actual rows that match any row of the table, in their own order. */
export function filterRows(plan: Plan, actual: readonly unknown[]): unknown[] {
  requireRecords(plan);
  const expected = readExpectations(
    plan,
    undefined,
    "A filter may match many rows, so it cannot remember one value.",
  );
  const comparison = new Comparison(expected, actual, true);
  refuseFutileColumns(comparison);
  const matched = new Set(bounded(plan, () => allMatches(comparison)).map((match) => match.actual));
  return actual.filter((_, index) => matched.has(index));
}

// An edit is worked out from the actual rows as they are now, which a `finally` or a hook may have changed since the check.
import { deepEqual } from "../../base/support/deep-equal";
import { NoValue } from "../../rows/classes/no-value";
import { runCheck } from "../asserting/check";
import { keepMismatchDetails, type MismatchDetails } from "../asserting/mismatch-details";
import { Declined } from "./proposal";

/** Only the values that would be written count. A change inside one, or in a child, shows in the next round. */
export function refuseChangedRows({ comparison, findings, request }: MismatchDetails): void {
  const { plan } = comparison.expected;
  const isAsBefore = plan.call.run(() => {
    const outcome = runCheck(plan, comparison.actual, request);
    const now = outcome.ok ? undefined : keepMismatchDetails().get(outcome.error().diff)?.comparison;
    const isKept = (row: number | undefined, column: number, actual: number): boolean => {
      const [before, after] = [comparison, now].map((one) => one?.values[column][actual]);
      if (before instanceof NoValue ? after instanceof NoValue : deepEqual(before, after)) return true;
      return row !== undefined && comparison.judge(row, column, actual) === true;
    };
    return (
      now !== undefined &&
      findings.every(
        ({ row, actual }) =>
          actual === undefined || comparison.values.every((_, column) => isKept(row, column, actual)),
      )
    );
  });
  if (isAsBefore) return;
  throw new Declined(
    "The actual rows have changed since the check, as by a clean-up. Give the check a copy of each row, or correct the table by hand.",
  );
}

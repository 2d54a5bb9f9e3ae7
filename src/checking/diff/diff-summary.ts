// A diff in words: the count above its grid, and the remarks below it.
import type { RowDiff, TableDiff } from "../../base/report/diff";
import type { Problem } from "../../base/report/problem";
import { count, formatNumber } from "../../base/report/text";

const VERBS: readonly (readonly [RowDiff["status"], one: string, many: string])[] = [
  ["different", "differs", "differ"],
  ["missing", "is missing", "are missing"],
  ["unexpected", "is unexpected", "are unexpected"],
  ["misplaced", "is out of order", "are out of order"],
  ["forbidden", "should not be there", "should not be there"],
];

export function summaryOf({ rows }: TableDiff): string {
  const totals = VERBS.map(([status, one, many]) => ({
    // One actual row may be forbidden by several of the table's.
    total: new Set(rows.filter((row) => row.status === status).map((row) => row.actualIndex ?? row)).size,
    one,
    many,
  }));
  return totals
    .filter(({ total }) => total > 0)
    .map(
      ({ total, one, many }, i) =>
        `${i === 0 ? count(total, "row") : formatNumber(total)} ${total === 1 ? one : many}`,
    )
    .join(", ");
}

export function remarksOn(row: RowDiff, noun: string, actualCount: number): readonly Problem[] {
  const { status, actualIndex } = row;
  if (status === "ok" || status === "different" || status === "unexpected") return row.differences;
  return [{ ...row, message: remarkOn(status, actualIndex, noun, actualCount) }];
}

/** Where one table row stands for many actual ones, each remark says which it is about. */
export function remarksOnEach(row: RowDiff, noun: string, actualCount: number): readonly Problem[] {
  const which = `the ${noun} found as number ${formatNumber((row.actualIndex ?? 0) + 1)} of ${formatNumber(actualCount)}`;
  if (row.status === "unexpected") return [{ message: `Unexpected: ${which} is like no row of the table` }];
  if (row.status !== "different") return remarksOn(row, noun, actualCount);
  return row.differences.map((difference) => ({
    ...difference,
    message: `${difference.message} (in ${which})`,
  }));
}

/** What is said of a whole row or child. */
export function remarkOn(
  status: "missing" | "misplaced" | "forbidden",
  actual: number | undefined,
  noun: string,
  total: number,
): string {
  const position = `number ${formatNumber((actual ?? 0) + 1)} of ${formatNumber(total)}`;
  switch (status) {
    case "missing":
      return `Missing: no ${noun} is like this row${total === 0 ? ", since none was found at all" : ""}`;
    case "misplaced":
      return `Out of order: this ${noun} was found as ${position}`;
    case "forbidden":
      return `Should not be there: the ${noun} found as ${position} is like this row`;
  }
}

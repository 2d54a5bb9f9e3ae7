import type { Place } from "./problem";

/** What a check asks of the actual rows: exactly these, at least these, none of these, or that each is like one of these. */
export type CheckMode = "matches" | "contains" | "excludes" | "every";

/** The outcome of a check, as data. */
export interface TableDiff<Actual = unknown> {
  /** Whether the check passed. */
  readonly ok: boolean;
  /** The table's rows in their order, and the actual rows that should not be there. */
  readonly rows: readonly RowDiff<Actual>[];
}

/** A table row, an actual row, or a pair of them. Its place is the table row's. */
export interface RowDiff<Actual = unknown> extends Place {
  /**
   * - `ok`: the table row is satisfied.
   * - `different`: it has no match, and `actual` is the nearest row.
   * - `missing`: it has no match, and no actual row is near.
   * - `misplaced`: its match is out of order.
   * - `unexpected`: `actual` is not in the table.
   * - `forbidden`: `actual` matches the table row, and must not.
   */
  readonly status: "ok" | "different" | "missing" | "misplaced" | "unexpected" | "forbidden";
  readonly actual?: Actual;
  /** Where `actual` is among the actual rows, from 0. */
  readonly actualIndex?: number;
  /** The cells that do not match, in a `different` row. */
  readonly differences: readonly CellDifference[];
}

/** A cell that the actual value does not match. */
export interface CellDifference extends Place {
  readonly header: string;
  /** The text of the cell. */
  readonly text: string;
  /** The value that was found. */
  readonly actual: unknown;
  /** Such as `Balance: expected 250.00, got 205.00`. */
  readonly message: string;
  /** What a getter, `read`, `equals` or `check` threw. */
  readonly cause?: unknown;
}

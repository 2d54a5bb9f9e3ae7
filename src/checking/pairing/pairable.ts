import { Budget } from "../../base/support/bipartite";
import type { ActualValues } from "./actual-values";
import type { Expectations } from "./expectations";

/** Which pairs of rows count: those that match, also those that match in some reading, or all that are not ruled out. */
export type PairRule = "match" | "some reading" | "not ruled out";

/** What pairing needs of a comparison, which in turn pairs children. */
export interface Pairable {
  readonly expected: Expectations;
  readonly rowCount: number;
  readonly actual: readonly unknown[];
  readonly found: ActualValues;
  readonly isExact: boolean;
  readonly pairRule: PairRule;
  fits(row: number, actual: number): boolean;
  /** The children of all rows beside those of all actual rows. */
  allChildren(kind: number): Pairable;
  /** Runs a search, which counts the pairs that it tries. */
  searching<T>(search: (budget: Budget) => T): T;
}

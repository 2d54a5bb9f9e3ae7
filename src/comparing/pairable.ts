import type { Lack } from "../classes/model-value";
import type { Expectations } from "./expectations";
import type { Twin } from "./twins";

/** Which pairs of rows count: those that match, also those that match in some reading, or all that are not ruled out. */
export type Standard = "match" | "some reading" | "not ruled out";

/** What pairing needs of a comparison, which in turn pairs children. */
export interface Pairable {
  readonly expected: Expectations;
  readonly rowCount: number;
  readonly actual: readonly unknown[];
  /** For each column, the value of each actual row. */
  readonly values: readonly (readonly unknown[])[];
  readonly standard: Standard;
  fits(row: number, actual: number): boolean;
  twinOf(lack: Lack): Twin | undefined;
}

// The two reaches into Cypress itself.
import { TableError } from "../../base/report/errors";
import type { Problem, ProblemCode } from "../../base/report/problem";
import { spec } from "./globals";

/** What is wrong whatever the actual rows are. They can tell which way a table runs, and so which cells are headers. */
const OF_THE_TABLE_ALONE: readonly (ProblemCode | undefined)[] = [
  "malformed-table",
  "encoding",
  "dropped-column",
  "unfilled-placeholder",
  "unknown-column",
  "ambiguous-column",
  "missing-column",
  "bad-cell",
  "empty-cell",
  "unknown-expression",
];

/** A table with no place may have come from the page, and a parser that threw may have asked the application. */
function isFinal({ code, location, cause }: Problem): boolean {
  return OF_THE_TABLE_ALONE.includes(code) && location !== undefined && cause === undefined;
}

/**
 * Makes `should` give up at once on a table that only an edit of the feature can mend. It does so for an error whose
 * undocumented `retry` is false. Should Cypress drop that, the same error would only come later.
 */
export function stopRetriesOfWrongTables(): void {
  Object.defineProperty(TableError.prototype, "retry", {
    configurable: true,
    get(this: Partial<TableError>): false | undefined {
      return this.problems?.some(isFinal) ? false : undefined;
    },
    set(this: TableError, value: unknown): void {
      Object.defineProperty(this, "retry", { value, configurable: true, writable: true });
    },
  });
}

/**
 * Has `listener` called with what a command has thrown. A test's `err` is only a copy, and a listener for the documented
 * event `fail` must either swallow each failure or overrule a listener of the user's that does.
 */
export function onFailedCommand(listener: (error: unknown) => void): void {
  spec.Cypress.on("command:failed", (_, error) => {
    listener(error);
  });
}

/** For a mismatch of which `onFailedCommand` has not told. */
export const MISSED_MISMATCH: string =
  "A table differs, but Cypress named no command that failed on it, so no edit can be worked out. Check it inside then() or should().";

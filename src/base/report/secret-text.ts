// What is printed in place of a secret.
import { types } from "../support/platform";
import { isArray, isThenable } from "../support/values";

/** The same for every secret, so that it tells no length. */
export const MASK = "(secret)";

/** The remedy that works where any other would have to show the value. */
export const HOW_TO_SEE = "To see more, take secret off the column for one run.";

const VALUELESS =
  /^(?:\[(?:not\s+)?\[?(?:null|blank|empty|absent|any|uuid|sequence|(?:recall|remember)\s+[\p{L}\p{N}_ .-]+)\]?\])?$/iu;

/** Whether a cell tells nothing of a value, so that it may be shown in a secret column. */
export function holdsNoValue(cell: string): boolean {
  return VALUELESS.test(cell);
}

/** A cell of a secret column, as it may be shown. */
export function masked(cell: string): string {
  return holdsNoValue(cell) ? cell : MASK;
}

/** What may be said of a value that may have a secret in it: `text`, `a number`. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === "string") return "text";
  if (typeof value !== "object") return `a ${typeof value}`;
  if (isThenable(value)) return "a promise";
  return isArray(value) ? "an array" : types.isDate(value) ? "a Date" : "an object";
}

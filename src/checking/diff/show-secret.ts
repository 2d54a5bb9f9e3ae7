// What a failure says in place of a secret's value.
import { HOW_TO_SEE, kindOf, MASK } from "../../base/report/secret-text";
import { isNothing } from "../../base/support/values";
import { Failure, MissingProperty, Unreadable } from "../../rows/classes/no-value";
import type { Binding } from "../../rows/planning/plan";

/** Two different values never print alike. */
export const ANOTHER_SECRET = "(another secret)";

/** Each reading's spelling would show the secret. */
export const SPELL_IT_OUT: string =
  "To see how to write each reading, take secret off the column for one run.";

export const TWO_READINGS: string = `The cell can be read in two ways. ${SPELL_IT_OUT}`;

/** The mask for an actual value, with its type if that is not the column's. It is undefined where there is no value to hide. */
export function maskFor(value: unknown, { column: { codec } }: Binding): string | undefined {
  if (isNothing(value) || value instanceof MissingProperty) return undefined;
  if (value instanceof Failure) return value instanceof Unreadable ? "(secret, unreadable)" : undefined;
  try {
    if (codec.holds(value)) return MASK;
  } catch {
    // A user's type need not cope with a value of another.
  }
  return `(secret, ${kindOf(value)})`;
}

/** Why an actual value could not be had or compared. */
export function failureInWords(failure: Failure, { column, isSecret, secrecy }: Binding): string {
  const { message } = failure.fault;
  if (!isSecret) return secrecy?.known.maskedInMessage(message) ?? message;
  if (!(failure instanceof Unreadable)) return `reading or comparing the secret failed. ${HOW_TO_SEE}`;
  return failure.isWaiting
    ? "the actual text has no data for the secret, as if it were still loading"
    : `the actual text cannot be read as ${column.codec.name}. ${HOW_TO_SEE}`;
}

/** Text that holds whole rows, whose secrets no column has read. */
export function isJsonText(value: unknown): value is string {
  return typeof value === "string" && /^\s*(?:\[\s*)?\{\s*"/.test(value);
}

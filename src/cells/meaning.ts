import type { Moment } from "./time/moment";

/** `undefined` is "neither": the question does not apply to the value, so `[not ...]` fails as well. */
export type Verdict = boolean | undefined;

/** Reduces an actual value to a primitive, so that rows can be looked up instead of searched for. */
export type Keyer = (actual: unknown) => unknown;

/** What a cell says. Building takes its `value` and checking asks its `test`, so the two cannot drift apart. */
export interface Meaning {
  /** `NO_VALUE` for a cell that can only check. */
  readonly value: unknown;
  test(actual: unknown): Verdict;
  /** Whether the test is also put to a property that the actual row lacks, as `undefined`. */
  readonly allowsLack?: boolean;
  /** Every value that passes the test has `keyOf(value) === key`. */
  readonly keyOf?: Keyer;
  readonly key?: unknown;
  /** Negative where `actual` comes before this value, and positive where after. */
  order?(actual: unknown): number | undefined;
  /** The stretch of time that a date stands for. */
  readonly moment?: Moment;
  /** The values of the cell's expressions, to show beside it. */
  readonly note?: string;
  /** The names that the cell remembers, and how to get their values from an actual value that passed. */
  readonly captures?: readonly Capture[];
}

export interface Capture {
  readonly name: string;
  pick(actual: unknown): unknown;
}

export const NO_VALUE: unique symbol = Symbol("no value");

export function check(test: (actual: unknown) => Verdict): Meaning {
  return { value: NO_VALUE, test };
}

const itself: Keyer = (actual) => actual;

// A large table has a meaning for each cell, so the usual ones share their functions instead of closing over values.
function isSame(this: Meaning, actual: unknown): boolean {
  return actual === this.value;
}

/** The order of numbers, or of bigints, against the meaning's value. */
export function numericOrder(this: Meaning, actual: unknown): number | undefined {
  if (typeof actual !== typeof this.value) return undefined;
  const [a, b] = [actual as number, this.value as number];
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : undefined;
}

/** Matches this very value. */
export function strictly(value: unknown): Meaning {
  return { value, keyOf: itself, key: value, test: isSame };
}

/** Matches this very number, and knows the order of others of its type. */
export function strictNumber(value: unknown): Meaning {
  return { value, keyOf: itself, key: value, test: isSame, order: numericOrder };
}

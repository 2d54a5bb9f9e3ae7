import { composed } from "../support/names";
import type { Moment } from "./time/moment";
import { incomparable, type Verdict } from "./verdict";

/** Reduces actual values to primitives, so that rows can be looked up instead of searched for. */
export interface Keyer {
  keyOf(actual: unknown): unknown;
  /** Between two such values, different keys mean `false`, and never "neither". It is not asked of null or undefined. */
  isSure(value: unknown): boolean;
}

/** What a cell says. Building takes its `value` and checking asks its `test`, so the two cannot drift apart. */
export interface Meaning {
  /** `NO_VALUE` for a cell that can only check. */
  readonly value: unknown;
  test(actual: unknown): Verdict;
  /** Whether the test is also put to a property that the actual row lacks, as `undefined`. */
  readonly allowsLack?: boolean;
  /** Whether the test passes for not finding something. */
  readonly negates?: boolean;
  /** Every value that passes the test has this `key`. */
  readonly keyer?: Keyer;
  readonly key?: unknown;
  /** Negative where `actual` comes before this value, and positive where after. */
  order?(actual: unknown): number | undefined;
  /** The stretch of time that a date stands for. */
  readonly moment?: Moment;
  /** What the items of a list say. */
  readonly items?: readonly Meaning[];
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

export function isSure(keyer: Keyer, value: unknown): boolean {
  return value === null || value === undefined || keyer.isSure(value);
}

/** Keys each value by itself. */
export function selfKeyer(isSure: Keyer["isSure"]): Keyer {
  return { keyOf: (actual) => actual, isSure };
}

const ANYTHING: Keyer = selfKeyer(() => true);
const TEXTS: Keyer = selfKeyer((value) => typeof value === "string" && composed(value) === value);
const NUMBERS: Keyer = selfKeyer((value) => typeof value === "number" && !Number.isNaN(value));
const BIGINTS: Keyer = selfKeyer((value) => typeof value === "bigint");
const BOOLEANS: Keyer = selfKeyer((value) => typeof value === "boolean");

function keyerOf(value: unknown): Keyer {
  if (typeof value === "string") return TEXTS;
  return typeof value === "number" ? NUMBERS : typeof value === "bigint" ? BIGINTS : BOOLEANS;
}

// A large table has a meaning for each cell, so the usual ones share their functions instead of closing over values.
function isIdentical(this: Meaning, actual: unknown): Verdict {
  return actual === this.value;
}

function isSame(this: Meaning, actual: unknown): Verdict {
  const { value } = this;
  if (actual === value) return true;
  if (typeof actual !== typeof value || Number.isNaN(actual)) return incomparable(actual);
  return typeof actual === "string" && composed(actual) === composed(value as string) ? undefined : false;
}

/** The order of numbers, or of bigints, against the meaning's value. */
export function numericOrder(this: Meaning, actual: unknown): number | undefined {
  if (typeof actual !== typeof this.value) return undefined;
  const [a, b] = [actual as number, this.value as number];
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : undefined;
}

/** Matches this very value, and takes all else for different, as a marker does. */
export function identically(value: unknown): Meaning {
  return { value, keyer: ANYTHING, key: value, test: isIdentical };
}

/** Matches this very text or boolean. Of another type, or of the same letters otherwise composed, it says neither. */
export function strictly(value: unknown): Meaning {
  return { value, keyer: keyerOf(value), key: value, test: isSame };
}

/** As `strictly`, for a number or a bigint, and it knows the order of others of its type. */
export function strictNumber(value: unknown): Meaning {
  return { value, keyer: keyerOf(value), key: value, test: isSame, order: numericOrder };
}

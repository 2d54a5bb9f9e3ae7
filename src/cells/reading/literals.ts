// The meanings of primitive values.
import { composed } from "../../base/support/names";
import type { Keyer, Meaning } from "./meaning";
import { incomparable, type Verdict } from "./verdict";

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

import { deepEqual, libraryInstant } from "../support/deep-equal";
import { isArray, isObject, isPlainObject } from "../support/values";
import { identically, strictly } from "./literals";
import type { Keyer, Meaning } from "./meaning";
import { incomparable, type Verdict } from "./verdict";

const DEEPEST = 3;
const WIDEST = 20;

/** Equal values have equal outlines, and most unequal ones do not. */
function outline(value: unknown, depth: number): string {
  if (!isObject(value)) return typeof value === "function" ? "" : String(value);
  const instant = libraryInstant(value);
  if (instant !== undefined) return instant;
  if (
    depth === 0 ||
    Object.prototype.toString.call(value) !== `[object ${isArray(value) ? "Array" : "Object"}]`
  ) {
    return "";
  }
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return keys
    .sort()
    .slice(0, WIDEST)
    .map((key) => outline(value[key], depth - 1))
    .join();
}

/** Whether all that an outline looks at is plain data, which has no other form. */
function isPlain(value: unknown, depth: number): boolean {
  if (!isObject(value))
    return typeof value !== "function" && (typeof value !== "number" || Number.isFinite(value));
  if (!isArray(value) && !isPlainObject(value)) return false;
  return depth === 0 || Object.values(value).every((part) => part !== undefined && isPlain(part, depth - 1));
}

const OUTLINES: Keyer = {
  keyOf: (actual) => outline(actual, DEEPEST),
  isSure: (value) => isObject(value) && isPlain(value, DEEPEST),
};

/** Matches by content. */
export function deeply(value: unknown): Meaning {
  if (value === null) return identically(null);
  if (!isObject(value)) return strictly(value);
  const test = (actual: unknown): Verdict =>
    isObject(actual) ? deepEqual(value, actual) : incomparable(actual);
  return isArray(value) || isPlainObject(value)
    ? { value, test, keyer: OUTLINES, key: OUTLINES.keyOf(value) }
    : { value, test };
}

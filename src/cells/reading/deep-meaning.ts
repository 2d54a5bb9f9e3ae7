import { deepEqual, mayBeEqual, libraryInstant } from "../../base/support/deep-equal";
import { composed } from "../../base/support/names";
import { types } from "../../base/support/platform";
import {
  type Bag,
  isArray,
  isObject,
  isPlainObject,
  itemsOf,
  plainText,
  tagOf,
} from "../../base/support/values";
import { identically, strictly } from "./literals";
import type { Keyer, Meaning } from "./meaning";
import { incomparable, type Verdict } from "./verdict";

const DEEPEST = 3;
const WIDEST = 20;

/** Equal values have equal outlines, and most unequal ones do not. */
function outline(value: unknown, depth: number): string {
  if (!isObject(value)) return String(value);
  const instant = libraryInstant(value);
  if (instant !== undefined) return instant;
  if (depth === 0 || tagOf(value) !== `[object ${isArray(value) ? "Array" : "Object"}]`) {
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
  if (typeof value === "string") return composed(value) === value;
  if (!isObject(value))
    return typeof value !== "function" && (typeof value !== "number" || Number.isFinite(value));
  if (!isArray(value) && !isPlainObject(value)) return false;
  return depth === 0 || Object.values(value).every((part) => part !== undefined && isPlain(part, depth - 1));
}

const OUTLINES: Keyer = {
  keyOf: (actual) => outline(actual, DEEPEST),
  isSure: (value) => isObject(value) && isPlain(value, DEEPEST),
};

/** Deeper data is only compared as it is, which spares the stack. */
const DEEPEST_ALIKE = 50;

/** Whether two values differ only in the types of their parts, as `{ id: 1 }` and `{ id: "1" }` do. */
function isAlike(expected: unknown, actual: unknown, depth: number): boolean {
  if (expected === actual) return true;
  if (depth > DEEPEST_ALIKE || [expected, actual].some((one) => one === null || one === undefined))
    return false;
  if (!isArray(expected) && !isPlainObject(expected)) {
    const isOtherType = typeof expected !== typeof actual || typeof expected === "string";
    if (!isOtherType) return mayBeEqual(expected, actual);
    return (
      !isArray(actual) &&
      !isPlainObject(actual) &&
      composed(plainText(expected) ?? "") === composed(plainText(actual) ?? " ")
    );
  }
  if (!isObject(actual)) return false;
  if (ArrayBuffer.isView(actual)) return true;
  const parts = (
    types.isMap(actual) ? Object.fromEntries(actual as Map<string, unknown>) : (itemsOf(actual) ?? actual)
  ) as Bag;
  const keys = new Set([...Object.keys(expected), ...Object.keys(parts)]);
  return (
    isArray(expected) === isArray(parts) &&
    [...keys].every((key) => isAlike((expected as Bag)[key], parts[key], depth + 1))
  );
}

/** Matches by content. */
export function deeply(value: unknown): Meaning {
  if (!isObject(value)) return value === null ? identically(null) : strictly(value);
  const test = (actual: unknown): Verdict => {
    if (!isObject(actual)) return incomparable(actual);
    return deepEqual(value, actual) || (isAlike(value, actual, 0) ? undefined : false);
  };
  return isArray(value) || isPlainObject(value)
    ? { value, test, keyer: OUTLINES, key: OUTLINES.keyOf(value) }
    : { value, test };
}

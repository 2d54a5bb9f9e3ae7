// The second reading of an actual value: what it would be, had the system given it as the column's type.
import { types } from "../../base/support/platform";
import {
  isArray,
  isNothing,
  isObject,
  isPlainObject,
  itemsOf,
  ownText,
  plainText,
} from "../../base/support/values";
import { type Codec, neutral, type Scope } from "../../cells/reading/codec";
import type { Meaning } from "../../cells/reading/meaning";
import { numericValue } from "../../cells/types/numbers/decimal";
import { keysIn, linkOf, onKeys, typeOfKeys } from "../../cells/types/reference";
import { millisecondsOf } from "../../cells/types/time/actual-time";
import { typeOfValue } from "../../cells/types/untyped/value-types";
import { uuidIn } from "../../cells/types/uuid";

/** Whether a value of which a cell says "neither" is another value than the cell's, in whichever way it is read. */
export function isSurelyOther(meaning: Meaning, value: unknown, codec: Codec, scope: Scope): boolean {
  if (value === null || value === undefined) return true;
  if (codec.byType) return isOtherWithoutType(meaning, value, 0);
  if (linkOf(codec)) {
    const keys = keysIn(value, codec);
    const isKeyed = (itemsOf(keys) ?? [keys]).every((key) => key !== undefined);
    return isKeyed && isSurelyOther(onKeys(meaning, codec), keys, typeOfKeys(codec), scope);
  }
  // Text such as 02134 or 12.50 says more than the number that it became.
  if (typeof value === "number" && typeof meaning.value === "string" && Number(meaning.value) === value)
    return false;
  try {
    if (["text", "number", "choice"].includes(codec.kind) && (isArray(value) || isPlainObject(value))) {
      // Data may wrap the value, but only one that it holds.
      const isOther = (part: unknown): boolean =>
        !isObject(part) &&
        meaning.test(part) !== true &&
        (meaning.test(part) === false || isSurelyOther(meaning, part, codec, scope));
      if (ownText(value) === undefined || isArray(value)) return Object.values(value).every(isOther);
    }
    const other = converted(value, codec, scope);
    const verdict = meaning.test(other);
    return verdict === false || (verdict === undefined && other === null);
  } catch {
    return false;
  }
}

const DEEPEST_WRAPPER = 4;

/** Data may wrap the value. A word is no number or date, though it may be a name for 0, 1 or a boolean. */
function isOtherWithoutType(meaning: Meaning, value: unknown, depth: number): boolean {
  const parts = itemsOf(value) ?? (isPlainObject(value) ? Object.values(value) : undefined);
  if (parts)
    return (
      depth < DEEPEST_WRAPPER &&
      !isObject(meaning.value) &&
      parts.every((part) => isOtherWithoutType(meaning, part, depth + 1))
    );
  const verdict = meaning.test(value);
  const isWord = typeof meaning.value === "string" && !/\d/.test(meaning.value);
  const isNumberOrDate =
    ["number", "exact", "date"].includes(typeOfValue(value)) && value !== 0 && value !== 1;
  return verdict === false || (verdict === undefined && isWord && isNumberOrDate);
}

/** Null for what stands for no value, such as `n/a` among numbers, and the value itself where nothing is certain. */
function converted(value: unknown, codec: Codec, scope: Scope): unknown {
  const { item, kind } = codec;
  if (item) {
    const items = itemsOf(value)?.map((one) => converted(one, item, scope));
    if (!items) return value === "" ? null : value;
    return types.isSet(value) ? new Set(items) : items;
  }
  if (isNothing(value) || Number.isNaN(millisecondsOf(value) ?? value)) return null;
  const isWord = typeof value === "string" && /^[ -/:-~]*$/.test(value);
  if (kind === "uuid") return asUuid(value);
  if (kind === "instant" || kind === "day" || kind === "time") {
    if (isWord) return null;
    if (kind !== "time" && !codec.timeOf) return value;
  }
  if (kind === "number") return isWord ? null : asNumber(value, codec);
  if (kind === "data" && typeof value !== "string") return isObject(value) ? value : plainText(value);
  const text =
    kind === "text" && (types.isDate(value) || ArrayBuffer.isView(value)) ? undefined : plainText(value);
  if (text === undefined) return value;
  const parsed = codec.parse(text, neutral(scope));
  if (kind === "custom") return isSameText(plainText(parsed), text) ? parsed : value;
  return kind === "data" && isWord && parsed === value ? null : parsed;
}

/** A parser that reads `ff` as 255 would read `255` as another number, so only one that changes nothing is trusted. */
function isSameText(a: string | undefined, b: string): boolean {
  return a === b || (numericValue(a)?.equals(numericValue(b) ?? NaN) ?? false);
}

/** The length of a UUID in base 64, which is the shortest that text can spell one. */
const SHORTEST_UUID = 22;

function asUuid(value: unknown): unknown {
  const other = uuidIn(plainText(value) ?? "");
  return other ?? (typeof value === "string" && value.length < SHORTEST_UUID ? null : value);
}

function asNumber(value: unknown, codec: Codec): unknown {
  const number = codec.holds(value) ? undefined : numericValue(value);
  if (!number) return value;
  if (codec.holds(0)) return number.toNumber();
  return number.isInteger() && number.e < 1000 ? BigInt(number.toFixed()) : null;
}

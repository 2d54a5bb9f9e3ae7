// The option coerce: values as a database driver or a form post gives them, in the types of their columns.
import { type Codec, neutral, type Scope } from "../cells/codec";
import { Fault } from "../report/fault";
import { types } from "../support/platform";
import { isArray, isNothing, isObject, itemsOf } from "../support/values";
import { parseJson } from "../types/json";
import { numericValue } from "../types/numbers/decimal";
import { toNumber } from "../types/numbers/number";
import { KeyOnly, linkOf } from "../types/reference";

/** The scope in which a column's actual values are read. Only the time zone is the table's. */
export function coercing(scope: Scope): Scope {
  return { ...neutral(scope), expressions: undefined, readDatum: coerced };
}

/** What cannot be converted stays as it is, so that a cell says "neither" of it. */
export function coerced(value: unknown, codec: Codec, scope: Scope): unknown {
  try {
    if (codec.item) return asList(value, codec, codec.item, scope);
    if (isNothing(value) || codec.kind === "text") return value;
    const key = linkOf(codec)?.key;
    if (key) return asKey(value, key.codec, scope);
    // These hold text too, but what they hold is what they have read.
    const readsAnyText = codec.kind === "data" || codec.kind === "custom";
    if (readsAnyText && typeof value === "string") return codec.parse(value, scope);
    if (codec.holds(value)) return value;
    const number = byValue(value, codec);
    return number ?? (typeof value === "string" ? codec.parse(value, scope) : value);
  } catch {
    // As Postgres prints a boolean. A type's own words come first.
    const isFlag = (value === "t" || value === "f") && codec.kind === "choice" && codec.holds(value === "t");
    return isFlag ? value === "t" : value;
  }
}

function asKey(value: unknown, codec: Codec, scope: Scope): unknown {
  if (isObject(value) && !(value instanceof KeyOnly)) return value;
  return new KeyOnly(coerced(value instanceof KeyOnly ? value.key : value, codec, scope));
}

/** The same number as the type holds it, if it can without losing a digit. */
function byValue(value: unknown, codec: Codec): unknown {
  // Among dates and choices, digits in text have readings of their own.
  const exact = codec.kind === "number" || typeof value !== "string" ? numericValue(value) : undefined;
  if (!exact || exact.e > LONGEST_NUMBER) return undefined;
  const isSure = typeof value !== "number" || Number.isSafeInteger(value);
  const whole = exact.isInteger() && isSure ? BigInt(exact.toFixed()) : undefined;
  if (whole !== undefined && codec.holds(whole)) return whole;
  const number = toNumber(exact.toString(), "");
  if (codec.holds(number)) return number;
  return (number === 0 || number === 1) && codec.holds(number === 1) ? number === 1 : undefined;
}

const LONGEST_NUMBER = 1000;

function asList(value: unknown, codec: Codec, item: Codec, scope: Scope): unknown {
  if (value === "") return [];
  const items = typeof value === "string" ? itemsIn(value, item) : itemsOf(value);
  if (!items) return typeof value === "string" ? codec.parse(value, scope) : value;
  // An item of a JSON array has been read already.
  const converted =
    item.kind === "data" && typeof value === "string" ? items : items.map((one) => coerced(one, item, scope));
  return types.isSet(value) ? new Set(converted) : converted;
}

const POSTGRES_ITEM = /(?:"((?:[^"\\]|\\.)*)"|([^",{}]+))(?:,(?!$)|$)/sy;

/** The items of an array in JSON, as SQLite aggregates one, or in braces, as Postgres prints one. */
function itemsIn(text: string, item: Codec): readonly unknown[] | undefined {
  if (/^\s*\[\s*(?:[-\d"[\]{]|true|false|null)/.test(text)) {
    const array = parseJson(text);
    return isArray(array) ? array : undefined;
  }
  if (!/^\{.*\}$/s.test(text) || item.kind === "data") return undefined;
  const [inner, items] = [text.slice(1, -1), [] as unknown[]];
  for (POSTGRES_ITEM.lastIndex = 0; POSTGRES_ITEM.lastIndex < inner.length;) {
    const match = POSTGRES_ITEM.exec(inner) as (string | undefined)[] | null;
    if (!match) throw new Fault("It is no flat array.");
    items.push(match[2] === "NULL" ? null : (match[2] ?? match[1]?.replace(/\\(.)/gs, "$1")));
  }
  return items;
}

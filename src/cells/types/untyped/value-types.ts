// The types that a cell without one may be read as.
import { types } from "../../../base/support/platform";
import { isArray, isObject, isPlainObject, ownText } from "../../../base/support/values";
import { parseJson } from "../json";
import { numericValue } from "../numbers/decimal";
import { millisecondsOf, momentOf } from "../time/actual-time";

export type ValueType = "text" | "number" | "exact" | "boolean" | "date" | "list" | "data";

export function typeOfValue(value: unknown): ValueType {
  if (typeof value === "string") return "text";
  if (typeof value === "number") return "number";
  if (typeof value === "boolean") return "boolean";
  if (typeof value === "bigint") return "exact";
  if (!isObject(value)) return "data";
  if (value instanceof Date) return "date";
  if (isArray(value) || types.isSet(value)) return "list";
  if (millisecondsOf(value) !== undefined || momentOf(value, "UTC")) return "date";
  // The digits of an id that is an object, as Mongo's are, say no number.
  return !isPlainObject(value) && numericValue(value) && !/^\w{24}$/.test(ownText(value) ?? "")
    ? "exact"
    : "data";
}

const DEEPEST = 8;

/** A library's collection or document as the JSON that it gives of itself. All else is kept as it is. */
export function asData(value: unknown, depth: number = 0): unknown {
  if (!isObject(value) || value instanceof Date || depth > DEEPEST) return value;
  if (isArray(value) || isPlainObject(value)) {
    const entries = Object.entries(value);
    const parts = entries.map(([, part]) => asData(part, depth + 1));
    if (parts.every((part, at) => Object.is(part, entries[at][1]))) return value;
    return isArray(value) ? parts : Object.fromEntries(entries.map(([key], at) => [key, parts[at]]));
  }
  const { toJSON } = value as { toJSON?: () => unknown };
  const hasJson = typeof toJSON === "function" && !ArrayBuffer.isView(value) && typeOfValue(value) === "data";
  return hasJson ? asData(toJSON.call(value), depth + 1) : value;
}

/** `007` and `+47…` say more than the number that they would become, so they are codes. */
export function isCode(text: string): boolean {
  return /^[-−]?0\d|^\+\d{7}/.test(text);
}

/** The cell as JSON, where it is exactly an object, an array or a quoted text. */
export function jsonIn(text: string): unknown {
  if (!'{["'.includes(text[0]) || !/^(?:\{.*\}|\[.*\]|".*")$/s.test(text)) return undefined;
  try {
    JSON.parse(text);
  } catch {
    return undefined;
  }
  // That refuses a number which would lose digits.
  return parseJson(text);
}

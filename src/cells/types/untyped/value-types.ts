// The types that a cell without one may be read as.
import { types } from "../../../base/support/platform";
import { isArray, isObject } from "../../../base/support/values";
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
  return typeof value.toFixed === "function" && numericValue(value) ? "exact" : "data";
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

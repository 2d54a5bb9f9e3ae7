import type { CellType } from "../../decorators/column-type";
import { notA } from "../report/fault";
import { messageOf, printable } from "../report/text";
import { deepEqual } from "../support/deep-equal";
import { isArray, isObject, isPlainObject } from "../support/values";
import { type Codec, publish } from "./codec";
import { type Meaning, strictly } from "./meaning";
import { toNumber } from "./numbers/number";

/** Any JSON. It is compared deeply. `T` is taken on trust: to verify it, use a Standard Schema. */
export function json<T = unknown>(): CellType<T> {
  return publish("json", () => jsonCodec as Codec<T>);
}

export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw notA(text, "JSON", `${messageOf(error)}.`);
  }
  // JSON.parse rounds a number that is too long, and an id would then match its neighbours.
  const outsideStrings = text.replace(/\\./g, "").replace(/"[^"]*"/g, "");
  for (const [numeral] of outsideStrings.matchAll(/-?\d[\d.e+-]*/gi)) toNumber(numeral, numeral);
  return value;
}

/** Equal values have equal outlines, and most unequal ones do not. */
function outline(value: unknown, depth: number): string {
  if (!isObject(value)) return typeof value === "function" ? "" : String(value);
  if (
    depth === 0 ||
    Object.prototype.toString.call(value) !== `[object ${isArray(value) ? "Array" : "Object"}]`
  ) {
    return "";
  }
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return keys
    .sort()
    .slice(0, 20)
    .map((key) => outline(value[key], depth - 1))
    .join();
}

const keyOf = (value: unknown): string => outline(value, 3);

/** Matches by content. */
export function deeply(value: unknown): Meaning {
  if (!isObject(value)) return strictly(value);
  const test = (actual: unknown): boolean => deepEqual(value, actual);
  return isArray(value) || isPlainObject(value) ? { value, test, keyOf, key: keyOf(value) } : { value, test };
}

/** Whether JSON shows all there is to a value. */
function isJson(value: unknown): boolean {
  try {
    return deepEqual(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}

const jsonCodec: Codec = {
  name: "JSON",
  kind: "data",
  parse: parseJson,
  holds: isJson,
  expect: deeply,
  format: (value) => printable(JSON.stringify(value)),
};

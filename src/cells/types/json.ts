import type { CellType } from "../../../decorators/column-type";
import { type Codec, publish } from "../reading/codec";
import { deeply } from "../reading/deep-meaning";
import { selfKeyer } from "../reading/literals";
import type { Keyer, Meaning } from "../reading/meaning";
import type { Verdict } from "../reading/verdict";
import { notA } from "../../base/report/fault";
import { messageOf, printable } from "../../base/report/text";
import { deepEqual } from "../../base/support/deep-equal";
import { composed } from "../../base/support/names";
import { isArray, isPlainObject } from "../../base/support/values";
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

/** Whether JSON shows all there is to a value. */
function isJson(value: unknown): boolean {
  try {
    return deepEqual(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}

/** Whether the actual value is the expected one as JSON text, or has parts that JSON would turn into it. */
function isOtherForm(value: unknown, actual: unknown): boolean {
  try {
    const text = typeof actual === "string" && actual !== value ? actual : JSON.stringify(actual);
    return deepEqual(value, JSON.parse(text));
  } catch {
    return false;
  }
}

function jsonMeaning(value: unknown): Meaning {
  const meaning = deeply(value);
  const test = (actual: unknown): Verdict => {
    const verdict = meaning.test(actual);
    if (verdict === true || actual === null || actual === undefined) return verdict;
    if (isOtherForm(value, actual)) return undefined;
    // JSON's own types are simply different from each other.
    return verdict === undefined && typeof actual !== typeof value && isJson(actual) ? false : verdict;
  };
  return typeof value === "string" ? { value, test, keyer: STRINGS, key: value } : { ...meaning, test };
}

/** Text that has a quote may be a JSON string. */
const STRINGS: Keyer = selfKeyer(
  (value) => typeof value === "string" && !value.includes('"') && composed(value) === value,
);

/** A value with its keys in the order that `model` has them, so that the two can be read side by side. */
function arranged(value: unknown, model: unknown): unknown {
  if (isArray(value)) return isArray(model) ? value.map((item, i) => arranged(item, model[i])) : value;
  if (!isPlainObject(value) || !isPlainObject(model)) return value;
  const keys = new Set([
    ...Object.keys(model).filter((key) => Object.hasOwn(value, key)),
    ...Object.keys(value),
  ]);
  return Object.fromEntries([...keys].map((key) => [key, arranged(value[key], model[key])]));
}

function modelIn(cell: string | undefined): unknown {
  try {
    return JSON.parse(cell ?? "null");
  } catch {
    return null;
  }
}

const jsonCodec: Codec = {
  name: "JSON",
  kind: "data",
  parse: parseJson,
  holds: isJson,
  expect: jsonMeaning,
  format: (value, _, like) => printable(JSON.stringify(arranged(value, modelIn(like)))),
};

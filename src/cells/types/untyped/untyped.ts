import { Fault, Unsuited } from "../../../base/report/fault";
import { needsNoQuotes } from "../../../base/report/text";
import { isObject, itemsOf, ownText } from "../../../base/support/values";
import { type Codec, neutral, publish, type Scope } from "../../reading/codec";
import type { Meaning } from "../../reading/meaning";
import type { Verdict } from "../../reading/verdict";
import { booleanCodec } from "../boolean/boolean";
import { resolveType } from "../catalogue";
import { json } from "../json";
import { list } from "../list/list";
import { decimal } from "../numbers/decimal";
import { numberCodec } from "../numbers/number";
import { primitive } from "../primitive";
import { stringCodec } from "../string";
import { momentOf } from "../time/actual-time";
import { dateCodec } from "../time/date";
import { type Codecs, untypedLiteral } from "./literal";
import { jsonIn, typeOfValue, type ValueType } from "./value-types";

/** A cell that has no type of its own. It builds what it plainly is, and checks as the type of the value that it meets. */
export function untypedCodec(): Codec {
  const codec: Codec = {
    name: "of a type that the cell can be read as",
    kind: "data",
    parse: (text, scope) => valueIn(text, scope),
    read: (text, scope) => untypedLiteral(text, valueIn(text, scope), scope, codecs),
    holds: (value) =>
      value !== null && value !== undefined && typeof value !== "function" && typeof value !== "symbol",
    expect(value: unknown, scope: Scope): Meaning {
      if (!isObject(value)) return untypedLiteral(String(value), value, neutral(scope), codecs);
      return {
        ...codecs[typeOfValue(value) === "list" ? "data" : typeOfValue(value)].expect(value, scope),
        value,
      };
    },
    format: (value, scope, like) => written(value, scope, codecs, like),
    byType: (read) => joined(codecs, read),
  };
  const codecs: Codecs = {
    text: stringCodec,
    number: numberCodec,
    exact: resolveType(decimal()),
    boolean: booleanCodec,
    date: dateCodec(),
    list: resolveType(list(publish("untyped", () => codec))),
    data: resolveType(json()),
  };
  const plain = resolveType(primitive());
  const valueIn = (text: string, scope: Scope): unknown =>
    text === "null" ? null : (jsonIn(text) ?? plain.parse(text, scope));
  return codec;
}

/** An expression is read by each type that it suits. It is an error only where it suits none. */
function joined(codecs: Codecs, read: (type: Codec) => Meaning): Meaning {
  const readings: Partial<Record<ValueType, Meaning>> = {};
  const faults: Fault[] = [];
  for (const type of ["number", "date", "text", "list", "exact"] as const) {
    try {
      readings[type] = read(codecs[type]);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      faults.push(error);
    }
  }
  const first = Object.values(readings).at(0);
  if (!first) throw faults.find((fault) => !(fault instanceof Unsuited)) ?? faults[0];
  const { text, date, exact } = readings;
  const test = (actual: unknown): Verdict => {
    if (actual === null || actual === undefined) return first.test(actual);
    // JSON has no dates, and a database's driver gives exact numbers as text.
    if (typeof actual === "string") return ((momentOf(actual, "UTC") && date) ?? text ?? exact)?.test(actual);
    const type = typeOfValue(actual);
    const own = type === "data" && isObject(actual) ? ownText(actual) : undefined;
    return own === undefined ? readings[type]?.test(actual) : test(own);
  };
  return { value: first.value, test, captures: readings.list?.captures };
}

function written(value: unknown, scope: Scope, codecs: Codecs, like: string | undefined): string {
  const type = typeOfValue(value);
  const items = itemsOf(value);
  const isWord = (item: unknown): boolean =>
    typeof item === "string" ? /^[\p{L}\p{N}][^,"[\]]*$/u.test(item) && needsNoQuotes(item) : !isObject(item);
  // One item alone would also match a value that is no list.
  if (items && items.length > 1 && items.every(isWord) && !like?.startsWith("["))
    return items.map((item) => (item === null ? "null" : written(item, scope, codecs, undefined))).join(", ");
  // Without the spaces, a list of one null would be the marker.
  if (items) return codecs.data.format(items, scope, like).replace(/^\[null\]$/, "[ null ]");
  const own = type === "data" && isObject(value) ? ownText(value) : undefined;
  return own ?? codecs[type].format(value, scope, like);
}

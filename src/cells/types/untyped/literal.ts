// What a plain cell says where it has no type. It is read as each type on the first value of that type that it meets.
import { Fault } from "../../../base/report/fault";
import { deepEqual } from "../../../base/support/deep-equal";
import { composed } from "../../../base/support/names";
import { isObject, itemsOf, ownText } from "../../../base/support/values";
import type { Codec, Scope } from "../../reading/codec";
import { selfKeyer } from "../../reading/literals";
import type { Keyer, Meaning } from "../../reading/meaning";
import { readLiteral } from "../../reading/read-cell";
import type { Verdict } from "../../reading/verdict";
import { momentOf } from "../time/actual-time";
import { uuidIn } from "../uuid";
import { isCode, typeOfValue, type ValueType } from "./value-types";

interface Literal extends Meaning {
  keyer?: Keyer;
  key?: unknown;
  readonly text: string;
  readonly scope: Scope;
  readonly codecs: Codecs;
  readonly readings: Partial<Record<ValueType, Meaning | null>>;
}

export type Codecs = Readonly<Record<ValueType, Codec>>;

export function untypedLiteral(text: string, value: unknown, scope: Scope, codecs: Codecs): Meaning {
  const literal: Literal = {
    value,
    test,
    keyer: undefined,
    key: undefined,
    text,
    scope,
    codecs,
    readings: {},
  };
  return literal;
}

function test(this: Literal, actual: unknown): Verdict {
  if (typeof actual === "string") return actual === this.text || testText(this, actual);
  if (this.value === null) return actual === undefined ? undefined : actual === null;
  if (actual === null || actual === undefined) return false;
  const type = typeOfValue(actual);
  const verdict = readAs(this, type)?.test(actual);
  if (verdict === true) return true;
  // One of several items is no match, but `[not admin]` must not pass on a list that has it.
  if (type === "list")
    return itemsOf(actual)?.some((item) => !isObject(item) && this.test(item) === true) ? undefined : verdict;
  const own = type === "data" && verdict === undefined && isObject(actual) ? ownText(actual) : undefined;
  return own === undefined ? verdict : this.test(own);
}

/** Null where the cell is no value of that type. */
function readAs(literal: Literal, type: ValueType): Meaning | null {
  const known = literal.readings[type];
  return known === undefined ? (literal.readings[type] = read(literal, type)) : known;
}

function read({ text, value, scope, codecs }: Literal, type: ValueType): Meaning | null {
  if (isObject(value)) return type === "data" || type === "list" ? codecs.data.expect(value, scope) : null;
  // It is one number to most readers.
  if (type === "list" && /^\d{1,3}(?:,\d{3})+$/.test(text)) return null;
  if (type === "data" || ((type === "number" || type === "exact") && isCode(text))) return null;
  try {
    return readLiteral(text, codecs[type], type === "list" ? { ...scope, expressions: undefined } : scope);
  } catch (error) {
    if (error instanceof Fault) return null;
    throw error;
  }
}

/** Text matches only as it is. It is no sure difference where it spells the same value in another way. */
function testText(literal: Literal, actual: string): Verdict {
  const { text, value } = literal;
  if (actual === value) return true;
  if (composed(actual) === composed(text)) return undefined;
  const spelt = valueSpelt(actual);
  if (spelt === undefined) return false;
  const isSame =
    spelt === "date"
      ? readAs(literal, "date")?.test(actual) === true
      : spelt === "data"
        ? isObject(value) && deepEqual(value, dataIn(actual))
        : spelt === valueSpelt(text) || spelt === `number ${String(readAs(literal, "number")?.value)}`;
  return isSame ? undefined : false;
}

function dataIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The same for two spellings of one number, boolean or UUID. It only names the type for a date or JSON. */
function valueSpelt(text: string): string | undefined {
  if (/^[{[]/.test(text)) return "data";
  if (momentOf(text, "UTC")) return "date";
  const digits = text.replace(/[\p{Sc}\s]|,(?=\d{3})/gu, "").replace(",", ".");
  if (/^[-+]?[\d.]*\d(?:e[-+]?\d+)?$/i.test(digits) && !Number.isNaN(Number(digits)))
    return `number ${digits.length > 15 ? digits.replace(/^\+?0*/, "") : Number(digits)}`;
  const flag = /^(?:true|yes)$/i.test(text) ? "yes" : /^(?:false|no)$/i.test(text) ? "no" : undefined;
  return flag ?? (text.length >= 32 ? uuidIn(text) : undefined);
}

const TEXTS: Keyer = selfKeyer(
  (value) => typeof value === "string" && composed(value) === value && valueSpelt(value) === undefined,
);

/** Gives a plain cell the key that it has among values of one type, or none where the values are of several. */
export function keyAs(meaning: Meaning, type: ValueType | undefined): void {
  if (meaning.test !== test) return;
  const literal = meaning as Literal;
  const { text, value } = literal;
  const isKeyed = type !== undefined && type !== "list" && value !== null && !text.startsWith('"');
  const typed = !isKeyed
    ? undefined
    : type === "text"
      ? { keyer: TEXTS, key: text }
      : type === "data"
        ? undefined
        : readAs(literal, type);
  literal.keyer = typed?.keyer;
  literal.key = typed?.key;
}

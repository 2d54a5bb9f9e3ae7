// The option coerce: values as a database driver or a form post gives them, in the types of their columns.
import { type Codec, neutral, type Scope } from "../../cells/reading/codec";
import { Fault } from "../../base/report/fault";
import { deepEqual } from "../../base/support/deep-equal";
import { types } from "../../base/support/platform";
import { isArray, isNothing, isObject, itemsOf } from "../../base/support/values";
import { parseJson } from "../../cells/types/json";
import { numericValue } from "../../cells/types/numbers/decimal";
import { toNumber } from "../../cells/types/numbers/number";
import { KeyOnly } from "../../cells/types/reference";

/** What else a converted value may have been meant as. */
export interface SecondValue {
  readonly value: unknown;
  /** Whether it is the value just as the row has it. */
  readonly isAsGiven: boolean;
}

/** Converts the actual values of one column. Only the time zone is the table's. */
export class Coercion {
  private readonly scope: Scope;
  private keeping?: Coercion;

  constructor(
    private readonly codec: Codec,
    scope: Scope,
    /** Set where text that could be one of the type's own values is taken for that, and is not parsed. */
    private readonly keepsValues: boolean = false,
  ) {
    this.scope = {
      ...neutral(scope),
      expressions: undefined,
      readDatum: (text, type) => this.convert(text, type),
    };
  }

  /** What cannot be converted stays as it is, so that a cell says "neither" of it. */
  convert(value: unknown, codec: Codec = this.codec): unknown {
    const { scope } = this;
    try {
      if (codec.item) return this.asList(value, codec, codec.item);
      if (isNothing(value) || codec.kind === "text" || codec.byType) return value;
      if (codec.key) return this.asKey(value, codec.key);
      if (codec.kind === "custom") return this.asOwn(value, codec);
      // It holds text too, but what it holds is what it has read.
      if (codec.kind === "data" && typeof value === "string")
        return this.keepsValues ? value : codec.parse(value, scope);
      if (codec.holds(value)) return value;
      const number = byValue(value, codec);
      return number ?? (typeof value === "string" ? codec.parse(value, scope) : value);
    } catch {
      // As Postgres prints a boolean. A type's own words come first.
      const isFlag =
        (value === "t" || value === "f") && codec.kind === "choice" && codec.holds(value === "t");
      return isFlag ? value === "t" : value;
    }
  }

  /** A type that reads `12.50` as 1250 reads `"1250"` too, which may as well be its value as text. */
  secondOf(given: unknown, converted: unknown): SecondValue | undefined {
    if (given === converted || !readsAnyText(this.codec)) return undefined;
    const value = (this.keeping ??= new Coercion(this.codec, this.scope, true)).convert(given);
    return deepEqual(value, converted) ? undefined : { value, isAsGiven: deepEqual(value, given) };
  }

  private asKey(value: unknown, codec: Codec): unknown {
    if (isObject(value) && !(value instanceof KeyOnly)) return value;
    return new KeyOnly(this.convert(value instanceof KeyOnly ? value.key : value, codec));
  }

  /** Only its parser can tell what sort of values a user's type has. */
  private asOwn(value: unknown, codec: Codec): unknown {
    const parse = (text: string): unknown => codec.parse(text, this.scope);
    if (typeof value === "string") {
      const parsed = parse(value);
      return !this.keepsValues
        ? parsed
        : typeof parsed === "string"
          ? value
          : (sameNumber(value, parsed) ?? parsed);
    }
    const exact = numericValue(value);
    if (!exact) return value;
    let sample: unknown;
    try {
      sample = parse(exact.toString());
    } catch {
      sample = parse(codec.format(typeof value === "number" ? BigInt(value) : exact.toNumber(), this.scope));
    }
    return typeof sample === typeof value ? value : (sameNumber(value, sample) ?? value);
  }

  private asList(value: unknown, codec: Codec, item: Codec): unknown {
    if (value === "") return [];
    const items = typeof value === "string" ? itemsIn(value, item) : itemsOf(value);
    if (!items) return typeof value === "string" ? codec.parse(value, this.scope) : value;
    // An item of a JSON array has been read already.
    const converted =
      item.kind === "data" && typeof value === "string" ? items : items.map((one) => this.convert(one, item));
    return types.isSet(value) ? new Set(converted) : converted;
  }
}

function readsAnyText({ item, key, kind }: Codec): boolean {
  const inner = item ?? key;
  return inner ? readsAnyText(inner) : kind === "data" || kind === "custom";
}

/** The same number, of the sample's sort. A type that gave a whole number is taken to have no fractions in text. */
function sameNumber(value: unknown, sample: unknown): unknown {
  const holds = (one: unknown): boolean =>
    typeof one === typeof sample &&
    !(typeof value === "string" && Number.isInteger(sample) && !Number.isInteger(one));
  return typeof sample === "number" || typeof sample === "bigint"
    ? byValue(value, { kind: "number", holds })
    : undefined;
}

/** The same number as the type holds it, if it can without losing a digit. */
function byValue(value: unknown, codec: Pick<Codec, "kind" | "holds">): unknown {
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

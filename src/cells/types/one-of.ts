import type { CellType } from "../../../decorators/column-type";
import { checkArgument } from "../../base/arguments/rules";
import { type Codec, publish } from "../reading/codec";
import { selfKeyer } from "../reading/literals";
import type { Meaning } from "../reading/meaning";
import { incomparable, type Verdict } from "../reading/verdict";
import { Fault } from "../../base/report/fault";
import { listOf, quote, suggestionText } from "../../base/report/text";
import { memo } from "../../base/support/memo";
import { closest, wordKey } from "../../base/support/names";
import { isArray, isObject } from "../../base/support/values";
import { isGarbled } from "../../tables/encoding";

type Choice = readonly [name: string, value: unknown];

/** One of the given values, ignoring case, spaces, `_` and `-`. */
export function oneOf<const Value extends string | number | boolean | bigint>(
  values: readonly Value[],
): CellType<Value>;
/** A member of an enum, by name or by value, ignoring case, spaces, `_` and `-`. */
export function oneOf<const Enum extends object>(members: Enum): CellType<Enum[keyof Enum]>;
export function oneOf(members: object): CellType<unknown> {
  const allows = (value: unknown): boolean =>
    isObject(value) && Object.keys(value).length > 0 && !(isArray(value) && value.some(isObject));
  checkArgument(members, { wanted: "an enum, or an array of plain values", allows }, "oneOf()'s argument");
  const codec = choiceCodec(choicesOf(members));
  return publish("oneOf", () => codec);
}

function choicesOf(members: object): Choice[] {
  if (isArray(members)) return members.map((value) => [String(value), value]);
  const byName = new Map<unknown, unknown>(Object.entries(members));
  // A numeric enum also maps each number back to its name.
  const isReverse = ([key, value]: Choice): boolean =>
    typeof byName.get(value) === "number" && String(byName.get(value)) === key;
  return Object.entries(members).filter((choice) => !isReverse(choice));
}

function choiceCodec(choices: readonly Choice[]): Codec {
  const names = choices.map(([name]) => name);
  const name = `one of ${listOf(names)}`;
  const byValue = choices.flatMap(([, value]): Choice[] => (isObject(value) ? [] : [[String(value), value]]));
  // A value outranks a name spelt the same, since `@Default(Enum.Member)` arrives as the value's text.
  const exact = new Map<string, unknown>([...choices, ...byValue]);
  const loose = new Map<string, Map<unknown, string>>();
  for (const [text, value] of [...byValue, ...choices]) {
    memo(loose, wordKey(text), () => new Map()).set(value, text);
  }
  const spellings = new Map<unknown, string>(
    [...byValue, ...choices.filter(([text, value]) => exact.get(text) === value)].map(([a, b]) => [b, a]),
  );

  function parseLoosely(text: string): unknown {
    const found = loose.get(wordKey(text));
    if (found?.size === 1) return [...found.keys()][0];
    if (found)
      throw new Fault(`${quote(text)} could be any of ${listOf([...found.values()])}. Write it exactly.`);
    const typo = { written: text, meant: closest(text, exact.keys()) };
    throw new Fault(`${quote(text)} is not ${name}.${suggestionText(typo.meant)}`, { typo });
  }

  const holds = (value: unknown): boolean => spellings.has(value);
  const keyer = selfKeyer(holds);

  /** A choice that the column does not list is a value like any other, unless it is a listed one in another form. */
  function test(this: Meaning, actual: unknown): Verdict {
    if (actual === this.value) return true;
    if (holds(actual)) return false;
    if (typeof actual !== typeof this.value) return incomparable(actual);
    return typeof actual === "string" && loose.get(wordKey(actual))?.has(this.value) ? undefined : false;
  }

  return {
    name,
    kind: "choice",
    choices: [...new Set(spellings.values())],
    quick: [...exact.keys()].some((text) => text.includes("[") || isGarbled(text))
      ? undefined
      : (text) => exact.get(text),
    parse: (text) => exact.get(text) ?? parseLoosely(text),
    holds,
    expect: (value) => ({ value, keyer, key: value, test }),
    format: (value) => spellings.get(value) ?? String(value),
  };
}

import type { Meaning } from "../../cells/reading/meaning";
import type { Member } from "../../rows/classes/shape";
import { Coercion, type SecondValue } from "../pairing/coercion";
import type { Call } from "../../rows/planning/call";
import type { Binding } from "../../rows/planning/plan";
import { mention } from "../../base/report/text";
import { numericValue } from "../../cells/types/numbers/decimal";

/** What to do with the option naming where a property is not found. It follows "or". */
export function namingRemedy(call: Call, member: Member): string {
  return call.setting("naming", member.options) === undefined
    ? "set the option naming"
    : "change the option naming, which is set";
}

/** What to do about an actual value that is not of its column's type. */
export function typeRemedy(call: Call, { column, scope }: Binding, meaning: Meaning, value: unknown): string {
  const { codec, options } = column;
  const exact = codec.kind === "number" && codec.holds(0) ? numericValue(value) : undefined;
  if (exact?.isFinite() && !exact.equals(exact.toNumber()))
    return "As a number it would lose digits. Give the column the type BigInt or decimal().";
  if (call.setting("coerce", options))
    return "The option coerce cannot convert it. Correct the column's type, or convert the value with read.";
  return coerceHelps(new Coercion(codec, scope), meaning, value)
    ? "Correct the column's type, set the option coerce, or convert the value with read."
    : "Correct the column's type, or convert the value with read.";
}

function coerceHelps(coercion: Coercion, meaning: Meaning, value: unknown): boolean {
  try {
    const converted = coercion.convert(value);
    const [verdict, second] = [meaning.test(converted), coercion.secondOf(value, converted)];
    return verdict === true || (verdict === false && (!second || meaning.test(second.value) !== true));
  } catch {
    return false;
  }
}

/** Why a cell says neither yes nor no of text that the option coerce has read. */
export function coercedInTwoWays({ value }: SecondValue, { isSecret }: Binding): string {
  const other = isSecret ? "another value" : `the value ${mention(value)}`;
  return `The option coerce has read the text as a cell, but it may as well be ${other}. Convert it with read.`;
}

import { mention, quote } from "../../base/report/text";
import { isObject } from "../../base/support/values";
import type { Meaning } from "../../cells/reading/meaning";
import { numericValue } from "../../cells/types/numbers/decimal";
import { styleAmong } from "../../rows/classes/naming";
import { MissingProperty } from "../../rows/classes/no-value";
import type { Column, Member } from "../../rows/classes/shape";
import type { Call } from "../../rows/planning/call";
import type { Binding } from "../../rows/planning/plan";
import { Coercion, type SecondValue } from "../pairing/coercion";

/** What to do with the option naming where a property is not found. It follows "or". */
export function namingRemedy(call: Call, member: Member): string {
  return call.setting("naming", member.options) === undefined
    ? "set the option naming"
    : "change the option naming, which is set";
}

/** A sentence, after a space, with the naming that would find a missing property. It is empty if none would. */
export function namingToSet(column: Column, { holder, rest }: MissingProperty): string {
  if (column.hasOwnPath || column.read || rest.length > 0 || !isObject(holder)) return "";
  const style = styleAmong(column.property, Object.keys(holder));
  return style === undefined ? "" : ` To read it, set the option naming to ${quote(style)}.`;
}

/** What to do about an actual value that is not of its column's type. */
export function typeRemedy(call: Call, { column, scope }: Binding, meaning: Meaning, value: unknown): string {
  const { codec, options } = column;
  if (codec.byType)
    return 'Write the cell as the value is, or give the path of a part of it. For just this text, write [text "..."].';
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

const IN_A_CLASS = "To say that it is not there all the same, use a row class.";

/** Why a path that no actual row has does not count as absent. */
export function whyNotAbsent({ nowhere }: MissingProperty): string {
  switch (nowhere?.doubt) {
    case "near name":
      return `So the path may be misspelt. Correct it. ${IN_A_CLASS}`;
    case "no parent":
      return "No row has data where the path leads through. Correct the path, or check just the part that is missing. If it is a response, read its body first.";
    case "other paths":
      return "The table's other paths are not all found either, so these may be the wrong rows. Pass the rows themselves, or add a path that they have.";
    default:
      return "";
  }
}

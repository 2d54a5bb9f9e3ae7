import type { Column, Member } from "../classes/shape";
import type { Call } from "../planning/call";
import { numericValue } from "../types/numbers/decimal";

/** What to do with the option naming where a property is not found. It follows "or". */
export function namingRemedy(call: Call, member: Member): string {
  return call.setting("naming", member.options) === undefined
    ? "set the option naming"
    : "change the option naming, which is set";
}

/** What to do about an actual value that is not of its column's type. */
export function typeRemedy(call: Call, { codec, options }: Column, value: unknown): string {
  const exact = codec.kind === "number" && codec.holds(0) ? numericValue(value) : undefined;
  if (exact?.isFinite() && !exact.equals(exact.toNumber()))
    return "As a number it would lose digits. Give the column the type BigInt or decimal().";
  return call.setting("coerce", options)
    ? "The option coerce cannot convert it. Correct the column's type, or convert the value with read."
    : "Correct the column's type, set the option coerce, or convert the value with read.";
}

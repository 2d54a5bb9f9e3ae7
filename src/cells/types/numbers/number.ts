import type { Codec, Scope } from "../../reading/codec";
import { strictNumber } from "../../reading/literals";
import { Fault } from "../../../base/report/fault";
import { quote } from "../../../base/report/text";
import { readNumeral, significand, writeNumeral } from "./numeral";

/** A double holds any 15 digits exactly enough to give them back. */
const SAFE_DIGITS = 15;
const POWERS: readonly number[] = Array.from({ length: SAFE_DIGITS + 1 }, (_, i) => Number(`1e${i}`));
const ZERO = 48;
const POINT = 46 - ZERO;

export const numberCodec: Codec<number> = {
  name: "a number",
  kind: "number",
  quick: plainNumber,
  parse: (text, scope) => plainNumber(text, scope) ?? toNumber(readNumeral(text, scope, "a number"), text),
  holds: (value) => typeof value === "number",
  expect: strictNumber,
  format: (value, scope, like) => writeNumeral(String(value), scope, like),
};

/** The usual case, quickly: a few digits, and perhaps a point that can only be a decimal point. */
export function plainNumber(text: string, scope: Scope): number | undefined {
  const { length } = text;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  if (length === start || length > SAFE_DIGITS) return undefined;
  let digits = 0;
  let decimals = 0;
  for (let at = start; at < length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (digit === POINT && decimals === 0 && at < length - 1) decimals = length - 1 - at;
    else return undefined;
  }
  if (decimals > 0 && (decimals === 3 || scope.locale !== undefined)) return undefined;
  // Both operands are exact, so the quotient is the double nearest to the text.
  const size = decimals === 0 ? digits : digits / POWERS[decimals];
  return start === 1 ? -size : size;
}

/** Refuses a numeral that a double would round to another number. */
export function toNumber(numeral: string, cell: string): number {
  const number = Number(numeral);
  if (numeral.length <= SAFE_DIGITS && !/e/i.test(numeral)) return number;
  const { digits } = significand(numeral);
  const length = Math.min(100, digits.replace("-", "").length);
  const printings = Number.isFinite(number) ? [String(number), number.toPrecision(length)] : [];
  if (printings.some((printed) => significand(printed).digits === digits)) return number;
  throw new Fault(
    `${quote(cell)} has more digits than a Number can hold, and would become ${number}. Use the type BigInt or decimal().`,
  );
}

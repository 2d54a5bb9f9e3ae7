import type { Scope } from "../../reading/codec";
import { scalarText } from "../../reading/scanning";
import { Fault, notA } from "../../../base/report/fault";
import { quote } from "../../../base/report/text";
import {
  conventionOf,
  DECIMAL_COMMA,
  DECIMAL_POINT,
  digitsUnder,
  hasOtherDigits,
  inLatin,
  plainCharacters,
} from "./conventions";
import { whyDotsMayGroup } from "./grouping-dots";

const NUMERAL = /^([-+]?)([\d.,_]+)(e[-+]?\d+)?$/i;

/** Such as 1.500 or 1,500, where the one mark may start a fraction or a group of digits. */
const TWO_READINGS = /^([-+]?[1-9]\d{0,2})([.,])(\d{3})$/;

export const OTHER_DIGITS =
  "Write the digits 0 to 9, or set the option locale to the language of these digits.";

export const WHOLE_NUMBER = "a whole number";

export const HAS_FRACTION =
  "It has a fraction. Write a whole number, or give the column the type Number or decimal().";

/**
 * A number as people write it, as JavaScript would write it, with no digit lost.
 * `cell` is the text to show in a fault, where `text` is only a part of it.
 */
export function readNumeral(text: string, scope: Scope, expected: string, cell: string = text): string {
  const { locale } = scope;
  const isWhole = expected === WHOLE_NUMBER;
  const match = NUMERAL.exec(plainCharacters(scalarText(text), locale));
  if (!match) throw notA(cell, expected, remedyFor(text, scope, isWhole));
  const [, sign, written, exponent = ""] = match;
  // Nobody groups the digits before an exponent, so a dot there is a decimal point.
  if (!locale && (!exponent || written.includes(","))) checkReadings(sign + written, scope, isWhole, cell);
  const digits = locale
    ? digitsUnder(written, conventionOf(locale))
    : (digitsUnder(written, DECIMAL_POINT) ?? digitsUnder(written, DECIMAL_COMMA));
  if (digits === undefined) {
    const example = isWhole ? "1234" : writeNumeral("1234.5", scope);
    const remedy = `Write it like ${example}, and group digits in threes or not at all.`;
    throw notA(cell, locale ? `${expected} in the locale "${locale}"` : expected, remedy);
  }
  const numeral = (sign === "-" ? sign : "") + digits + exponent;
  const size = Number(numeral);
  if (exponent && (size === 0 ? /[1-9]/.test(digits) : !Number.isFinite(size))) {
    throw notA(cell, expected, "Its exponent is out of range.");
  }
  return numeral;
}

function remedyFor(written: string, scope: Scope, isWhole: boolean): string {
  const text = inLatin(written, scope.locale);
  if (hasOtherDigits(text)) return OTHER_DIGITS;
  if (text.includes("%")) return "For a percentage, give the column the type percent().";
  if (/\p{Sc}/u.test(text)) return "For an amount of money, give the column the type decimal().";
  return `Write digits, like 12 or ${isWhole ? "-3" : writeNumeral("-3.5", scope)}.`;
}

/** With no locale, refuses a numeral that could be either of two numbers. */
function checkReadings(numeral: string, scope: Scope, isWhole: boolean, cell: string): void {
  const match = TWO_READINGS.exec(numeral);
  if (!match) return;
  const [, before, mark, after] = match;
  const [grouped, fraction] = [Number(before + after), Number(`${before}.${after}`)];
  const reason = mark === "." ? whyDotsMayGroup(scope) : "";
  if (mark === "." && !reason && (!isWhole || scope.isNeutral)) return;
  if (isWhole && !Number.isInteger(fraction)) {
    const remedy = `Write ${grouped}, or set the option locale, such as "${mark === "." ? "de" : "en"}".`;
    throw notA(cell, `${WHOLE_NUMBER}, unless its ${mark === "." ? "dot" : "comma"} groups digits`, remedy);
  }
  const readings = mark === "." ? [fraction, grouped] : [grouped, fraction];
  const [first, second] = readings.map((reading) => writeNumeral(String(reading), scope));
  throw new Fault(
    `${quote(cell)} could be ${readings.join(" or ")}${reason && `, since ${reason}`}. Write ${first} or ${second}, or set the option locale ("en" reads the first, "de" the second).`,
  );
}

/** A JavaScript numeral as it reads back in the scope, with at least as many decimals as the cell `like`. */
export function writeNumeral(numeral: string, scope: Scope, like?: string): string {
  let padded = numeral;
  const wanted = like === undefined ? 0 : decimalsIn(like, scope);
  if (wanted > 0 && /^-?[\d.]+$/.test(numeral)) {
    const [whole, fraction = ""] = numeral.split(".");
    padded = `${whole}.${fraction.padEnd(wanted, "0")}`;
  }
  if (scope.locale) return padded.replace(".", conventionOf(scope.locale).point);
  // Four decimals cannot be a group of digits.
  return TWO_READINGS.test(padded) && whyDotsMayGroup(scope) ? `${padded}0` : padded;
}

function decimalsIn(cell: string, scope: Scope): number {
  // A large diff asks this of each cell, and most are plain.
  if (/^-?\d+$/.test(cell)) return 0;
  if (scope.locale === undefined && /^-?\d+\.\d\d?$/.test(cell)) return cell.length - cell.indexOf(".") - 1;
  try {
    return /\.(\d+)$/.exec(readNumeral(cell.replace(/[\p{Sc}%]/gu, ""), scope, ""))?.[1].length ?? 0;
  } catch {
    return 0;
  }
}

/** A numeral as its significant digits and the power of ten of the last one: -1.50 is "-15" and -1. */
export function significand(numeral: string): { digits: string; power: number } {
  const [mantissa, exponent = "0"] = numeral.toLowerCase().split("e");
  const [whole, fraction = ""] = mantissa.replace("-", "").split(".");
  const all = (whole + fraction).replace(/^0+/, "");
  let length = all.length;
  while (all[length - 1] === "0") length--;
  if (length === 0) return { digits: "0", power: 0 };
  const power = Number(exponent) - fraction.length + all.length - length;
  return { digits: (numeral.startsWith("-") ? "-" : "") + all.slice(0, length), power };
}

import { Fault, notA } from "../../report/fault";
import { quote } from "../../report/text";
import { memo } from "../../support/memo";
import type { Scope } from "../codec";
import { scalarText } from "../scanning";
import { conventionOf, DECIMAL_COMMA, DECIMAL_POINT, digitsUnder } from "./conventions";

const NUMERAL = /^([-+]?)([\d.,_]+)(e[-+]?\d+)?$/i;

/**
 * A number as people write it, as JavaScript would write it, with no digit lost.
 * `cell` is the text to show in a fault, where `text` is only a part of it.
 */
export function readNumeral(text: string, scope: Scope, expected: string, cell: string = text): string {
  const { locale } = scope;
  const match = NUMERAL.exec(plainCharacters(scalarText(text), locale));
  if (!match) throw notA(cell, expected, remedyFor(text, locale));
  const [, sign, written, exponent = ""] = match;
  const digits = locale ? digitsUnder(written, conventionOf(locale)) : inferDigits(written, scope, cell);
  if (digits === undefined) {
    const example = `Write it like ${writeNumeral("1234.5", scope)}, and group digits in threes or not at all.`;
    throw notA(cell, locale ? `${expected} in the locale "${locale}"` : expected, example);
  }
  const numeral = (sign === "-" ? sign : "") + digits + exponent;
  const size = Number(numeral);
  if (exponent && (size === 0 ? /[1-9]/.test(digits) : !Number.isFinite(size))) {
    throw notA(cell, expected, "Its exponent is out of range.");
  }
  return numeral;
}

function plainCharacters(text: string, locale: string | undefined): string {
  const native = locale ? conventionOf(locale).native : undefined;
  const latin = native?.size ? Array.from(text, (one) => native.get(one) ?? one).join("") : text;
  return latin.replaceAll("−", "-").replace(/(?<=\d)[\s'’](?=\d)/g, "_");
}

function remedyFor(text: string, locale: string | undefined): string {
  if (text.includes("%")) return "For a percentage, give the column the type percent().";
  if (/\p{Sc}/u.test(text)) return "For an amount of money, give the column the type decimal().";
  return `Write digits, like 12 or -3${locale ? conventionOf(locale).point : "."}5.`;
}

/** With no locale, takes the one reading that the text and its column allow. */
function inferDigits(written: string, scope: Scope, cell: string): string | undefined {
  const withPoint = digitsUnder(written, DECIMAL_POINT);
  const withComma = digitsUnder(written, DECIMAL_COMMA);
  if (withPoint === undefined || withComma === undefined || withPoint === withComma) {
    return withPoint ?? withComma;
  }
  const hasComma = written.includes(",");
  if (!hasComma && !hasDecimalComma(scope)) return withPoint;
  const why = hasComma ? "" : ", since this column also has a decimal comma";
  throw new Fault(
    `${quote(cell)} could be ${Number(withPoint)} or ${Number(withComma)}${why}. Set the option locale ("en" reads the first, "de" the second), or write it as one of those two.`,
  );
}

const decimalCommas: WeakMap<Scope, boolean> = new WeakMap();

function hasDecimalComma(scope: Scope): boolean {
  const needsComma = (digits: string): boolean =>
    digitsUnder(digits, DECIMAL_POINT) === undefined && digitsUnder(digits, DECIMAL_COMMA) !== undefined;
  const numeralsIn = (text: string): string[] =>
    plainCharacters(text, undefined).match(/\d(?:[.,_]?\d){0,50}/g) ?? [];
  return memo(decimalCommas, scope, () => scope.siblings().some((text) => numeralsIn(text).some(needsComma)));
}

/** A JavaScript numeral for the scope's locale, with at least as many decimals as the cell `like`. */
export function writeNumeral(numeral: string, scope: Scope, like?: string): string {
  let padded = numeral;
  const wanted = like === undefined ? 0 : decimalsIn(like, scope);
  if (wanted > 0 && /^-?[\d.]+$/.test(numeral)) {
    const [whole, fraction = ""] = numeral.split(".");
    padded = `${whole}.${fraction.padEnd(wanted, "0")}`;
  }
  return scope.locale ? padded.replace(".", conventionOf(scope.locale).point) : padded;
}

function decimalsIn(cell: string, scope: Scope): number {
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

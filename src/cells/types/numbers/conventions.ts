import type { Scope } from "../../reading/codec";
import { memo } from "../../../base/support/memo";
import { isSupportedLocale } from "../languages";
import { scriptReader } from "./script-digits";

/** A way to write digits. `_` stands for the spaces and apostrophes that group digits anywhere. */
interface Convention {
  readonly point: "." | ",";
  readonly groupers: string;
  /** Groups of two before the last three, as in 12,34,567. */
  readonly hasLakhs: boolean;
  /** The plain forms of a script's own digits and separators. */
  readonly native: ReadonlyMap<string, string>;
}

export const DECIMAL_POINT: Convention = { point: ".", groupers: ",_", hasLakhs: false, native: new Map() };
export const DECIMAL_COMMA: Convention = { ...DECIMAL_POINT, point: ",", groupers: "._" };

const conventions: Map<string, Convention> = new Map();

export function conventionOf(locale: string): Convention {
  return memo(conventions, locale, () => {
    const sample = (options: Intl.NumberFormatOptions): Intl.NumberFormatPart[] =>
      new Intl.NumberFormat(locale, options).formatToParts(1234567890.5);
    const [plain, own] = [sample({ numberingSystem: "latn" }), sample({})];
    const part = (type: string): string => plain.find((one) => one.type === type)?.value ?? "";
    const characters = (parts: Intl.NumberFormatPart[]): string[] =>
      parts.flatMap(({ value }) => Array.from(value));
    const latinCharacters = characters(plain);
    const native = characters(own).map((character, i): [string, string] => [character, latinCharacters[i]]);
    return {
      point: part("decimal") === "," ? "," : ".",
      groupers: `${part("group")}_`,
      hasLakhs: plain.filter(({ type }) => type === "group").length > 3,
      native: new Map(native.filter(([from, to]) => from !== to)),
    };
  });
}

/** How the feature's language writes digits. It never picks a reading, but it can make one ambiguous. */
export function languageConvention({ language }: Scope): Convention | undefined {
  return language !== undefined && isSupportedLocale(language) ? conventionOf(language) : undefined;
}

const scriptReaders: Map<string, ReturnType<typeof scriptReader>> = new Map();

/** With Latin digits and signs in place of the locale's own. What is ASCII already stays, so doing it twice is harmless. */
export function inLatin(text: string, locale: string | undefined): string {
  if (!locale || !/[^ -~]/.test(text)) return text;
  const { native, point } = conventionOf(locale);
  const ofScript = memo(scriptReaders, locale, () => scriptReader(locale, point));
  return text.replace(/[^ -~]/gu, (one) => native.get(one) ?? ofScript(one) ?? one);
}

/** Whether text has digits other than the Latin ones. */
export function hasOtherDigits(text: string): boolean {
  return /(?![0-9])\p{Nd}/u.test(text);
}

/** With Latin digits and signs, and `_` for each space or apostrophe between digits. */
export function plainCharacters(text: string, locale: string | undefined): string {
  const native = locale ? conventionOf(locale).native : undefined;
  const mapped = native?.size ? Array.from(text, (one) => native.get(one) ?? one).join("") : text;
  return inLatin(mapped, locale)
    .replaceAll("−", "-")
    .replace(/(?<=\d)[\s'’](?=\d)/g, "_");
}

/** The digits as JavaScript writes them, if they are well formed under the convention. */
export function digitsUnder(digits: string, { point, groupers, hasLakhs }: Convention): string | undefined {
  const [whole, ...fractions] = digits.split(point);
  if (fractions.length > 1 || (fractions.length === 1 && !/^\d+$/.test(fractions[0]))) return undefined;
  const grouper = /\D/.exec(whole)?.[0];
  if (grouper !== undefined) {
    const grouped = whole.replaceAll(grouper, " ");
    const isRegular =
      /^[1-9]\d{0,2}(?: \d{3})+$/.test(grouped) || (hasLakhs && /^[1-9]\d?(?: \d\d)+ \d{3}$/.test(grouped));
    if (!groupers.includes(grouper) || !isRegular) return undefined;
  }
  return [whole.replace(/\D/g, "") || "0", ...fractions].join(".");
}

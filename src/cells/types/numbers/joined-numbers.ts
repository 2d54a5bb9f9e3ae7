// Commas and spaces part the numbers of a list, but they also stand inside numbers.
import type { Codec, Scope } from "../../reading/codec";
import { Fault } from "../../../base/report/fault";
import { quote } from "../../../base/report/text";
import { LIMITS } from "../../../base/support/limits";
import {
  conventionOf,
  DECIMAL_COMMA,
  DECIMAL_POINT,
  digitsUnder,
  inLatin,
  languageConvention,
  plainCharacters,
} from "./conventions";

const CURRENCY = /\p{Sc}/u;

export function takesNumerals({ kind, timeOf }: Codec): boolean {
  return kind === "number" || timeOf !== undefined;
}

/** Refuses text that was split at its commas into `parts`, where it could also be other numbers, as `1,500, 2` could. */
export function checkCommas(parts: readonly string[], text: string, scope: Scope, item: Codec): void {
  if (parts.length === 1) checkJoinedBySpaces(text.trim(), ",");
  const isTight = (part: string, i: number): boolean => i > 0 && /^\d/.test(part) && /\d$/.test(parts[i - 1]);
  if (!parts.some(isTight)) return;
  checkJoinedByCommas(text.trim(), scope, item);
  if (
    parts.some((part, i) => (isTight(part, i) ? areHalves(parts[i - 1], part) : i > 0 && /^\s/.test(part)))
  ) {
    throw new Fault(
      `In ${quote(text)}, a comma may part two numbers or belong to one. Put a space after each comma between numbers, and quotes around a number that has one.`,
    );
  }
}

/** Refuses `1,500`, `$1,500.00`, and `2,5` where that is two and a half. */
function checkJoinedByCommas(text: string, scope: Scope, item: Codec): void {
  if (text.length > LIMITS.scalarLength) return;
  const digits = /^[^\d,]*(\d[\d.,_]*\d)[^\d,]*$/.exec(plainCharacters(text, scope.locale))?.[1];
  if (digits === undefined) return;
  // Elsewhere 2,5 is the usual way to write two numbers, so it takes a sign of a decimal comma.
  const mayHaveDecimalComma =
    languageConvention(scope)?.point === "," || /[._]/.test(digits) || CURRENCY.test(text);
  const conventions = scope.locale
    ? [conventionOf(scope.locale)]
    : [DECIMAL_POINT, ...(mayHaveDecimalComma ? [DECIMAL_COMMA] : [])];
  const fit = conventions.find((convention) => digitsUnder(digits, convention) !== undefined);
  // Numbers of one length, as in 200,201,204, are a list to any reader.
  const isPlainList = fit?.point === "," ? item.isWhole : /^[1-9]\d\d(?:,[1-9]\d\d)+$/.test(text);
  if (!fit || isPlainList) return;
  const one = fit.point === "," ? "put it in quotes" : `write ${quote(text.replaceAll(",", ""))}`;
  throw oneOrSeveral(text, text.replaceAll(",", ", "), one);
}

/** Refuses the item `１００，２００`. A list is not split at a script's own comma, but its author may have meant that. */
export function checkScriptCommas(item: string, { locale }: Scope): void {
  if (!/^[^"[]*[，،]/.test(item) || inLatin(item, locale) === item) return;
  throw oneOrSeveral(item, item.replace(/[，،]\s*/g, ", "), "put it in quotes");
}

/** Refuses `100 200 300`. With a group such as `000`, or with no-break spaces, it is plainly one number. */
export function checkJoinedBySpaces(text: string, separator: string): void {
  if (text.length > LIMITS.scalarLength) return;
  if (!/^[-+−\p{Sc}]*[1-9]\d{0,2}(?: +[1-9]\d\d)+(?:[.,]\d+)?(?: ?\p{Sc})?$/u.test(text)) return;
  const gaps = /(?<=\d) +(?=\d)/g;
  const several = text.replace(gaps, () => `${separator.trimEnd()} `);
  throw oneOrSeveral(text, several, `write ${quote(text.replace(gaps, ""))}`);
}

/** Whether what stands on the two sides of a comma looks like the halves of one number, as in `1,000` or `$1,500`. */
function areHalves(before: string, after: string): boolean {
  const isGroup = /^\d{3}(?!\d)/.test(after);
  return (
    (isGroup && (after.startsWith("0") || CURRENCY.test(before))) ||
    (CURRENCY.test(after) && !CURRENCY.test(before))
  );
}

function oneOrSeveral(text: string, several: string, one: string): Fault {
  return new Fault(
    `${quote(text)} could be one number or several. For several, write ${quote(several)}. For one, ${one}.`,
  );
}

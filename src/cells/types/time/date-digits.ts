import { Fault } from "../../../base/report/fault";
import { quote } from "../../../base/report/text";
import { memo } from "../../../base/support/memo";
import { hasOtherDigits, inLatin } from "../numbers/conventions";

const calendars: Map<string, string> = new Map();

/** A date with Latin digits and signs in place of the locale's own. In Persian or Thai digits, its year may be of another era. */
export function dateInLatin(text: string, locale: string | undefined): string {
  const latin = inLatin(text, locale);
  if (latin === text || locale === undefined || !hasOtherDigits(text)) return latin;
  const calendar = memo(calendars, locale, () => new Intl.DateTimeFormat(locale).resolvedOptions().calendar);
  if (calendar === "gregory" || calendar === "iso8601") return latin;
  const gregorian = new Intl.Locale(locale, { calendar: "gregory" }).toString();
  throw new Fault(
    `${quote(text)} may be of the ${calendar} calendar, which the locale "${locale}" uses. Write the Gregorian date in the digits 0 to 9, or, if it is Gregorian already, set the option locale to "${gregorian}".`,
  );
}

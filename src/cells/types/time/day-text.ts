import type { Scope } from "../../reading/codec";
import { Fault, notA } from "../../../base/report/fault";
import { quote } from "../../../base/report/text";
import { memo } from "../../../base/support/memo";
import { languagesOf } from "../languages";
import { hasOtherDigits } from "../numbers/conventions";
import { OTHER_DIGITS } from "../numbers/numeral";
import { DAY, dayAt, isInRange } from "./calendar";
import { lookUp } from "./month-and-weekday-names";

const YEAR_FIRST = /^([-+]\d{6}|\d{4})([-/.]) ?(\d\d?)\2 ?(\d\d?)\.?$/;
const EAST_ASIAN = /^(\d{4})([年년]) ?(\d\d?)[月월] ?(\d\d?)[日일]$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})\.?$/;
const ORDINAL = /(?<=\d)(?:st|nd|rd|th|er|º|°)(?!\p{L})/giu;
const FILLERS: ReadonlySet<string> = new Set([
  "the",
  "of",
  "de",
  "del",
  "d",
  "den",
  "le",
  "г",
  "года",
  "р",
  "r",
]);

export interface DateScope extends Scope {
  /** Set where the column's type has no option `format`, so that no message advises one. */
  readonly lacksFormats?: boolean;
}

function orFormat({ lacksFormats }: DateScope, advice: string): string {
  return lacksFormats ? "" : advice;
}

/** The calendar day in `text`, which is the part of `cell` before any time. */
export function readDay(text: string, scope: DateScope, cell: string): number {
  const yearFirst = YEAR_FIRST.exec(text) ?? EAST_ASIAN.exec(text);
  if (yearFirst) {
    const [year, month, day] = [yearFirst[1], yearFirst[3], yearFirst[4]].map(Number);
    return existingDay(year, month, day, cell, "After a year, the month comes first.");
  }
  const yearLast = YEAR_LAST.exec(text);
  if (!yearLast) return namedDay(text, scope, cell);
  const [first, second, year] = [yearLast[1], yearLast[3], yearLast[4]].map(Number);
  const mark = yearLast[2];
  const puts = mark === "." ? "Dots put" : `The locale "${scope.locale ?? ""}" puts`;
  return isDayFirst(first, second, mark, scope, cell)
    ? existingDay(year, second, first, cell, `${puts} the day first.`)
    : existingDay(year, first, second, cell, `${puts} the month first.`);
}

/** `order` says why the numbers were read this way round, which matters where the other way gives a day. */
function existingDay(year: number, month: number, dayOfMonth: number, cell: string, order?: string): number {
  const day = dayAt(year, month, dayOfMonth);
  if (day !== undefined && isInRange(day * DAY)) return day;
  const swapped = order === undefined ? undefined : dayAt(year, dayOfMonth, month);
  const remedy =
    order !== undefined && swapped !== undefined && isInRange(swapped * DAY)
      ? ` ${order} For day ${month} of month ${dayOfMonth}, write ${new Date(swapped * DAY).toISOString().split("T")[0]}${/\d:\d|[ap]\.?m\b/i.test(cell) ? " before the time" : ""}.`
      : "";
  throw notA(cell, "a date", `The calendar has no day ${dayOfMonth} in month ${month} of ${year}.${remedy}`);
}

function isDayFirst(first: number, second: number, mark: string, scope: DateScope, cell: string): boolean {
  const { locale } = scope;
  const order = locale === undefined ? undefined : memo(orders, locale, () => orderOf(locale));
  const hasOneReading = first > 12 || second > 12 || first === second;
  if (mark === ".") {
    if (order !== "month" || hasOneReading) return true;
    throw new Fault(
      `${quote(cell)} has dots, which put the day first, but the locale "${locale}" puts the month first. Write it year first, like 2023-12-25${orFormat(scope, ', or give the column the format "dd.MM.yyyy" or "MM.dd.yyyy"')}.`,
    );
  }
  if (order === "day" || order === "month") return order === "day";
  if (hasOneReading) return first >= second;
  throw new Fault(
    `${quote(cell)} could have the day or the month first. Write it year first, like 2023-12-25, or set the option locale (such as "en-GB" or "en-US")${orFormat(scope, " or the column's format")}.`,
  );
}

const orders: Map<string, string> = new Map();

/** The part that a locale writes first. English has no one order, so it takes a region to say. */
function orderOf(locale: string): string {
  const { language, region } = new Intl.Locale(locale);
  if (language === "en" && region === undefined) return "unknown";
  const parts = new Intl.DateTimeFormat(locale, { calendar: "gregory", timeZone: "UTC" }).formatToParts(0);
  return parts.filter(({ type }) => type !== "literal")[0].type;
}

/** A day with its month in words, in any order, perhaps after its weekday. */
function namedDay(text: string, scope: DateScope, cell: string): number {
  if (hasOtherDigits(text)) throw notA(cell, "a date", OTHER_DIGITS);
  const tokens = text.replace(ORDINAL, "").match(/\d+|[\p{L}\p{M}]+|[^ ,./'’-]/gu) ?? [];
  const years = tokens.filter((token) => /^\d{4}$/.test(token));
  const days = tokens.filter((token) => /^\d\d?$/.test(token));
  const words = tokens.filter(
    (token) => !/^(?:\d{4}|\d\d?)$/.test(token) && !FILLERS.has(token.toLowerCase()),
  );
  if (years.length !== 1 || days.length !== 1 || words.length === 0) {
    throw notA(
      cell,
      "a date",
      `Write it like 2023-12-25 or 25 December 2023${orFormat(scope, ", or give the column a format")}.`,
    );
  }

  const languages = languagesOf(scope);
  const weekdays = words.length > 1 ? lookUp("weekday", words.slice(0, -1).join(""), languages) : [];
  const name = (weekdays.length > 0 ? words.slice(-1) : words).join(" ");
  const months = lookUp("month", name, languages);
  if (months.length === 0) {
    throw notA(cell, "a date", `${quote(name)} is no month. For another language, set the option locale.`);
  }
  if (months.length > 1) {
    throw new Fault(
      `${quote(name)} is a different month in ${languages.join(" and ")}. Write the month's number.`,
    );
  }
  const day = existingDay(Number(years[0]), months[0], Number(days[0]), cell);
  if (weekdays.length > 0 && !weekdays.includes(new Date(day * DAY).getUTCDay())) {
    throw new Fault(`In ${quote(cell)}, the weekday does not fit the date. Correct one of them.`);
  }
  return day;
}

// The formats of a column: none, one or several.
import { FILLED_TEXT, type Rule } from "../../../base/arguments/rules";
import type { Scope } from "../../reading/codec";
import { scalarText } from "../../reading/scanning";
import { Fault, notA } from "../../../base/report/fault";
import { listOf, printable, quote } from "../../../base/report/text";
import { isArray } from "../../../base/support/values";
import { dayOf, HOUR, isoDay, isoInstant, startOfDay } from "./calendar";
import { dateInLatin } from "./date-digits";
import { EXAMPLE, fitFormat, readFormatted, writeFormatted } from "./format";
import { tokensOf, unitsOf } from "./format-tokens";
import type { Moment } from "./moment";
import { plainDay, readMoment } from "./moment-text";

export type Formats = readonly string[];

export const FORMATS: Rule = {
  wanted: "text that is not empty, or an array of at least one such text",
  allows: (value) =>
    isArray(value)
      ? value.length > 0 && [...value].every((one) => FILLED_TEXT.allows(one))
      : FILLED_TEXT.allows(value),
};

export function formatsOf(option: string | Formats | undefined): Formats {
  return [...new Set([option ?? []].flat())];
}

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?(?:Z|[-+]\d\d(?::?\d\d)?)?)?$/i;

function fit(cell: string, format: string, scope: Scope): Moment | undefined {
  if (format !== "iso") return fitFormat(cell, format, scope);
  return plainDay(ISO.exec(dateInLatin(scalarText(cell), scope.locale))?.[1] ?? "") === undefined
    ? undefined
    : readMoment(cell, scope);
}

/** ISO text, without the time where the instant starts its day. */
export function plainDateText(instant: number, zone: string): string {
  const day = dayOf(instant, zone);
  return startOfDay(day, zone) === instant ? isoDay(day) : isoInstant(instant, zone);
}

function write(instant: number, format: string, scope: Scope): string {
  return format === "iso" ? plainDateText(instant, scope.timeZone) : writeFormatted(instant, format, scope);
}

function isOneLuxonFormat(formats: Formats): boolean {
  return formats.length === 1 && formats[0] !== "iso";
}

/** Without formats, any spelling that can mean only one thing. With them, all that fit must agree. */
export function readDate(cell: string, formats: Formats, scope: Scope): Moment {
  if (formats.length === 0) return readMoment(cell, scope);
  if (isOneLuxonFormat(formats)) return readFormatted(cell, formats[0], scope);
  const readings = formats.flatMap((format) => {
    const moment = fit(cell, format, scope);
    return moment ? [{ format, moment }] : [];
  });
  if (readings.length === 0) {
    const examples = formats.map((one) =>
      one === "iso" ? "2023-12-25" : writeFormatted(EXAMPLE, one, scope),
    );
    const which = formats.length > 1 ? "any of the formats" : "the format";
    throw notA(
      cell,
      `a date in ${which} ${listOf(formats.map(quote))}`,
      `Write it like ${printable(examples.join(" or "))}.`,
    );
  }
  const [first] = readings;
  // A format of Luxon's drops digits below the millisecond, and that is no other reading.
  const finest = readings.find(({ moment }) => moment.finer !== "") ?? first;
  const other = readings.find(
    ({ moment }) => moment.start !== first.moment.start || moment.end !== first.moment.end,
  );
  if (!other) return finest.moment;
  const [one, another] = [first, other].map(
    ({ format, moment }) => `${moment.toText(scope.timeZone)} in the format ${quote(format)}`,
  );
  throw new Fault(
    `${quote(cell)} is ${one}, but ${another}. Write it in a format that has one reading, or take one of these from the column.`,
  );
}

const LONGEST_DAY = 25 * HOUR;

function unlessFault<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

function endsWithHour(format: string): boolean {
  const units = format === "iso" ? [] : tokensOf(format).flatMap(unitsOf);
  return units.includes("hour") && !units.includes("minute");
}

/** Of the formats that `read` takes back: that of the cell `like`, else the first that loses nothing, else the finest. */
export function writeDate(
  instant: number,
  formats: Formats,
  read: (text: string, scope: Scope) => Moment,
  scope: Scope,
  like?: string,
): string {
  // A format that ends with the hour has no text for the other minutes.
  if (formats.length < 2 && !formats.some(endsWithHour)) return write(instant, formats.at(0) ?? "iso", scope);
  const candidates = formats.flatMap((format) => {
    const text = write(instant, format, scope);
    const moment = unlessFault(() => read(text, scope));
    if (!moment || instant < moment.start || instant >= moment.end) return [];
    if (like !== undefined && unlessFault(() => fit(like, format, scope))) return [{ text, loss: -1 }];
    const length = moment.end - moment.start;
    return [{ text, loss: moment.start === instant && length <= LONGEST_DAY ? 0 : length }];
  });
  if (candidates.length > 0) return candidates.sort((a, b) => a.loss - b.loss)[0].text;
  throw new Fault(
    `None of the column's formats writes ${plainDateText(instant, scope.timeZone)} so that it reads back as the same. Add "iso" to them.`,
  );
}

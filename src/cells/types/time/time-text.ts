// A time of day is counted in nanoseconds since midnight, which a double holds exactly.
import { scalarText } from "../../reading/scanning";
import { type Fault, notA } from "../../../base/report/fault";
import { hasOtherDigits, inLatin } from "../numbers/conventions";
import { OTHER_DIGITS } from "../numbers/numeral";

export const NANOS = { millisecond: 1e6, second: 1e9, minute: 60e9, hour: 3600e9, day: 86_400e9 } as const;

/** Any time of day from `start`, for as long as `size`. */
export interface TimeRange {
  readonly start: number;
  readonly size: number;
}

const TIME = /^(\d\d?)(?::([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?)?(?:\s?([ap])\.?\s?m\.?)?$/i;

/** The time of day that text spells, at the precision written. */
export function timeRangeIn(text: string): TimeRange | undefined {
  const [, hour, minute, second, fraction, half] = (TIME.exec(text) ?? []) as (string | undefined)[];
  const written = Number(hour);
  if (half ? written < 1 || written > 12 : minute === undefined) return undefined;
  const hours = half ? (written % 12) + (half.toLowerCase() === "p" ? 12 : 0) : written;
  const start =
    hours * NANOS.hour +
    Number(minute ?? 0) * NANOS.minute +
    Number(second ?? 0) * NANOS.second +
    Number((fraction ?? "").padEnd(9, "0"));
  if (start > NANOS.day) return undefined;
  // As in a date, .5 is the millisecond .500.
  if (fraction) return { start, size: Math.min(NANOS.millisecond, 10 ** (9 - fraction.length)) };
  // 5 PM is 5:00 PM, and not all of that hour.
  return { start, size: second ? NANOS.second : NANOS.minute };
}

export function readTimeRange(cell: string, locale: string | undefined): TimeRange {
  const text = inLatin(scalarText(cell), locale);
  const range = timeRangeIn(text);
  if (range) return range;
  throw notATime(cell, remedyFor(text));
}

export function notATime(text: string, remedy: string): Fault {
  return notA(text, "a time of day", remedy);
}

function remedyFor(text: string): string {
  if (hasOtherDigits(text)) return OTHER_DIGITS;
  if (timeRangeIn(text.replace(/ ?(?:Z|UTC|GMT|(?:UTC|GMT)?[-+−]\d\d?(?::?\d\d)?)$/i, ""))) {
    return "Without a date, an offset says nothing certain. Leave it out, or give the column the type Date.";
  }
  if (/^\d\d?[.,]\d+$/.test(text)) return "It could be minutes or a fraction of an hour. Write it like 9:30.";
  if (/^\d{4}-\d\d-\d\d/.test(text)) return "Leave out the date, or give the column the type Date.";
  return "Write it like 17:30, 17:30:05 or 5:30 PM, from 00:00 to 24:00.";
}

/** Such as `17:30:00`. With a cell to be `like`, it has that cell's clock, and no seconds that neither needs. */
export function writeTime(time: number, like: string = "00:00:00"): string {
  const pad = (number: number, length: number = 2): string =>
    String(Math.floor(number)).padStart(length, "0");
  const hours = Math.floor(time / NANOS.hour);
  const fraction = `.${pad(time % NANOS.second, 9)}`.replace(/\.?0*$/, "");
  const hasSeconds = time % NANOS.minute !== 0 || /:\d\d:/.test(like);
  const seconds = hasSeconds ? `:${pad((time % NANOS.minute) / NANOS.second)}${fraction}` : "";
  const rest = `:${pad((time % NANOS.hour) / NANOS.minute)}${seconds}`;
  if (hours === 24 || !/\d\s?[ap]\.?\s?m\b/i.test(like)) return pad(hours) + rest;
  return `${hours % 12 || 12}${rest} ${hours < 12 ? "AM" : "PM"}`;
}

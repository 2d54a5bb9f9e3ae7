// An instant is milliseconds since 1970. A wall time is what a zone's clocks show, counted the same way.
// A day is a calendar day, counted from 1970-01-01.
import { luxon } from "../../../base/support/libraries";
import { memo } from "../../../base/support/memo";
import { withPlainLuxon } from "./plain-luxon";

export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** A little inside what a Date can hold, so that any zone's offset can be added. */
export function isInRange(instant: number): boolean {
  return Math.abs(instant) <= 8.64e15 - 3 * DAY;
}

const DAYS_BEFORE_MONTH: readonly number[] = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** The day with this date, if the calendar has one. Unlike `Date.UTC`, it neither rolls over nor reads 23 as 1923. */
export function dayAt(year: number, month: number, dayOfMonth: number): number | undefined {
  if (!(month >= 1 && month <= 12 && dayOfMonth >= 1)) return undefined;
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  const first = DAYS_BEFORE_MONTH[month - 1] + (month > 2 ? leap : 0);
  if (first + dayOfMonth > DAYS_BEFORE_MONTH[month] + (month > 1 ? leap : 0)) return undefined;
  const past = year - 1;
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400);
  return past * 365 + leapDays + first + dayOfMonth - 719_163;
}

export function isTimeZone(name: string): boolean {
  return name === "UTC" || name === "local" || luxon().IANAZone.create(name).isValid;
}

function offsetAt(instant: number, zone: string): number {
  if (zone === "UTC") return 0;
  const { IANAZone, SystemZone } = luxon();
  return Math.round(
    (zone === "local" ? SystemZone.instance : IANAZone.create(zone)).offset(instant) * MINUTE,
  );
}

export function wallTimeOf(instant: number, zone: string): number {
  return instant + offsetAt(instant, zone);
}

/** The instants with this wall time: none where the clocks skip it, and two where they repeat it. */
export function instantsAt(wall: number, zone: string): number[] {
  const offsets = new Set([offsetAt(wall - DAY, zone), offsetAt(wall + DAY, zone)]);
  const instants = [...offsets].map((offset) => wall - offset);
  return instants.length === 1 ? instants : instants.filter((instant) => wallTimeOf(instant, zone) === wall);
}

/** The first instant with this wall time. A time that the clocks skip moves forward with them. */
export function instantAt(wall: number, zone: string): number {
  return instantsAt(wall, zone).at(0) ?? wall - offsetAt(wall - DAY, zone);
}

/** Asking `Intl` for an offset is slow, and tables keep coming back to the same days. */
const dayStarts: Map<string, Map<number, number>> = new Map();

export function startOfDay(day: number, zone: string): number {
  if (zone === "UTC") return day * DAY;
  if (zone === "local") return instantAt(day * DAY, zone);
  const starts = memo(dayStarts, zone, () => new Map());
  if (starts.size > 50_000) starts.clear();
  return memo(starts, day, () => instantAt(day * DAY, zone));
}

export function dayOf(instant: number, zone: string): number {
  let day = Math.floor(instant / DAY);
  if (instant < startOfDay(day, zone)) return day - 1;
  while (instant >= startOfDay(day + 1, zone)) day++;
  return day;
}

/** Moves a wall time by whole months. 31 January and one month is the last day of February. */
export function addMonths(wall: number, months: number): number {
  return withPlainLuxon((DateTime) => DateTime.fromMillis(wall).plus({ months }).toMillis());
}

export function isoDay(day: number): string {
  return new Date(day * DAY).toISOString().replace(/T.*/, "");
}

/** ISO text with the zone's offset, and with milliseconds and `finer` digits where there are any. */
export function isoInstant(instant: number, zone: string, finer: string = ""): string {
  const exact = offsetAt(instant, zone);
  // Before standard time, offsets had seconds in them, which ISO cannot write.
  const offset = exact % MINUTE === 0 ? exact : 0;
  const wall = new Date(instant + offset).toISOString().replace(finer ? /Z$/ : /(?:\.000)?Z$/, finer);
  if (offset === 0) return `${wall}Z`;
  return `${wall}${offset < 0 ? "-" : "+"}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`;
}

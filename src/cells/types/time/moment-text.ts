import { scalarText } from "../../reading/scanning";
import { Fault, notA } from "../../../base/report/fault";
import { quote } from "../../../base/report/text";
import { DAY, dayAt, HOUR, instantsAt, MINUTE, SECOND } from "./calendar";
import { dateInLatin } from "./date-digits";
import { type DateScope, readDay } from "./day-text";
import { BareHour, Moment } from "./moment";

const TIME =
  /(?:(?<=\d)T|,? (?:at )?)(?<hour>\d\d?)(?=:| ?[ap]\.?m)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)?(?: ?(?<half>[ap])\.?m\.?)?(?: ?(?<utc>Z|UTC|GMT))?(?: ?(?<sign>[-+−])(?<hours>\d\d?)(?::?(?<minutes>\d\d))?)?$/i;

type TimeParts = Partial<Record<string, string>>;

/** The usual case, quickly: the day in exactly `2023-09-01`. */
export function plainDay(text: string): number | undefined {
  if (text.length !== 10 || text.charCodeAt(4) !== 45 || text.charCodeAt(7) !== 45) return undefined;
  const century = twoDigits(text, 0);
  const year = twoDigits(text, 2);
  return century < 0 || year < 0
    ? undefined
    : dayAt(century * 100 + year, twoDigits(text, 5), twoDigits(text, 8));
}

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : -1;
}

/** A date, with or without a time, in any spelling that can mean only one thing. */
export function readMoment(cell: string, scope: DateScope): Moment {
  const plain = plainDay(cell);
  if (plain !== undefined) return Moment.ofDay(plain, scope.timeZone);
  const text = dateInLatin(scalarText(cell), scope.locale);
  const time = TIME.exec(text);
  const day = readDay(time ? text.slice(0, time.index) : text, scope, cell);
  if (!time) return Moment.ofDay(day, scope.timeZone);

  const parts = time.groups as TimeParts;
  const wall = day * DAY + timeOfDay(parts, cell);
  const offset = offsetOf(parts, cell);
  const start =
    offset === undefined
      ? onlyInstantAt(wall, scope.timeZone, cell, "Add its offset, like +01:00.")
      : wall - offset;
  const finer = parts.fraction?.slice(3) ?? "";
  if (parts.fraction) return Moment.at(start, /[1-9]/.test(finer) ? finer : "");
  return parts.minute ? new Moment(start, start + (parts.second ? SECOND : MINUTE)) : new BareHour(start);
}

function timeOfDay(
  { hour, minute = "0", second = "0", fraction = "", half }: TimeParts,
  cell: string,
): number {
  const [h, m, s] = [hour, minute, second].map(Number);
  if ((half ? h < 1 || h > 12 : h > 23) || m > 59 || s > 59)
    throw notA(cell, "a date", "No day has that time.");
  const hours = half ? (h % 12) + (half.toLowerCase() === "p" ? 12 : 0) : h;
  return hours * HOUR + m * MINUTE + s * SECOND + Number(fraction.slice(0, 3).padEnd(3, "0"));
}

function offsetOf({ utc, sign, hours, minutes = "0" }: TimeParts, cell: string): number | undefined {
  if (sign === undefined) return utc === undefined ? undefined : 0;
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE;
  if (size > 18 * HOUR || Number(minutes) > 59) throw notA(cell, "a date", "No time zone has that offset.");
  return sign === "+" ? size : -size;
}

/** Refuses a wall time that a clock change skips or repeats. */
export function onlyInstantAt(wall: number, timeZone: string, cell: string, remedy: string): number {
  const instants = instantsAt(wall, timeZone);
  if (instants.length === 1) return instants[0];
  const happens = instants.length === 0 ? "never happens" : "happens twice";
  throw new Fault(
    `${quote(cell)} ${happens} in the time zone ${timeZone}, where the clocks change then. ${remedy}`,
  );
}

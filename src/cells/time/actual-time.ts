import { types } from "node:util";
import { memo } from "../../support/memo";
import { isObject } from "../../support/values";
import type { Keyer, Meaning } from "../meaning";
import { DAY, dayAt, dayOf, HOUR, instantAt, isInRange, MINUTE, SECOND } from "./calendar";
import { Moment } from "./moment";

const ISO =
  /^([-+]\d{6}|\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)?(?:(Z)|([-+])(\d\d)(?::?(\d\d))?)?)?(?:\[[^\]]*\]){0,2}$/i;

/** The time that an actual value holds: a Date, ISO text, or a Temporal or Luxon value. */
export function momentOf(actual: unknown, zone: string): Moment | undefined {
  if (typeof actual === "string") return isoMoment(actual, zone);
  if (!isObject(actual)) return undefined;
  let instant: unknown;
  if (types.isDate(actual)) instant = actual.getTime();
  else if (actual.isLuxonDateTime === true) instant = (actual.toMillis as () => number)();
  else if (
    /^\[object Temporal\.(?:Instant|ZonedDateTime|PlainDate|PlainDateTime)\]$/.test(
      Object.prototype.toString.call(actual),
    )
  ) {
    instant = actual.epochMilliseconds;
    if (instant === undefined) return isoMoment((actual as { toJSON(): string }).toJSON(), zone);
  }
  return typeof instant === "number" && isInRange(instant) ? Moment.at(instant) : undefined;
}

function instantOf(actual: unknown, zone: string): number | undefined {
  // Slow tests of type are spared for the usual case.
  const instant = actual instanceof Date ? actual.getTime() : momentOf(actual, zone)?.start;
  return instant !== undefined && isInRange(instant) ? instant : undefined;
}

function isoMoment(text: string, zone: string): Moment | undefined {
  const match = ISO.exec(text) as (string | undefined)[] | null;
  if (!match) return undefined;
  const [, year, month, date, hour, minute, second = 0, fraction = "", utc, sign, hours, minutes = 0] = match;
  const day = dayAt(Number(year), Number(month), Number(date));
  if (day === undefined || !isInRange(day * DAY)) return undefined;
  if (hour === undefined) return Moment.ofDay(day, zone);
  const time = Number(hour) * HOUR + Number(minute) * MINUTE + Number(second) * SECOND;
  const wall = day * DAY + time + Number(fraction.slice(0, 3).padEnd(3, "0"));
  if (sign === undefined) return Moment.at(utc ? wall : instantAt(wall, zone));
  return Moment.at(wall - Number(`${sign}1`) * (Number(hours) * HOUR + Number(minutes) * MINUTE));
}

/** Matches any actual time within the moment. */
export function momentMeaning(
  moment: Moment,
  value: unknown,
  zone: string,
): Meaning & Required<Pick<Meaning, "order">> {
  const { start, end, day } = moment;
  const order = (actual: unknown): number | undefined => {
    const instant = instantOf(actual, zone);
    return instant === undefined ? undefined : instant < start ? -1 : instant >= end ? 1 : 0;
  };
  const size = end - start;
  const isAligned = [1, SECOND, MINUTE, HOUR].includes(size) && start % size === 0;
  const keyOf = day !== undefined ? keyer(zone, DAY) : isAligned ? keyer(zone, size) : undefined;
  return { value, moment, order, keyOf, key: day ?? start / size, test: (actual) => order(actual) === 0 };
}

const keyers: Map<string, Map<number, Keyer>> = new Map();

/** Numbers the days, or the shorter stretches of `size`, that actual times fall in. */
function keyer(zone: string, size: number): Keyer {
  return memo(
    memo(keyers, zone, () => new Map()),
    size,
    () => (actual: unknown) => {
      const instant = instantOf(actual, zone);
      if (instant === undefined) return undefined;
      return size === DAY ? dayOf(instant, zone) : Math.floor(instant / size);
    },
  );
}

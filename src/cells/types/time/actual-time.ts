import type { Keyer, Meaning } from "../../reading/meaning";
import { verdictOfOrder } from "../../reading/verdict";
import { memo } from "../../../base/support/memo";
import { types } from "../../../base/support/platform";
import { isObject, tagOf } from "../../../base/support/values";
import { DAY, dayAt, dayOf, HOUR, instantAt, isInRange, MINUTE, SECOND } from "./calendar";
import { Moment } from "./moment";

const ISO =
  /^([-+]\d{6}|\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)?(?:(Z)|([-+])(\d\d)(?::?(\d\d))?)?)?(?:\[[^\]]*\]){0,2}$/i;

const TEMPORAL = /^\[object Temporal\.(?:Instant|ZonedDateTime|PlainDate|PlainDateTime)\]$/;

/** The time that an actual value holds: a Date, ISO text, or a Temporal, Luxon, dayjs or moment value. */
export function momentOf(actual: unknown, zone: string): Moment | undefined {
  if (typeof actual === "string") return isoMoment(actual, zone);
  if (!isObject(actual)) return undefined;
  const instant = millisecondsOf(actual);
  if (instant !== undefined) return isInRange(instant) ? Moment.at(instant) : undefined;
  if (!TEMPORAL.test(tagOf(actual))) return undefined;
  // The text has the digits below the millisecond, but rounds an offset that has seconds.
  const written = isoMoment((actual as { toJSON(): string }).toJSON(), zone);
  const exact = actual.epochMilliseconds;
  return written && typeof exact === "number" ? Moment.at(exact, written.finer) : written;
}

/** What a Date, or a Luxon, dayjs or moment value, counts. It is NaN for an invalid one. */
export function millisecondsOf(value: unknown): number | undefined {
  if (!isObject(value)) return undefined;
  if (types.isDate(value)) return value.getTime();
  // Only newer versions of dayjs mark their values, but all keep a Date in $d.
  const isTime = value.isLuxonDateTime === true || value._isAMomentObject === true || types.isDate(value.$d);
  const milliseconds: unknown = isTime ? value.valueOf() : undefined;
  return typeof milliseconds === "number" ? milliseconds : undefined;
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
  const offset = Number(`${sign ?? ""}1`) * (Number(hours ?? 0) * HOUR + Number(minutes) * MINUTE);
  return Moment.at((sign ?? utc) ? wall - offset : instantAt(wall, zone), fraction.slice(3));
}

/** Matches any actual time within the moment. */
export function momentMeaning(
  moment: Moment,
  value: unknown,
  zone: string,
): Meaning & Required<Pick<Meaning, "order">> {
  const { start, end, day, finer } = moment;
  const order = (actual: unknown): number | undefined => {
    const instant = instantOf(actual, zone);
    if (instant === undefined) return undefined;
    return instant < start ? -1 : instant >= end ? 1 : finer === "" ? 0 : finerOrder(actual, finer, zone);
  };
  const size = end - start;
  const isAligned = [1, SECOND, MINUTE].includes(size) && start % size === 0;
  const keyer = day !== undefined ? keyerOf(zone, DAY) : isAligned ? keyerOf(zone, size) : undefined;
  return {
    value,
    moment,
    order,
    keyer,
    key: day ?? start / size,
    test: (actual) => verdictOfOrder(order(actual), actual),
  };
}

/** Within one millisecond. A value that has no finer digits may have lost them, as a Date does, so it has no place there. */
function finerOrder(actual: unknown, finer: string, zone: string): number | undefined {
  const digits = momentOf(actual, zone)?.finer;
  if (!digits) return undefined;
  const own = digits.padEnd(finer.length, "0").slice(0, finer.length);
  return own < finer ? -1 : own > finer ? 1 : 0;
}

const keyers: Map<string, Map<number, Keyer>> = new Map();

/** Numbers the days, or the shorter periods of `size`, that actual times fall in. */
function keyerOf(zone: string, size: number): Keyer {
  return memo(
    memo(keyers, zone, () => new Map()),
    size,
    () => ({
      keyOf(actual: unknown): number | undefined {
        const instant = instantOf(actual, zone);
        if (instant === undefined) return undefined;
        return size === DAY ? dayOf(instant, zone) : Math.floor(instant / size);
      },
      isSure: (value) => instantOf(value, zone) !== undefined,
    }),
  );
}

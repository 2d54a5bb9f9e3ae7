import type { CellType } from "../../../../decorators/column-type";
import { type Codec, publish, type Scope } from "../../reading/codec";
import { condition, type Keyer, type Meaning } from "../../reading/meaning";
import { incomparable, type Verdict } from "../../reading/verdict";
import { Fault } from "../../../base/report/fault";
import { memo } from "../../../base/support/memo";
import { isObject, tagOf } from "../../../base/support/values";
import { DAY, wallTimeOf } from "./calendar";
import { Moment } from "./moment";
import { NANOS, notATime, readTimeRange, type TimeRange, timeRangeIn, writeTime } from "./time-text";

/** A time of day, as text such as `"17:30:00"`. It is compared at the precision written. */
export function time(): CellType<string> {
  return publish("time", () => timeCodec);
}

interface TimeMeaning extends Meaning {
  readonly stretch: TimeRange;
}

/** The time of day that an actual value holds: text, or a Temporal.PlainTime. */
function timeOf(actual: unknown): number | undefined {
  if (typeof actual === "string") return timeRangeIn(actual)?.start;
  const isPlainTime = isObject(actual) && tagOf(actual) === "[object Temporal.PlainTime]";
  return isPlainTime ? timeOf((actual as { toJSON(): string }).toJSON()) : undefined;
}

function remainder(number: number, divisor: number): number {
  return ((number % divisor) + divisor) % divisor;
}

/** On the clock's face, where midnight is no end. */
function isWithin(time: number, { start, size }: TimeRange): boolean {
  return remainder(time - start, NANOS.day) < size;
}

const keyers: Map<number, Keyer> = new Map();

function keyerOf(size: number): Keyer {
  return memo(keyers, size, () => ({
    keyOf: (actual) => Math.floor((timeOf(actual) ?? -1) / size),
    isSure: (value) => (timeOf(value) ?? NANOS.day) < NANOS.day,
  }));
}

function timeMeaning(stretch: TimeRange): TimeMeaning {
  const { start, size } = stretch;
  const order = (actual: unknown): number | undefined => {
    const time = timeOf(actual);
    return time === undefined ? undefined : time < start ? -1 : time < start + size ? 0 : 1;
  };
  const test = (actual: unknown): Verdict => {
    const time = timeOf(actual);
    if (time === undefined) return incomparable(actual);
    // 24:00 and 00:00 are the two ends of a day, and yet the same on a clock.
    return isWithin(time, stretch) && (time >= start && time < start + size ? true : undefined);
  };
  return { value: writeTime(start), stretch, order, test, keyer: keyerOf(size), key: start / size };
}

/** What the zone's clocks show at a moment. It builds whole seconds. */
function clockMeaning(moment: Moment, zone: string): TimeMeaning {
  const { start, end, day, instant } = moment;
  if (day !== undefined) {
    throw notATime(moment.toText(zone), "Use [now], or give the column the type Date or isoDate().");
  }
  const time = remainder(wallTimeOf(instant, zone), DAY) * NANOS.millisecond;
  // Actual times often have no fractions, so the range starts with its second.
  const first = time - (instant - start) * NANOS.millisecond;
  const lead = remainder(first, NANOS.second);
  const stretch = { start: first - lead, size: lead + (end - start) * NANOS.millisecond };
  return {
    ...timeMeaning(stretch),
    value: writeTime(time - (time % NANOS.second)),
    keyer: undefined,
    test(actual: unknown): Verdict {
      const found = timeOf(actual);
      return found === undefined ? incomparable(actual) : isWithin(found, stretch);
    },
  };
}

export function isTimeOfDay(meaning: Meaning): meaning is TimeMeaning {
  return "stretch" in meaning;
}

/** Any time within so many milliseconds of this one, on either side of midnight. */
export function aroundTime({ stretch }: TimeMeaning, milliseconds: number): Meaning {
  const margin = milliseconds * NANOS.millisecond;
  const wide = { start: stretch.start - margin, size: stretch.size + 2 * margin };
  if (wide.size >= NANOS.day) {
    throw new Fault("That tolerance covers the whole day, so it would check nothing. Make it smaller.");
  }
  return condition((actual) => {
    const time = timeOf(actual);
    return time === undefined ? undefined : isWithin(time, wide);
  });
}

const timeCodec: Codec<string> = {
  name: "a time of day",
  kind: "time",
  parse: (text, { locale }) => writeTime(readTimeRange(text, locale).start),
  read: (text, { locale }) => timeMeaning(readTimeRange(text, locale)),
  holds: (value) => timeOf(value) !== undefined,
  expect: (value: unknown, { timeZone }: Scope) =>
    value instanceof Moment
      ? clockMeaning(value, timeZone)
      : timeMeaning({ start: timeOf(value) as number, size: 1 }),
  format: (value, _, like) => writeTime(timeOf(value) as number, like),
};

// A date or a time in text stands for all of the day, hour, minute or second that it names.
import type { Codec, Scope } from "../../cells/reading/codec";
import type { Meaning } from "../../cells/reading/meaning";
import { memo } from "../../base/support/memo";
import { isObject } from "../../base/support/values";
import { HOUR } from "../../cells/types/time/calendar";
import { BareHour } from "../../cells/types/time/moment";
import { isTimeOfDay } from "../../cells/types/time/time";
import { NANOS } from "../../cells/types/time/time-text";

/** From `start` up to `end`: in milliseconds since 1970 or, for a time of day, in nanoseconds since midnight. */
export interface Extent {
  readonly start: number;
  readonly end: number;
  /** Whether it is whole days, which have the same names in every zone. */
  readonly isDays: boolean;
  /** Set for a date whose time is only an hour, such as `5 PM`. */
  readonly isBareHour?: boolean;
}

export interface TextExtent extends Extent {
  /** Days are taken in the table's zone. This also takes in the same days in the text's. */
  readonly inBothZones: Pick<Extent, "start" | "end">;
}

export function isTemporal({ kind }: Codec): boolean {
  return kind === "instant" || kind === "day" || kind === "time";
}

/** The time that a date or a time of day stands for. */
export function extentOf(meaning: Meaning): Extent | undefined {
  if (isTimeOfDay(meaning)) {
    const { start, size } = meaning.stretch;
    return { start, end: start + size, isDays: false };
  }
  if (!meaning.moment) return undefined;
  const { start, end, day } = meaning.moment;
  return {
    start,
    end,
    isDays: day !== undefined || end - start > 22 * HOUR,
    isBareHour: meaning.moment instanceof BareHour,
  };
}

const ofObjects: WeakMap<object, TextExtent> = new WeakMap();
/** By the scope of the table's column, since text and numbers have no identity. */
const ofOthers: WeakMap<Scope, Map<unknown, TextExtent>> = new WeakMap();

/** Reads a date or a time, and notes how precisely it was shown. `ours` is the scope of the table's column. */
export function readTime(text: string, codec: Codec, theirs: Scope, ours: Scope): unknown {
  const extentIn = (scope: Scope): Extent | undefined => {
    const extent = codec.read && extentOf(codec.read(text, scope));
    // A system that shows only the hour may have dropped the minutes.
    return extent?.isBareHour ? { ...extent, end: extent.start + HOUR } : extent;
  };
  const shown = extentIn(theirs);
  const isMoved = shown?.isDays === true && theirs.timeZone !== ours.timeZone;
  const scope = isMoved ? { ...theirs, timeZone: ours.timeZone } : theirs;
  const value = codec.parse(text, scope);
  const own = isMoved ? extentIn(scope) : shown;
  if (!shown || !own || own.end - own.start === 1) return value;
  // Nothing on a clock comes after 24:00.
  if (codec.kind === "time" && own.start >= NANOS.day) return value;
  const inBothZones = { start: Math.min(own.start, shown.start), end: Math.max(own.end, shown.end) };
  // Where one value is shown at two precisions, the coarser counts for both.
  if (own.end > (textExtentOf(value, ours)?.end ?? -Infinity)) {
    if (isObject(value)) ofObjects.set(value, { ...own, inBothZones });
    else memo(ofOthers, ours, () => new Map()).set(value, { ...own, inBothZones });
  }
  return value;
}

/** The day, hour, minute or second that a value was shown as. */
export function textExtentOf(value: unknown, ours: Scope): TextExtent | undefined {
  return isObject(value) ? ofObjects.get(value) : ofOthers.get(ours)?.get(value);
}

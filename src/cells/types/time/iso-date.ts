import type { CellType } from "../../../../decorators/column-type";
import { checkOptions } from "../../../base/arguments/rules";
import { type Codec, publish, type Scope } from "../../reading/codec";
import type { Meaning } from "../../reading/meaning";
import { notA } from "../../../base/report/fault";
import { momentMeaning } from "./actual-time";
import { dayOf, HOUR, isoDay, startOfDay } from "./calendar";
import { asMoment, dateCodec, type DateOptions } from "./date";
import { FORMATS, type Formats, formatsOf, readDate, writeDate } from "./date-formats";
import { Moment } from "./moment";
import { plainDay } from "./moment-text";

/** A calendar day, as text such as `"2026-03-01"`. It is compared by calendar day. */
export function isoDate(options?: DateOptions): CellType<string> {
  checkOptions(options, { format: FORMATS }, "isoDate()");
  const codec = isoDateCodec(formatsOf(options?.format));
  return publish("isoDate", () => codec);
}

function dayIn(moment: Moment, scope: Scope): number {
  return moment.day ?? dayOf(moment.instant, scope.timeZone);
}

function isoDateCodec(formats: Formats): Codec<string> {
  function readWholeDays(text: string, scope: Scope): Moment {
    const moment = readDate(text, formats, scope);
    if (moment.day !== undefined || moment.end - moment.start > HOUR) return moment;
    throw notA(text, "a calendar day", "Leave out the time, or give the column the type Date.");
  }
  return {
    ...dateCodec(formats),
    kind: "day",
    quick: undefined,
    parse: (text, scope) =>
      formats.length === 0 && plainDay(text) !== undefined
        ? text
        : isoDay(dayIn(readWholeDays(text, scope), scope)),
    read(text: string, scope: Scope): Meaning {
      const moment = readWholeDays(text, scope);
      return momentMeaning(moment, isoDay(dayIn(moment, scope)), scope.timeZone);
    },
    expect(value: unknown, scope: Scope): Meaning {
      const day = dayIn(asMoment(value, scope), scope);
      return momentMeaning(Moment.ofDay(day, scope.timeZone), isoDay(day), scope.timeZone);
    },
    format(value: unknown, scope: Scope, like?: string): string {
      const day = dayIn(asMoment(value, scope), scope);
      if (formats.length === 0) return isoDay(day);
      return writeDate(startOfDay(day, scope.timeZone), formats, readWholeDays, scope, like);
    },
  };
}

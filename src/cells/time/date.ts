import type { CellType } from "../../../decorators/column-type";
import { checkOptions, FILLED_TEXT } from "../../report/options";
import { type Codec, publish, type Scope } from "../codec";
import type { Meaning } from "../meaning";
import { dayOf, isoDay, isoInstant, startOfDay } from "./calendar";
import { readFormatted, writeFormatted } from "./format";
import { momentMeaning, momentOf } from "./actual-time";
import { Moment } from "./moment";
import { plainDay, readMoment } from "./moment-text";

/** The options of `date()` and `isoDate()`. */
export interface DateOptions {
  /** The one way that the column is written, in Luxon's tokens, such as `"dd.MM.yy"`. */
  format?: string;
}

/** A `Date`. It is compared at the precision written: a day matches any instant of that day. */
export function date(options?: DateOptions): CellType<Date> {
  checkOptions(options, { format: FILLED_TEXT }, "date()");
  const codec = dateCodec(options?.format);
  return publish("date", () => codec);
}

export function readDate(text: string, format: string | undefined, scope: Scope): Moment {
  return format === undefined ? readMoment(text, scope) : readFormatted(text, format, scope);
}

/** A moment, or a value that a date column holds, as a moment. */
export function asMoment(value: unknown, scope: Scope): Moment {
  return value instanceof Moment ? value : (momentOf(value, scope.timeZone) as Moment);
}

export function dateCodec(format?: string): Codec<Date> {
  const expect = (value: unknown, scope: Scope): Meaning => {
    const moment = asMoment(value, scope);
    return momentMeaning(moment, new Date(moment.instant), scope.timeZone);
  };
  return {
    name: "a date",
    kind: "instant",
    parse(text: string, scope: Scope): Date {
      const day = format === undefined ? plainDay(text) : undefined;
      return new Date(
        day === undefined ? readDate(text, format, scope).instant : startOfDay(day, scope.timeZone),
      );
    },
    read: (text, scope) => expect(readDate(text, format, scope), scope),
    holds: (value) => value instanceof Moment || momentOf(value, "UTC") !== undefined,
    expect,
    format(value: unknown, scope: Scope): string {
      const { instant } = asMoment(value, scope);
      if (format !== undefined) return writeFormatted(instant, format, scope);
      const day = dayOf(instant, scope.timeZone);
      return startOfDay(day, scope.timeZone) === instant ? isoDay(day) : isoInstant(instant, scope.timeZone);
    },
  };
}

import type { CellType } from "../../../../decorators/column-type";
import { checkOptions } from "../../../base/arguments/rules";
import { type Codec, publish, type Scope } from "../../reading/codec";
import { type Meaning, NO_VALUE } from "../../reading/meaning";
import { Fault } from "../../../base/report/fault";
import { quote } from "../../../base/report/text";
import { momentMeaning, momentOf } from "./actual-time";
import { isoInstant, startOfDay } from "./calendar";
import { FORMATS, type Formats, formatsOf, readDate, writeDate } from "./date-formats";
import { Moment } from "./moment";
import { plainDay } from "./moment-text";

/** The options of `date()` and `isoDate()`. */
export interface DateOptions {
  /** The only way or ways that the column is written: Luxon's tokens, such as `"dd.MM.yy"`, or `"iso"`. */
  format?: string | readonly string[];
}

/** A `Date`. It is compared at the precision written: a day matches any instant of that day. */
export function date(options?: DateOptions): CellType<Date> {
  checkOptions(options, { format: FORMATS }, "date()");
  const codec = dateCodec(formatsOf(options?.format));
  return publish("date", () => codec);
}

/** A moment, or a value that a date column holds, as a moment. */
export function asMoment(value: unknown, scope: Scope): Moment {
  return value instanceof Moment ? value : (momentOf(value, scope.timeZone) as Moment);
}

export function tooFine(text: string): Fault {
  return new Fault(
    `${quote(text)} is finer than the millisecond that a Date holds. Write at most three decimals.`,
  );
}

function plainDate(text: string, { timeZone }: Scope): Date | undefined {
  const day = plainDay(text);
  return day === undefined ? undefined : new Date(startOfDay(day, timeZone));
}

export function dateCodec(formats: Formats = []): Codec<Date> {
  const readText = (text: string, scope: Scope): Moment => readDate(text, formats, scope);
  const takesIso = formats.length === 0 || formats.includes("iso");
  return {
    name: "a date",
    kind: "instant",
    formats,
    quick: formats.length === 0 ? plainDate : undefined,
    parse(text: string, scope: Scope): Date {
      const { instant, finer } = readText(text, scope);
      if (finer === "") return new Date(instant);
      throw tooFine(text);
    },
    read(text: string, scope: Scope): Meaning {
      const moment = readText(text, scope);
      return momentMeaning(moment, moment.finer === "" ? new Date(moment.instant) : NO_VALUE, scope.timeZone);
    },
    holds: (value) => value instanceof Moment || momentOf(value, "UTC") !== undefined,
    expect(value: unknown, scope: Scope): Meaning {
      const moment = asMoment(value, scope);
      // A value that was remembered from the database may later be compared with a Date.
      const rounded = moment.finer === "" ? moment : Moment.at(moment.instant);
      return momentMeaning(rounded, new Date(moment.instant), scope.timeZone);
    },
    format(value: unknown, scope: Scope, like?: string): string {
      const { instant, finer } = asMoment(value, scope);
      if (takesIso && finer !== "" && /:\d\d[.,]\d{4}/.test(like ?? ""))
        return isoInstant(instant, scope.timeZone, finer);
      return writeDate(instant, formats, readText, scope, like);
    },
  };
}

import { notA } from "../../report/fault";
import { quote } from "../../report/text";
import { luxon } from "../../support/libraries";
import type { Scope } from "../codec";
import { languagesOf } from "../languages";
import { scalarText } from "../scanning";
import { DAY, instantAt } from "./calendar";
import { Moment } from "./moment";
import { onlyInstantAt } from "./moment-text";

/** Each part that a format can have, finest first, and the precision that it gives. */
const PRECISIONS = [
  ["millisecond", "millisecond"],
  ["second", "second"],
  ["minute", "minute"],
  ["hour", "hour"],
  ["day", "day"],
  ["ordinal", "day"],
  ["weekday", "day"],
  ["weekNumber", "week"],
  ["month", "month"],
  ["year", "year"],
] as const;

/** Given in full, so that neither the machine nor Luxon's global settings have a say. */
const FIXED = { numberingSystem: "latn", outputCalendar: "gregory" } as const;

/** A date in a format of Luxon's tokens. */
export function readFormatted(cell: string, format: string, scope: Scope): Moment {
  const text = scalarText(cell);
  for (const locale of languagesOf(scope)) {
    const moment = tryFormat(text, format, locale, scope);
    if (moment) return moment;
  }
  throw notA(
    cell,
    `a date in the format ${quote(format)}`,
    `Write it like ${writeFormatted(1_703_512_800_000, format, scope)}.`,
  );
}

function tryFormat(text: string, format: string, locale: string, scope: Scope): Moment | undefined {
  const { DateTime } = luxon();
  const options = { ...FIXED, locale, zone: "utc" };
  let explained, time;
  try {
    explained = DateTime.fromFormatExplain(text, format, options);
    time = DateTime.fromFormat(text, format, options);
  } catch {
    return undefined; // Where the user has set Luxon to throw on invalid dates.
  }
  if (!time.isValid) return undefined;

  const parts = explained.result ?? {};
  if (!("year" in parts || "weekYear" in parts)) {
    throw notA(text, "a whole date", `The format ${quote(format)} needs a year, such as yyyy.`);
  }
  const isQuarter = /q/.test(format.replace(/'[^']*'/g, "")) && !("day" in parts);
  const unit = isQuarter ? "quarter" : (PRECISIONS.find(([part]) => part in parts)?.[1] ?? "year");
  const [start, end] = [time, time.plus({ [unit]: 1 })].map((bound) => bound.toMillis());
  const zone = scope.timeZone;
  if (explained.zone) return new Moment(start, end);
  if (unit === "day") return Moment.ofDay(start / DAY, zone);
  if (end - start > DAY) return new Moment(instantAt(start, zone), instantAt(end, zone));
  const instant = onlyInstantAt(start, scope, text);
  return new Moment(instant, instant + end - start);
}

export function writeFormatted(instant: number, format: string, scope: Scope): string {
  const zone = scope.timeZone === "local" ? "system" : scope.timeZone;
  return luxon()
    .DateTime.fromMillis(instant, { ...FIXED, zone, locale: languagesOf(scope)[0] })
    .toFormat(format);
}

import type { DateTime, ExplainedFormat } from "luxon";
import type { Scope } from "../../reading/codec";
import { scalarText } from "../../reading/scanning";
import { Fault, notA } from "../../../base/report/fault";
import { printable, quote } from "../../../base/report/text";
import { memo } from "../../../base/support/memo";
import { languagesOf } from "../languages";
import { inLatin } from "../numbers/conventions";
import { DAY, instantAt, MINUTE, wallTimeOf } from "./calendar";
import { dateInLatin } from "./date-digits";
import { formatProblemOf } from "./format-problems";
import { tokensOf } from "./format-tokens";
import { BareHour, Moment } from "./moment";
import { onlyInstantAt } from "./moment-text";
import { withPlainLuxon } from "./plain-luxon";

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
  ["quarter", "quarter"],
  ["month", "month"],
] as const;

export const EXAMPLE: number = Date.UTC(2023, 11, 25, 14);

const formatProblems: Map<string, string> = new Map();

/** What Luxon makes of a text, with its wall time as if in UTC. */
interface Reading {
  readonly explained: ExplainedFormat;
  readonly wall: DateTime;
}

/** A date in a format of Luxon's tokens, if the cell is in that format. */
export function fitFormat(cell: string, format: string, scope: Scope): Moment | undefined {
  const problem = memo(formatProblems, format, () => formatProblemOf(format));
  if (problem) throw new Fault(problem);
  const text = scalarText(cell);
  const reading = tryFormat(text, format, scope) ?? tryInLatin(text, format, scope);
  if (!reading) return undefined;
  checkShortNumbers(reading.explained, text);
  return momentOf(reading, text, zoned(format, scope));
}

export function readFormatted(cell: string, format: string, scope: Scope): Moment {
  const moment = fitFormat(cell, format, scope);
  if (moment) return moment;
  const example = writeFormatted(EXAMPLE, format, scope);
  const remedy = tryFormat(scalarText(example), format, scope)
    ? `Write it like ${printable(example)}.`
    : `Luxon cannot even read what it writes in that format, such as ${quote(example)}. Give the column another.`;
  throw notA(cell, `a date in the format ${quote(format)}`, remedy);
}

function tryFormat(text: string, format: string, scope: Scope): Reading | undefined {
  return withPlainLuxon((DateTime) => {
    for (const locale of languagesOf(scope)) {
      const explained = DateTime.fromFormatExplain(text, format, { locale });
      if (!explained.rawMatches || explained.zone?.isValid === false) continue;
      const wall = DateTime.fromObject(explained.result ?? {});
      if (wall.isValid) return { explained, wall };
    }
    return undefined;
  });
}

/** The format may have a script's own signs too, as `yyyy／MM／dd` does. */
function tryInLatin(text: string, format: string, scope: Scope): Reading | undefined {
  const latin = dateInLatin(text, scope.locale);
  return latin === text ? undefined : tryFormat(latin, inLatin(format, scope.locale), scope);
}

/** Luxon takes `y` and `S` at face value: 26 is the year 26, and .5 is 5 milliseconds. */
function checkShortNumbers({ tokens, rawMatches, matches }: ExplainedFormat, text: string): void {
  let group = 1;
  tokens.forEach(({ literal, val: token }, i) => {
    const digits = rawMatches?.[group] ?? "";
    // An offset has groups of its own, for its hours and minutes.
    group += !literal && /^Z{1,3}$/.test(token) ? 3 : 1;
    if (literal || digits.length > 2) return;
    if (token === "y" && matches?.G === undefined) {
      throw new Fault(
        `In ${quote(text)}, the year ${digits} has no century. Write all four digits, or put yy in the column's format in place of y.`,
      );
    }
    if (token === "S" && Number(digits) > 0 && /^[.,]$/.test(tokens[i - 1]?.val)) {
      throw new Fault(
        `In ${quote(text)}, the decimals ${digits} could be ${Number(digits)} or ${Number(digits.padEnd(3, "0"))} milliseconds. Write three decimals, or put u in the column's format in place of S.`,
      );
    }
  });
}

function momentOf({ explained, wall }: Reading, text: string, scope: Scope): Moment {
  const unit = PRECISIONS.find(([part]) => part in (explained.result ?? {}))?.[1] ?? "year";
  const [start, end] = [wall.toMillis(), withPlainLuxon(() => wall.plus({ [unit]: 1 }).toMillis())];
  const { z: ownZone, Z: minutes } = explained.matches as { z?: string; Z?: number };
  const from = (instant: number): Moment =>
    unit === "hour" ? new BareHour(instant) : new Moment(instant, instant + end - start);
  if (minutes !== undefined) {
    const offset = minutes * MINUTE;
    if (ownZone !== undefined && wallTimeOf(start - offset, ownZone) !== start) {
      throw new Fault(`In ${quote(text)}, the offset does not fit the time zone. Correct one of them.`);
    }
    return from(start - offset);
  }
  const zone = ownZone ?? scope.timeZone;
  if (unit === "day" && ownZone === undefined) return Moment.ofDay(start / DAY, zone);
  if (end - start >= DAY) return new Moment(instantAt(start, zone), instantAt(end, zone));
  const instant = onlyInstantAt(
    start,
    zone,
    text,
    "Add ZZ to the column's format, and the offset to the cell, like +01:00.",
  );
  return from(instant);
}

/** To Luxon, a quoted Z or UTC at the end of a format is only a letter. To a reader, it is the zone. */
function zoned(format: string, scope: Scope): Scope {
  return /' ?(?:Z|UTC|GMT)'$/.test(format) ? { ...scope, timeZone: "UTC" } : scope;
}

export function writeFormatted(instant: number, format: string, scope: Scope): string {
  const { timeZone } = zoned(format, scope);
  const zone = timeZone === "local" ? "system" : timeZone;
  // Padded, these read back whatever their value.
  const padded = tokensOf(format).map((token) =>
    /^(?:y|y{5})$/.test(token) ? "yyyy" : token === "S" ? "SSS" : token,
  );
  return withPlainLuxon((DateTime) =>
    DateTime.fromMillis(instant, { zone, locale: languagesOf(scope)[0] }).toFormat(padded.join("")),
  );
}

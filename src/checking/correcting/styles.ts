// Ways to write a value as the cells beside it are written. Each is only a candidate, which must still read back.
import { needsNoQuotes } from "../../base/report/text";
import { itemsOf } from "../../base/support/values";
import type { Codec, Scope } from "../../cells/reading/codec";
import { textMarker } from "../../cells/reading/markers";
import { mayRead } from "../../cells/reading/may-read";
import { readCell } from "../../cells/reading/read-cell";
import { booleanCodec } from "../../cells/types/boolean/boolean";
import { YES_AND_NO } from "../../cells/types/boolean/yes-and-no";
import { numericValue } from "../../cells/types/numbers/decimal";
import { numberCodec } from "../../cells/types/numbers/number";
import { dateCodec } from "../../cells/types/time/date";
import { withPlainLuxon } from "../../cells/types/time/plain-luxon";
import { isCode, typeOfValue } from "../../cells/types/untyped/value-types";

interface Sample {
  readonly value: unknown;
  /** The value as a diff would show it. */
  readonly text: string;
  /** The column's plain cells, the nearest first. There is at least one. */
  readonly neighbourCells: readonly string[];
  readonly codec: Codec;
  readonly scope: Scope;
}

/** The best comes first. */
export function restyled(sample: Sample): string[] {
  const { choices, kind, byType } = sample.codec;
  if (byType) return untypedStyles(sample);
  if (choices) return choiceStyles(sample, choices);
  if (kind === "number") return numberStyles(sample);
  if (kind === "instant" || kind === "day") return dateStyles(sample);
  return kind === "data" ? jsonStyles(sample) : [];
}

/** Where no cell shows a style, a time of day is written as the system has it: `09:00` gets no seconds. */
export function ownStyleOf(value: unknown, codec: Codec): string | undefined {
  const first = (itemsOf(value) ?? [value]).at(0);
  return (codec.item ?? codec).kind === "time" && typeof first === "string" ? first : undefined;
}

/** A feature's cell has `\n` for a line break, so one inside text needs no marker. `cell` is the value, or the list, with its markers. */
export function withLineBreaks(cell: string, value: unknown, scope: Scope): string {
  return (itemsOf(value) ?? [value]).reduce((text: string, item) => {
    if (typeof item !== "string" || !item.includes("\n") || !needsNoQuotes(item.replaceAll("\n", " ")))
      return text;
    return text.replace(textMarker(item), () => (scope.expressions ? item.replaceAll("[", "\\[") : item));
  }, cell);
}

/** A column without a type may have cells of any, and only those of the value's own type show a style for it. */
function untypedStyles(sample: Sample): string[] {
  const type = typeOfValue(sample.value);
  if (type === "data") return sample.neighbourCells[0].startsWith("{") ? jsonStyles(sample) : [];
  const codec = { number: numberCodec, boolean: booleanCodec, date: dateCodec() }[type as string];
  if (!codec) return [];
  const neighbourCells = sample.neighbourCells.filter(
    (cell) =>
      !isCode(cell) && mayRead(cell, codec, sample.scope) && !(type === "boolean" && /^\d$/.test(cell)),
  );
  return neighbourCells.length > 0 ? restyled({ ...sample, codec, neighbourCells }) : [];
}

/** `Shipped` beside `Placed`, and `nein` beside `ja`. */
function choiceStyles(
  { value, text, neighbourCells: [neighbour] }: Sample,
  choices: readonly string[],
): string[] {
  if (choices.includes(neighbour) && choices.includes(text)) return [];
  const pairs = Object.values(typeof value === "boolean" ? YES_AND_NO : {}).flatMap((pair) => {
    const [yes, no] = (pair ?? []).map((words) => words.split(" "));
    return yes.map((word, at) => [word, no[at] ?? no[0]]);
  });
  return [...pairs.filter((pair) => pair.includes(neighbour.toLowerCase())).flat(), text].map((word) => {
    if (neighbour === neighbour.toUpperCase()) return word.toUpperCase();
    const lower = (neighbour.includes(" ") ? word.replace(/[_-]/g, " ") : word).toLowerCase();
    return neighbour === neighbour.toLowerCase()
      ? lower
      : lower.replace(/^./u, (letter) => letter.toUpperCase());
  });
}

/** What stands between thousands, and before the decimals. */
const MARKS: readonly (readonly [group: string, point: string])[] = [
  ...[".", ","].flatMap((point) =>
    ["", " ", "\u00a0", "\u202f", "'", "’", "_"].map((group) => [group, point] as const),
  ),
  [",", "."],
  [".", ","],
];

/** `$2,500.50` beside `$1,000.00`. */
function numberStyles({ value, neighbourCells, codec, scope }: Sample): string[] {
  const write = (
    one: unknown,
    neighbour: string,
    [group, point]: (typeof MARKS)[number],
  ): string | undefined => {
    const number = numericValue(one);
    const [, before = "", numeral = "", after = ""] =
      /^-?([^\d.,-]*)-?(\d.*\d|\d)(\D*)$/.exec(neighbour) ?? [];
    if (!number?.isFinite() || numeral === "" || Math.abs(number.e) > 30) return undefined;
    const places = Math.max(number.decimalPlaces(), numeral.split(point).at(1)?.length ?? 0);
    const [whole, ...decimals] = number.abs().toFixed(places).split(".");
    return `${number.isNegative() ? "-" : ""}${before}${[whole.replace(/\B(?=(?:\d{3})+$)/g, group), ...decimals].join(point)}${after}`;
  };
  const values = neighbourCells.map((neighbour) => readCell(neighbour, codec, scope).value);
  const fitsOf = (marks: (typeof MARKS)[number]): boolean[] =>
    neighbourCells.map((neighbour, at) => write(values[at], neighbour, marks) === neighbour);
  const scoreOf = (marks: (typeof MARKS)[number]): number => fitsOf(marks).filter(Boolean).length;
  return MARKS.filter((marks) => fitsOf(marks)[0])
    .sort((a, b) => scoreOf(b) - scoreOf(a))
    .flatMap((marks) => write(value, neighbourCells[0], marks) ?? []);
}

const DAYS: readonly string[] = [
  ...[
    "yyyy-MM-dd",
    "yyyy/MM/dd",
    "dd.MM.yyyy",
    "d.M.yyyy",
    "dd/MM/yyyy",
    "d/M/yyyy",
    "MM/dd/yyyy",
    "M/d/yyyy",
    "dd-MM-yyyy",
  ],
  ...["MMMM", "MMM"].flatMap((month) => [
    `d ${month} yyyy`,
    `d. ${month} yyyy`,
    `${month} d, yyyy`,
    `d-${month}-yyyy`,
  ]),
];
const CLOCKS: readonly string[] = ["HH:mm", "HH:mm:ss", "HH:mm:ss.SSS", "H:mm", "h:mm a", "h:mm:ss a"];
const TIMES: readonly string[] = [" ", "'T'", ", "].flatMap((joint) =>
  CLOCKS.flatMap((clock) => ["", "'Z'"].map((zone) => joint + clock + zone)),
);

/** In the format of the nearest cell, and so as precise as that: a day stays a day, and a time keeps its time at midnight. */
function dateStyles({ value, neighbourCells: [neighbour], codec, scope }: Sample): string[] {
  const [written, found] = [readCell(neighbour, codec, scope), codec.expect(value, scope)].map(
    ({ moment }) => moment?.start,
  );
  if (written === undefined || found === undefined) return [];
  const hasTime = /\d:\d\d/.test(neighbour);
  return withPlainLuxon((DateTime) => {
    const write = (instant: number, format: string, locale: string): string =>
      DateTime.fromMillis(instant, {
        zone: format.endsWith("'Z'") ? "utc" : scope.timeZone,
        locale,
      }).toFormat(format);
    const styles = [...new Set([scope.locale ?? "en", scope.language ?? "en", "en"])].flatMap((locale) =>
      DAYS.filter((day) => neighbour.startsWith(write(written, day, locale)) || neighbour.endsWith("Z"))
        .flatMap((day) => (hasTime ? TIMES.map((time) => day + time) : day))
        .flatMap((format) =>
          write(written, format, locale) === neighbour ? write(found, format, locale) : [],
        ),
    );
    return hasTime ? [...styles, new Date(found).toISOString().replace(".000", "")] : styles;
  });
}

/** With spaces, where the nearest cell has them. */
function jsonStyles({ text, neighbourCells: [neighbour] }: Sample): string[] {
  if (!/": |, /.test(neighbour)) return [];
  const inner = neighbour.startsWith("{ ") ? " " : "";
  const spaced: Readonly<Partial<Record<string, string>>> = {
    ":": ": ",
    ",": ", ",
    "{": `{${inner}`,
    "}": `${inner}}`,
  };
  return [text.replace(/"(?:[^"\\]|\\.)*"|\{\}|[:,{}]/g, (token) => spaced[token] ?? token)];
}

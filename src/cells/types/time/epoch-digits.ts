// Any number is some time since 1970, so these tell the numbers that were surely meant as something else.
import { quote } from "../../../base/report/text";
import { dayAt, isoInstant, SECOND } from "./calendar";

export type Unit = "seconds" | "milliseconds";

/** The start of the year 10000, in seconds. The second before it is a usual way to say "never". */
const END = 253_402_300_800;

/** As milliseconds, these are early 1970. As seconds, they are the years from 1973 to 2286. */
function looksLikeSeconds(number: number): boolean {
  return Math.abs(number) >= 1e8 && Math.abs(number) < 1e10;
}

export function isOfOtherUnit(number: number, unit: Unit): boolean {
  if (unit === "seconds") return Math.abs(number) >= END;
  return looksLikeSeconds(number) || Math.abs(number) >= END * SECOND;
}

const YEAR = String.raw`(?<year>(?:19|20|21)\d\d)`;

/** Ten digits are left out: `2026030910` is as good a number of seconds as any. */
const DATES: readonly RegExp[] = [
  String.raw`${YEAR}(?<month>\d\d)?`,
  String.raw`${YEAR}(?<month>\d\d)(?<day>\d\d)(?:(?:[01]\d|2[0-3])(?:[0-5]\d){1,2})?`,
  String.raw`(?<day>\d\d)(?<month>\d\d)${YEAR}`,
  String.raw`(?<month>\d\d)(?<day>\d\d)${YEAR}`,
].map((source) => new RegExp(`^${source}$`));

function looksLikeDate(digits: string): boolean {
  return DATES.some((pattern) => {
    const {
      year,
      month = 1,
      day = 1,
    } = (pattern.exec(digits)?.groups ?? {}) as Partial<Record<string, string>>;
    return year !== undefined && dayAt(Number(year), Number(month), Number(day)) !== undefined;
  });
}

/** Why a cell of digits cannot be taken at its word, if it cannot. */
export function problemWithDigits(text: string, number: number, unit: Unit): string | undefined {
  if (looksLikeDate(text)) {
    return `${quote(text)} could be a date, or ${unit} since 1970. For a date, write it like 2023-12-25. For the number, write +${text}.`;
  }
  if (!isOfOtherUnit(number, unit)) return undefined;
  if (unit === "milliseconds" && looksLikeSeconds(number)) {
    const [meant, taken] = [number * SECOND, number].map((instant) => isoInstant(instant, "UTC"));
    return `${quote(text)} looks like seconds, but the column counts milliseconds. Write the date: ${meant} if it is seconds, or else ${taken}.`;
  }
  const finer = unit === "seconds" ? "milliseconds" : "microseconds";
  return `${quote(text)} looks like ${finer}: as ${unit}, it is thousands of years away. Write ${unit} or a date, or correct the column's type.`;
}

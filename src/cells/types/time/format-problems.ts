// Luxon takes any format: it fills in a unit that is skipped, and keeps the last of one that is repeated.
import { quote } from "../../../base/report/text";
import { tokensOf, type Unit, unitsOf } from "./format-tokens";

/** What is wrong with a format and how to mend it, or `""`. */
export function formatProblemOf(format: string): string {
  const tokens = tokensOf(format);
  const problem = problemIn(tokens);
  if (problem === undefined) return "";
  return `The column's format ${quote(format)} ${problem}. ${remedyFor(tokens)}`;
}

/** Each unit that says nothing without a larger one, and the units that will do. */
const NEEDS: readonly (readonly [Unit, readonly Unit[]])[] = [
  ["week", ["week year"]],
  ["week year", ["week"]],
  ["day", ["month"]],
  ["weekday", ["day", "day of the year", "week"]],
  ["hour", ["day", "day of the year", "weekday"]],
  ["minute", ["hour"]],
  ["second", ["minute"]],
  ["millisecond", ["second"]],
];

/** Each unit that is one way to count, and the units of the other ways. */
const CONFLICTS: readonly (readonly [Unit, readonly Unit[]])[] = [
  ["week", ["year", "quarter", "month", "day of the year"]],
  ["day of the year", ["quarter", "month"]],
  ["quarter", ["month"]],
];

/** Surely meant as a token, unlike the Q in `yyyy Qq`. */
const TOKEN_LIKE = /^(?:Y+|([yMLdDEcHhmsSuZXxGkWwtTfF])\1+)$/;

function problemIn(tokens: readonly string[]): string | undefined {
  const units = tokens.flatMap(unitsOf);
  const has = (unit: Unit): boolean => units.includes(unit);
  const spelling = (unit: Unit): string =>
    tokens.filter((token) => unitsOf(token).includes(unit)).join(" and ");

  const unknown = tokens.find((token) => TOKEN_LIKE.test(token) && unitsOf(token).length === 0);
  const unreadable = unknown ?? (isEpoch(tokens) ? tokens[0] : undefined);
  if (unreadable !== undefined) return `has ${quote(unreadable)}, which Luxon cannot read`;
  const month = /MON(?:TH)?/i.exec(tokens.filter((token) => !token.startsWith("'")).join(""));
  if (month) return `has ${quote(month[0])}, which Luxon writes MMM or MMMM`;
  const repeated = units.find((unit, i) => units.indexOf(unit) < i);
  if (repeated) return `has the ${repeated} twice, as ${spelling(repeated)}`;
  if (!has("year") && !has("week year")) return "needs a year, such as yyyy";
  for (const [unit, larger] of NEEDS) {
    if (has(unit) && !larger.some(has)) return `has the ${unit} (${spelling(unit)}) but no ${larger[0]}`;
  }
  for (const [unit, others] of CONFLICTS) {
    const conflicting = has(unit) ? others.find(has) : undefined;
    if (conflicting)
      return `has both the ${unit} (${spelling(unit)}) and the ${conflicting} (${spelling(conflicting)})`;
  }
  const countsToTwelve = tokens.some((token) => /^hh?$/.test(token));
  if (countsToTwelve === has("AM or PM")) return undefined;
  return countsToTwelve
    ? "has a 12-hour clock (h) but no AM or PM (a)"
    : "has AM or PM (a) but no 12-hour clock (h)";
}

function isEpoch(tokens: readonly string[]): boolean {
  return tokens.length === 1 && /^x$/i.test(tokens[0]);
}

function remedyFor(tokens: readonly string[]): string {
  if (isEpoch(tokens)) return "For a count of seconds or milliseconds, use integer() or a cellType().";
  if (/^y+-MM-dd'?T'?HH:mm(?::ss(?:\.S+)?)?X+$/i.test(tokens.join("")))
    return "ISO dates need no format: leave it out.";
  const meant = inLuxonsTokens(tokens);
  return !tokens.includes("%") && problemIn(tokensOf(meant)) === undefined
    ? `Write ${quote(meant)}.`
    : `Write it in Luxon's tokens, as in "yyyy-MM-dd HH:mm:ss.SSS ZZ", with any other letters in single quotes.`;
}

/** The habits of moment, Day.js, Java and spreadsheets. */
const FOREIGN_TOKENS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ Y: "yyyy", YY: "yy", YYYY: "yyyy", yyy: "yyyy", GGGG: "kkkk", w: "W", ww: "WW" },
    ...{ D: "d", DD: "dd", DDD: "o", DDDD: "ooo", ddd: "EEE", dddd: "EEEE", mmm: "MMM", mmmm: "MMMM" },
    ...{ A: "a", tt: "a", sss: "SSS", SS: "u", SSSSSS: "u", XX: "ZZZ", XXX: "ZZ", T: "'T'" },
  }),
);

/** What the author probably meant. It is only ever advice. */
function inLuxonsTokens(written: readonly string[]): string {
  const isMoments = written.some((token) => token.startsWith("Y"));
  const tokens = written.map((token, i) =>
    isMoments && /^ZZ?$/.test(token) && written[i - 1] !== "["
      ? `${token}Z`
      : token === "[" || token === "]"
        ? "'"
        : token,
  );
  const known = tokensOf(tokens.join("")).map((token) => FOREIGN_TOKENS.get(token) ?? token);
  const hasWeek = known.some((token) => unitsOf(token).includes("week"));
  let previous: Unit | undefined;
  return known
    .map((token, i) => {
      let meant = token;
      if (/^mm?$/i.test(token)) meant = previous === "hour" ? token.toLowerCase() : token.toUpperCase();
      else if (/^hh?$/i.test(token)) meant = known.includes("a") ? token.toLowerCase() : token.toUpperCase();
      else if (token === "u" && previous === "minute" && known[i - 1] === ":") meant = "ss";
      else if (hasWeek && /^y+$/.test(token)) meant = token.replaceAll("y", "k");
      previous = unitsOf(meant).at(-1) ?? previous;
      return meant;
    })
    .join("");
}

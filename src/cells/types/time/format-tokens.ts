/** What each of the tokens that Luxon can read stands for. `D`, `t`, `T`, `f` and `F` are the locale's own formats. */
const TOKENS = [
  [/^(?:y|yy|y{4,6})$/, ["year"]],
  [/^(?:kk|kkkk)$/, ["week year"]],
  [/^qq?$/, ["quarter"]],
  [/^(?:M{1,4}|L{1,4})$/, ["month"]],
  [/^WW?$/, ["week"]],
  [/^dd?$/, ["day"]],
  [/^(?:o|ooo)$/, ["day of the year"]],
  [/^(?:E|E{3,4}|c|c{3,4})$/, ["weekday"]],
  [/^(?:HH?|hh?)$/, ["hour"]],
  [/^mm?$/, ["minute"]],
  [/^ss?$/, ["second"]],
  [/^(?:S|SSS|u{1,3})$/, ["millisecond"]],
  [/^a$/, ["AM or PM"]],
  [/^GG?$/, ["era"]],
  [/^Z{1,3}$/, ["offset"]],
  [/^z$/, ["time zone"]],
  [/^D{1,4}$/, ["year", "month", "day"]],
  [/^[tT]$/, ["hour", "minute"]],
  [/^(?:t{2,3}|T{2,3})$/, ["hour", "minute", "second"]],
  [/^f{1,3}$/, ["year", "month", "day", "hour", "minute"]],
  [/^F{1,3}$/, ["year", "month", "day", "hour", "minute", "second"]],
] as const;

export type Unit = (typeof TOKENS)[number][1][number];

/** A format's runs of one character, and its quoted texts. Joined, they are the format. */
export function tokensOf(format: string): string[] {
  return format.match(/'[^']*'?|(.)\1*/gs) ?? [];
}

/** Nothing, for a token that Luxon reads as plain text. */
export function unitsOf(token: string): readonly Unit[] {
  return TOKENS.find(([pattern]) => pattern.test(token))?.[1] ?? [];
}

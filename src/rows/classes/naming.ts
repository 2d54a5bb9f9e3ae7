import type { TableOptions } from "../../../decorators/row";
import { among, FILLED_TEXT, type Rule } from "../../base/arguments/rules";
import { RowDefinitionError } from "../../base/report/errors";
import { mention, quote } from "../../base/report/text";
import { wordsOf } from "../../base/support/names";

type Naming = Required<TableOptions>["naming"];

/** The words of a property, where the plural of an acronym is one: `userIDs` has two. */
function partsOf(property: string): string[] {
  const words = wordsOf(property);
  const isPluralEnd = (at: number): boolean =>
    /^\p{Lu}+$/u.test(words[at - 1] ?? "") &&
    /^\p{Lu}s\d*$/u.test(words[at] ?? "") &&
    // In `PDFAsText` and `URLIsValid` these are words, and in `APIsByName` not.
    (!/^[AI]s$/.test(words[at]) || /^(?:By|For|Per|Of|To|With|From|And|)$/.test(words[at + 1] ?? ""));
  return words.flatMap((word, at) =>
    isPluralEnd(at) ? [] : isPluralEnd(at + 1) ? word + words[at + 1] : word,
  );
}

const STYLES: Readonly<Record<Extract<Naming, string>, (property: string) => string>> = {
  snake_case: (property) => partsOf(property).join("_").toLowerCase(),
  "kebab-case": (property) => partsOf(property).join("-").toLowerCase(),
  PascalCase: (property) =>
    wordsOf(property)
      .map((word) => word.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase()))
      .join(""),
};

const STYLE: Rule = among(...Object.keys(STYLES));

export const NAMING: Rule = {
  wanted: `a function, or ${STYLE.wanted}`,
  allows: (value) => typeof value === "function" || STYLE.allows(value),
};

/** What no name in a style has. */
const FOREIGN: Readonly<Record<string, RegExp>> = {
  snake_case: /\p{Lu}|-/u,
  "kebab-case": /\p{Lu}|_/u,
  PascalCase: /^\p{Ll}/u,
};

/** The style in which a property has one of these names. It is a remedy for the whole row, so all of them must be in it. */
export function styleAmong(property: string, names: readonly string[]): string | undefined {
  return Object.entries(STYLES).find(
    ([name, style]) => names.includes(style(property)) && !names.some((one) => FOREIGN[name].test(one)),
  )?.[0];
}

/** What actual rows call a property. */
export function renamed(property: string, naming: Naming | undefined): string {
  if (naming === undefined) return property;
  const name = typeof naming === "string" ? STYLES[naming](property) : naming(property);
  if (FILLED_TEXT.allows(name)) return name;
  throw new RowDefinitionError(
    `The option naming gave ${mention(name)} for ${quote(property)}.`,
    "It must return the name that the actual rows use.",
  );
}

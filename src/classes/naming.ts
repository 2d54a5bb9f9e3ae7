import type { TableOptions } from "../../decorators/row";
import { among, FILLED_TEXT, type Rule } from "../arguments/rules";
import { RowDefinitionError } from "../report/errors";
import { mention, quote } from "../report/text";
import { wordsOf } from "../support/names";

type Naming = Required<TableOptions>["naming"];

const STYLES: Readonly<Record<Extract<Naming, string>, (property: string) => string>> = {
  snake_case: (property) => wordsOf(property).join("_").toLowerCase(),
  "kebab-case": (property) => wordsOf(property).join("-").toLowerCase(),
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

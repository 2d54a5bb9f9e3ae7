import { listOf, printable, quote } from "../../base/report/text";
import { closest, nameKey } from "../../base/support/names";
import type { SourceProblem, WrittenRow } from "./document";

/** Closing tags, empty tags and XML's own constructs are left out. */
const BRACKETED = /<(?![/!?])([^<>]+)(?<!\/)>/g;

/** What people write in angle brackets for the lack of a value. */
const DATA_WORDS = /^(?:null|nil|none|empty|blank|absent|any|undefined)$/i;

/** The names between angle brackets in a cell as it is written, other than those of tags that it also closes. */
export function bracketedNames(text: string): string[] {
  if (!text.includes("<")) return [];
  const closed = new Set(Array.from(text.matchAll(/<\/([^<>]+)>/g), ([, name]) => name));
  const names = new Set(Array.from(text.matchAll(BRACKETED), ([, name]) => name));
  return [...names].filter((name) => !closed.has(name));
}

/**
 * Gherkin leaves a placeholder as text where the Examples have no such column. `columns` are those that fill this
 * table in, and `elsewhere` those of the outline's other Examples.
 */
export function unfilledPlaceholders(
  rows: readonly WrittenRow[],
  columns: readonly string[],
  elsewhere: readonly string[],
): SourceProblem[] {
  return rows.flatMap(({ cells }, row) =>
    cells.flatMap(({ value: text, location }, column) =>
      bracketedNames(text).flatMap((name): SourceProblem[] => {
        // List<User> is a type.
        const isTypeArgument =
          /^\p{Lu}/u.test(name) && /\p{L}$/u.test(text.slice(0, text.indexOf(`<${name}>`)));
        if (columns.includes(name) || isTypeArgument) return [];
        const meant = columns.find((other) => nameKey(other) === nameKey(name)) ?? misspelt(name, columns);
        if (meant === undefined && !elsewhere.includes(name)) return [];
        const hint =
          meant === undefined
            ? `Only the outline's other Examples have it, and these have: ${listOf(columns)}.`
            : `Did you mean ${quote(`<${meant}>`)}?`;
        const message = `${quote(`<${name}>`)} is not a column of the Examples, so it is not filled in. ${hint} ${literalTextRemedy(name, text)}`;
        const position = { line: location.line, column: location.column ?? 1 };
        const suggestion = meant === undefined ? undefined : text.replaceAll(`<${name}>`, () => `<${meant}>`);
        return [{ row, column, text, code: "unfilled-placeholder", message, suggestion, position }];
      }),
    ),
  );
}

function misspelt(name: string, columns: readonly string[]): string | undefined {
  if (DATA_WORDS.test(name)) return undefined;
  const meant = closest(name, columns);
  // A tag as short as <i> or <td> is one typo away from many a name, such as id.
  const isTag = name.length < 3 && meant !== Array.from(name).reverse().join("");
  return isTag ? undefined : meant;
}

function literalTextRemedy(name: string, cell: string): string {
  const isWholeCell = cell === `<${name}>` && !/["\\|]/.test(name);
  const marker = isWholeCell ? `write [text "\\u003c${printable(name)}>"], or ` : "";
  return `For this very text, ${marker}take it from a cell of the Examples.`;
}

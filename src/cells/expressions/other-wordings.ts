// How else people write what the language spells in one way. These only propose: the actual rows decide.
import { quoted, unquoted } from "../reading/scanning";
import { soleExpression, splitOperands } from "./parser";

const ODD_QUOTES =
  /(?<=^|[\s,;，、(])(?:'([^']*)'|`([^`]*)`|[‘‚‹]([^’‘›]*)[’‘›]|[“„«”「『]([^”“»」』]*)[”“»」』])(?=$|[\s,;，、)])/gu;

/** With plain double quotes for the single and typographic ones around operands. */
export function withPlainQuotes(text: string): string {
  if (unquoted(text.trim()) !== undefined) return text;
  return text.replace(ODD_QUOTES, (_, ...groups: unknown[]) =>
    quoted(groups.find((group) => group !== undefined) as string),
  );
}

const LEAD_IN = /^(?:(?:one|any|either)\s+of\b:?|either\s)\s*/i;
const OR = /(?:[,;，、；،؛]\s*|\s+)(?:or|nor|\|\|?)\s+(?:not\s+)?/iy;
const SEPARATOR =
  /(?:[,;，、；،؛]\s*|\s+)(?:or|nor|and|&&?|\|\|?|\/)\s+(?:not\s+)?|[,;，、；،؛]\s*(?:not\s+)?/iy;

function split(text: string, separator: RegExp): string[] {
  const inner = text.replace(LEAD_IN, "").replace(/^\((.*)\)$/s, "$1");
  return splitOperands(withPlainQuotes(inner), separator)
    .map((item) => item.trim())
    .filter((item) => item !== "");
}

/** The items of `a, b or c`, `any of (a; b)` or `a and not b`. */
export function itemsIn(text: string): string[] {
  return split(text, SEPARATOR);
}

/** The same, for what is looked for inside text. `Hello, Bob`, `1,000` and `terms and conditions` are each one phrase. */
export function phrasesIn(text: string): string[] {
  const items = itemsIn(text);
  const areWords =
    items.every((item) => /^(?:\D\S*|".*")$/s.test(item)) &&
    !/^\p{Lu}\p{Ll}+,|\s(?:and|&)\s(?!not\s)/u.test(text);
  return areWords || LEAD_IN.test(text) ? items : split(text, OR);
}

/** The condition that a pattern such as `/err/i`, `%err%` or `err*` stands for. */
export function patternCheck(text: string): string | undefined {
  if (/^\/.+\/[a-z]*$/s.test(text)) return `matches ${text}`;
  const [, before, inner, after] = /^([*%]?)([^*%]+)([*%]?)$/.exec(text) ?? [];
  if (before && after) return `contains ${inner}`;
  return before === "*" ? `ends with ${inner}` : after === "*" ? `starts with ${inner}` : undefined;
}

/** Whether quotes or brackets have already said how an operand is to be read. */
export function isQuotedOrBracketed(text: string): boolean {
  return unquoted(text) !== undefined || soleExpression(text) !== undefined;
}

const KEYWORDS: readonly (readonly [keyword: string, phrasings: RegExp])[] = [
  ["contains", /^(?:contain(?:s|ing)?|includ(?:es?|ing)|ha(?:s|ve|ving)|like)\s+/i],
  ["starts with", /^(?:start(?:s|ing)?|begin(?:s|ning)?)\s+with\s+/i],
  ["ends with", /^end(?:s|ing)?\s+(?:with|in)\s+/i],
  ["matches", /^match(?:es|ing)?\s+/i],
  ["one of", /^(?:(?:one|any|either)\s+of:?|in|among|either)\s+/i],
  ["", /^(?:(?:is\s+)?equals?(?:\s+to)?\s+|is\s+|be\s+|==?=?\s*)/i],
];

/** The expression that text starts with in other words, and the rest. The keyword is empty for a plain value. */
export function keywordIn(text: string): { keyword: string; rest: string } {
  for (const [keyword, phrasings] of KEYWORDS) {
    const match = phrasings.exec(text);
    if (match) return { keyword, rest: text.slice(match[0].length) };
  }
  return { keyword: "", rest: text };
}

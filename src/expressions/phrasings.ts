// How else people write what the language spells in one way. These only propose: the actual rows decide.
import { quoted, unquoted } from "../cells/scanning";
import { soleExpression, splitOperands } from "./parser";

const ODD_QUOTES =
  /(?<=^|[\s,;(])(?:'([^']*)'|`([^`]*)`|[‘‚‹]([^’‘›]*)[’‘›]|[“„«”]([^”“»]*)[”“»])(?=$|[\s,;)])/gu;

/** With plain double quotes for the single and typographic ones around operands. */
export function withPlainQuotes(text: string): string {
  if (unquoted(text.trim()) !== undefined) return text;
  return text.replace(ODD_QUOTES, (_, ...groups: unknown[]) =>
    quoted(groups.find((group) => group !== undefined) as string),
  );
}

/** The items of `a, b or c`, `(a; b)` or `a and not b`. */
export function itemsIn(text: string): string[] {
  const inner = /^\((.*)\)$/s.exec(text)?.[1] ?? text;
  return splitOperands(
    withPlainQuotes(inner),
    /(?:[,;]\s*|\s+)(?:or|nor|and|&&?|\|\|?|\/)\s+(?:not\s+)?|[,;]\s*(?:not\s+)?/iy,
  )
    .map((item) => item.trim())
    .filter((item) => item !== "");
}

/** Whether quotes or brackets have already said how an operand is to be read. */
export function isSpeltOut(text: string): boolean {
  return unquoted(text) !== undefined || soleExpression(text) !== undefined;
}

const KEYWORDS: readonly (readonly [keyword: string, phrasings: RegExp])[] = [
  ["contains", /^(?:contain(?:s|ing)?|includ(?:es?|ing)|ha(?:s|ve|ving)|like)\s+/i],
  ["starts with", /^(?:start(?:s|ing)?|begin(?:s|ning)?)\s+with\s+/i],
  ["ends with", /^end(?:s|ing)?\s+(?:with|in)\s+/i],
  ["matches", /^match(?:es|ing)?\s+/i],
  ["one of", /^(?:(?:one|any|either)\s+of|in|among|either)\s+/i],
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

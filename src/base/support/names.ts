import { levenshtein } from "./libraries";

/**
 * What is left of a word without its case, spaces, `_` and joining `-`.
 * A hyphen that is a sign or a range stays, so `-1`, `A-` and `1-2` differ from `1`, `A` and `12`.
 */
export function wordKey(text: string): string {
  return text
    .normalize("NFC")
    .toLowerCase()
    .replace(/[\s_\p{Cf}]/gu, "")
    .replace(/(?<=[\p{L}\p{M}])[-‐‑](?=[\p{L}\p{N}])|(?<=\p{N})[-‐‑](?=\p{L})/gu, "");
}

/** Text with each accent joined to its letter, where Unicode has one character for the two. */
export function composed(text: string): string {
  return /[\u0300-\uffff]/.test(text) ? text.normalize("NFC") : text;
}

export function withoutAccents(text: string): string {
  return text.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
}

/** As `wordKey`, and also without accents and a closing `?` or `:`. */
export function nameKey(text: string): string {
  return wordKey(withoutAccents(text)).replace(/(?<=.)[?:]$/, "");
}

/** `parseURLText` in its parts: `parse`, `URL`, `Text`. */
export function wordsOf(identifier: string): string[] {
  return identifier.split(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=[^_])_(?=[^_])/u);
}

/** `orderId` as a person would write it: `Order Id`. */
export function humanize(identifier: string): string {
  return wordsOf(identifier)
    .join(" ")
    .replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());
}

const LONGEST_TYPO = 200;

/** The candidate that `text` is most likely a misspelling of, if any. */
export function closest(text: string, candidates: Iterable<string>): string | undefined {
  if (text.length > LONGEST_TYPO) return undefined;
  const key = nameKey(text);
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const other = nameKey(candidate);
    const edits = typoDistance(key, other);
    const allowed = Math.min(Math.max(1, Math.floor(other.length / 3)), other.length - 1, 3);
    if (edits <= allowed && edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** Edit distance, but two swapped letters are one typo. */
function typoDistance(a: string, b: string): number {
  const edits = levenshtein().distance(a, b);
  const letters = (text: string): string => text.split("").sort().join("");
  return edits === 2 && letters(a) === letters(b) ? 1 : edits;
}

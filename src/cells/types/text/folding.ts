// Folding takes from a text all that its column does not compare.
import type { Leniency } from "../../reading/codec";
import { composed } from "../../../base/support/names";

const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Unicode's full case folding, which is the same in every locale: ß is ss, and ς is σ. */
export function withoutCase(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  // The way through the capitals would turn the dotless ı into i, which is another letter.
  return text.replace(/[^ı]+/g, (run) => run.toLowerCase().toUpperCase().toLowerCase()).replaceAll("ς", "σ");
}

/** For a part of a text, where a space at either end still parts it from its neighbours. */
export function foldedPart(text: string, { ignoreCase, collapseSpace }: Leniency): string {
  const spaced = collapseSpace ? text.replace(/\s+/g, " ") : text;
  return ignoreCase ? withoutCase(spaced) : spaced;
}

export function folded(text: string, leniency: Leniency): string {
  return foldedPart(leniency.collapseSpace ? text.trim() : text, leniency);
}

/** Whether a text is never the same as another in the way of `compareTexts`'s "neither". */
export function hasOneForm(text: string, leniency: Leniency): boolean {
  const key = folded(text, leniency);
  return composed(key) === key && !(leniency.ignoreCase && /[ıİ]/.test(text));
}

/**
 * The verdict of `relation` on two texts. It is "neither" where that holds only with accents composed in another way,
 * or only by the capitals of Turkish, which pairs I with ı and İ with i.
 */
export function compareTexts(
  actual: string,
  expected: string,
  leniency: Leniency,
  relation: (actual: string, expected: string) => boolean,
): boolean | undefined {
  const [a, b] = [foldedPart(actual, leniency), foldedPart(expected, leniency)];
  if (relation(a, b)) return true;
  if (relation(composed(a), composed(b))) return undefined;
  if (!leniency.ignoreCase || !/[ıİ]/.test(actual + expected)) return false;
  const turkish = (text: string): string =>
    foldedPart(text.replaceAll("I", "ı").replaceAll("İ", "i"), leniency);
  return relation(turkish(actual), turkish(expected)) ? undefined : false;
}

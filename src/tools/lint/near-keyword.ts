// Whether a line of prose was meant to be a step. Many words are one letter from a keyword, as "The" is from "Then".
import { closest, wordKey, withoutAccents } from "../../base/support/names";
import { type Feature, STEP_KINDS } from "../project/feature";

/** A line as a step: a keyword of the feature's language, and what follows it. */
export interface MeantStep {
  readonly keyword: string;
  readonly text: string;
}

/** A way to part a line into something like a keyword and the rest. */
export interface Reading extends MeantStep {
  /** Whether the keyword's spelling alone shows that it is a typo. */
  readonly isClearTypo: boolean;
}

/** What may stand after a keyword. A comma is left out, since it starts prose: "Then, ...". */
const AFTER_KEYWORD = /^(?:[\s\p{Cf}:：;"<\d]|$)/u;

/** The likeliest comes first. */
export function readingsOf(line: string, { own, english }: Feature["dialects"]): Reading[] {
  const keywords = STEP_KINDS.flatMap((kind) => [
    ...own[kind].map((keyword) => ({ keyword, spelling: keyword })),
    ...english[kind]
      .filter((spelling) => !own[kind].includes(spelling))
      .map((spelling) => ({ keyword: own[kind].find((one) => one !== "* ") ?? "* ", spelling })),
  ]);
  const readings = keywords.flatMap(({ keyword, spelling }) => {
    const key = keyOf(spelling);
    const lengths = Array.from({ length: Math.min(line.length, spelling.length + 2) }, (_, i) => i + 1);
    return lengths.flatMap((length) => {
      const [start, rest] = [keyOf(line.slice(0, length)), line.slice(length)];
      if (start !== key && closest(start, [key]) === undefined) return [];
      const isClearTypo = keyword === spelling && AFTER_KEYWORD.test(rest) && isNoOtherWord(start, key);
      // Text that was pasted may have no-break spaces throughout.
      const text = rest.replace(/^[\s\p{Cf}:：;,.]+/u, "").replaceAll("\u00a0", " ");
      return { keyword, text, isClearTypo, rank: (start === key ? 100 : 0) + key.length };
    });
  });
  return readings.sort((a, b) => b.rank - a.rank);
}

function keyOf(text: string): string {
  return wordKey(withoutAccents(text.normalize("NFKC"))).replaceAll("’", "'");
}

/** Two swapped letters, a doubled one, or one lost from inside a long keyword. A changed letter often makes a word. */
function isNoOtherWord(written: string, keyword: string): boolean {
  const typos = Array.from(keyword).flatMap((letter, at, letters) => [
    letters.toSpliced(at, 0, letter),
    letters.toSpliced(at, 2, ...letters.slice(at, at + 2).reverse()),
    letters.length > 4 && at > 0 && at < letters.length - 1 ? letters.toSpliced(at, 1) : letters,
  ]);
  return written === keyword || (keyword.length > 2 && typos.some((typo) => typo.join("") === written));
}

// The last net, for words that the library did not choose: it finds the secrets that it knows in any text.
import { MASK } from "../../../base/report/secret-text";
import { printable } from "../../../base/report/text";
import { isNothing, isObject, isPlainObject, itemsOf, plainText } from "../../../base/support/values";

/** A long secret is known by pieces of this length, so that it is also found where a message has cut it short. */
const PIECE = 12;
/** A shorter one counts only as a word of its own. */
const SHORTEST_INSIDE = 4;
const MOST_PIECES = 500;
const DEEPEST = 4;

const CUT_OFF = new RegExp(String.raw`.{0,${PIECE}}… \([\d,]+ more\)`, "gs");

export class KnownValues {
  private readonly pieces: Set<string> = new Set();
  private readonly lengths: Set<number> = new Set();

  /** Takes in a value, with its items and the values in its plain data. */
  add(value: unknown, depth: number = 0): void {
    if (isNothing(value) || depth > DEEPEST) return;
    const parts = itemsOf(value) ?? (isPlainObject(value) ? Object.values(value) : undefined);
    for (const part of parts ?? []) this.add(part, depth + 1);
    const text = parts ? undefined : plainText(value);
    if (!text || (isObject(value) && text === "{}")) return;
    const escaped = JSON.stringify(text).slice(1, -1);
    for (const form of new Set([text, printable(text), escaped, printable(escaped)])) this.addText(form);
  }

  /** The text, with the mask for each stretch of it that is a secret. */
  private maskedIn(text: string, shortest: number = 1): string {
    const isLetter = (at: number): boolean => /[\p{L}\p{N}]/u.test(text.charAt(at));
    let [result, shownFrom] = ["", 0];
    for (let at = 0; at < text.length; at++) {
      for (const length of this.lengths) {
        const end = at + length;
        if (length < shortest || end > text.length || !this.pieces.has(text.slice(at, end))) continue;
        if (length < SHORTEST_INSIDE && (isLetter(at - 1) || isLetter(end))) continue;
        if (at > shownFrom || result === "") result += text.slice(shownFrom, at) + MASK;
        shownFrom = Math.max(shownFrom, end);
      }
    }
    return result + text.slice(shownFrom);
  }

  /** A message without the secrets in it. It may have been cut off in the middle of one, or have masks already. */
  maskedInMessage(message: string): string {
    return message
      .split(MASK)
      .map((part) => this.maskedIn(part))
      .join(MASK)
      .replace(CUT_OFF, "…");
  }

  /** Whether text has a secret in it that is too long to be there by chance. */
  isIn(text: string): boolean {
    return this.maskedIn(text, SHORTEST_INSIDE) !== text;
  }

  private addText(text: string): void {
    this.lengths.add(Math.min(text.length, PIECE));
    this.pieces.add(text.slice(-PIECE));
    for (let at = 0; at + PIECE < text.length && at < PIECE * MOST_PIECES; at += PIECE)
      this.pieces.add(text.slice(at, at + PIECE));
  }
}

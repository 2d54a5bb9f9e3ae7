import { Fault } from "../../base/report/fault";
import { formatNumber, quote } from "../../base/report/text";
import { LIMITS } from "../../base/support/limits";

/** The index after the quoted text that opens at `start`, or -1. Inside it, a quote is `\"` or `""`. */
export function endOfQuote(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === "\\" || text.startsWith('""', at)) at++;
    else if (text[at] === '"') return at + 1;
  }
  return -1;
}

/** What stands between the quotes, where the whole text is quoted. */
export function unquoted(text: string): string | undefined {
  if (!text.startsWith('"') || endOfQuote(text, 0) !== text.length) return undefined;
  return text.slice(1, -1).replace(/\\["\\]|""/g, (escape) => escape[1]);
}

export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

/** The index after the regular expression whose opening slash is at `start`, or -1. */
function endOfPattern(text: string, start: number): number {
  let inClass = false;
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === "[" || text[at] === "]") inClass = text[at] === "[";
    else if (text[at] === "/" && !inClass) return at + 1;
  }
  return -1;
}

/** The index after what starts at `at` in an expression: an escaped bracket, a quote, a pattern or one character. */
export function endOfAtom(text: string, at: number): number {
  if (text[at] === "\\" && (text[at + 1] === "[" || text[at + 1] === "]")) return at + 2;
  // A quote inside a word, as in 5", is only a character.
  if (text[at] === '"' && (at === 0 || /[\s,[]/.test(text[at - 1]))) {
    return Math.max(endOfQuote(text, at), at + 1);
  }
  if (text[at] === "/" && /matches$/i.test(text.slice(0, at).trimEnd().slice(-7))) {
    return Math.max(endOfPattern(text, at), at + 1);
  }
  return at + 1;
}

/** The index after the expression that opens at `start`. */
export function endOfExpression(text: string, start: number): number {
  const window = text.slice(start, start + LIMITS.expressionLength);
  let depth = 0;
  for (let at = 0; at < window.length; at = endOfAtom(window, at)) {
    if (window[at] === "[" && ++depth > LIMITS.expressionDepth) throw tooDeep();
    if (window[at] === "]" && --depth === 0) return start + at + 1;
  }
  if (start + window.length < text.length) {
    throw new Fault(
      `The expression ${quote(window)} is longer than the limit of ${formatNumber(LIMITS.expressionLength)} characters. Shorten it, or close it with ].`,
    );
  }
  throw new Fault(`${quote(window)} has no closing ]. Add one, or write \\[ for a plain bracket.`);
}

export function tooDeep(): Fault {
  return new Fault(
    `The expression is nested deeper than the limit of ${LIMITS.expressionDepth}. Simplify it.`,
  );
}

/** The text of a number, date or duration, trimmed, and with each run of spaces of any sort as one plain space. */
export function scalarText(text: string): string {
  if (text.length > LIMITS.scalarLength) {
    throw new Fault(
      `${quote(text)} is longer than the limit of ${formatNumber(LIMITS.scalarLength)} characters for a number, date or duration.`,
    );
  }
  // Text copied from a right-to-left document carries direction marks.
  return text
    .replace(/[\u200e\u200f\u061c]/g, "")
    .trim()
    .replace(/\s+/g, " ");
}

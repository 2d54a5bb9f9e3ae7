import { endOfExpression, endOfQuote } from "../../reading/scanning";
import { Fault } from "../../../base/report/fault";
import { quote } from "../../../base/report/text";
import type { Separator } from "./separator";

const TEXT_MARKER = /\\?\[text +(?=")/iy;

/** How a list's text is taken apart. */
export interface Syntax {
  readonly separator: Separator;
  readonly keepsEmpty: boolean;
}

/** A list's text in pieces, none of them trimmed. */
export interface Pieces {
  readonly items: string[];
  /** What stands after each item but the last. */
  readonly joints: string[];
}

/** A separator inside quotes or an expression belongs to its item. */
export function splitItems(text: string, syntax: Syntax, hasExpressions: boolean): Pieces {
  const pieces: Pieces = { items: [], joints: [] };
  for (let start = 0; ;) {
    let at = afterOpening(text, start, syntax);
    let length = -1;
    while (at < text.length && (length = syntax.separator.lengthAt(text, at)) < 0) {
      at = hasExpressions && text[at] === "[" && text[at - 1] !== "\\" ? endOfExpression(text, at) : at + 1;
    }
    pieces.items.push(text.slice(start, at));
    if (length < 0) return pieces;
    if (length === 0) {
      throw new Fault(
        `In ${quote(text)}, the list's separator matches where there is no character. Give list() a pattern that needs at least one.`,
      );
    }
    start = at + length;
    pieces.joints.push(text.slice(at, start));
  }
}

/** The index after the white space that an item starts with, and after the quoted text that follows it. */
function afterOpening(text: string, start: number, { separator, keepsEmpty }: Syntax): number {
  let at = start;
  for (; at < text.length && text[at].trim() === ""; at++) {
    const length = separator.lengthAt(text, at);
    // Several spaces part two items just as one does, unless empty items count.
    if (length > 0 && (keepsEmpty || text.slice(at, at + length).trim() !== "")) return at;
  }
  TEXT_MARKER.lastIndex = at;
  if (TEXT_MARKER.test(text)) at = TEXT_MARKER.lastIndex;
  if (text[at] !== '"') return at;
  const end = endOfQuote(text, at);
  if (end < 0) throw new Fault(`${quote(text)} has a quote that is never closed. Close it.`);
  return end;
}

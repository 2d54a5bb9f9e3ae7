import { endOfExpression, endOfQuote } from "../../cells/scanning";
import { Fault } from "../../report/fault";
import { quote } from "../../report/text";

const ITEM_START = /\s*(?:\\?\[text +(?="))?/iy;

/** Splits a list's text, without trimming. A separator inside quotes or an expression belongs to its item. */
export function splitItems(text: string, separator: string, hasExpressions: boolean): string[] {
  const items: string[] = [];
  for (let start = 0; start <= text.length;) {
    ITEM_START.lastIndex = start;
    ITEM_START.test(text);
    let at = ITEM_START.lastIndex;
    if (text[at] === '"') {
      at = endOfQuote(text, at);
      if (at < 0) throw new Fault(`${quote(text)} has a quote that is never closed. Close it.`);
    } else if (separator.trim() !== "") {
      at = start;
    }
    while (at < text.length && !text.startsWith(separator, at)) {
      at = hasExpressions && text[at] === "[" && text[at - 1] !== "\\" ? endOfExpression(text, at) : at + 1;
    }
    items.push(text.slice(start, at));
    start = at + separator.length;
  }
  return items;
}

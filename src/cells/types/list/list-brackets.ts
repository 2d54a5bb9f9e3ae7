import type { Codec } from "../../reading/codec";
import { isMarker } from "../../reading/markers";
import { Fault } from "../../../base/report/fault";
import { quote } from "../../../base/report/text";
import type { Separator } from "./separator";

/** Whether a list is written as in code: `[]`, `[a, b]` or `["a"]`. A lone `[draft]` is data. */
export function looksBracketed(text: string, separator: Separator, item: Codec): boolean {
  if (!isEnclosed(text) || isMarker(text)) return false;
  const inner = text.slice(1, -1).trim();
  if (inner === "" || separator.split(inner).length > 1) return true;
  // To json() or a user's parser, ["a"] may well be one item.
  return item.kind !== "data" && item.kind !== "custom" && /^(["']).*\1$/s.test(inner);
}

/** Refuses brackets around a whole list, which would end up in its first and last items. */
export function checkBrackets(text: string, separator: Separator, item: Codec): void {
  if (!looksBracketed(text, separator, item)) return;
  const remedy =
    text.slice(1, -1).trim() === ""
      ? "For a list of nothing, write [empty]."
      : "Leave them out, or if it is an expression, add @Expression() to the column.";
  throw new Fault(
    `${quote(text)} has brackets around it, but a list is written without. ${remedy} If the brackets are data, put quotes around each item.`,
  );
}

/** Whether the bracket that opens the text is closed by its last character, unlike in `[x] done, open [ ]`. */
function isEnclosed(text: string): boolean {
  if (!text.startsWith("[")) return false;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "[") depth++;
    else if (text[at] === "]" && --depth === 0) return at === text.length - 1;
  }
  return false;
}

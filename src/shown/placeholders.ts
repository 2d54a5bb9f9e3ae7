// What a page shows while it has nothing to show yet.
import type { Cells } from "../table/origin";

const DOTS = "(?:…|⋯|\\.{3}|(?:\\. ){2}\\.|[·•]{3})";
const PLACEHOLDER = new RegExp(
  `^(?:${DOTS}|[⌛⏳\\u2800-\\u28ff]\\ufe0f?|(?:loading|please wait)[.!]?|(?:loading|fetching|please wait)\\b.{0,40}${DOTS})$`,
  "iu",
);

export function isPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text.trim());
}

/** Whether the records are no data: blank rows, or one text that is spread over a sole row. */
export function isMessage(records: readonly Cells[]): boolean {
  if (records.every((cells) => cells.every((cell) => cell.trim() === ""))) return true;
  const [first] = records;
  return records.length === 1 && first.length > 1 && first.every((cell) => cell === first[0]);
}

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
  if (records.every((cells) => filledIn(cells).length === 0)) return true;
  const filled = filledIn(records[0]);
  return records.length === 1 && filled.length > 1 && filled.every((cell) => cell === filled[0]);
}

/** Whether all that a record shows is a sign of loading, so that its blank cells are not yet filled in. */
export function isWaitingRecord(cells: Cells): boolean {
  const filled = filledIn(cells);
  return filled.length > 0 && filled.every(isPlaceholder);
}

function filledIn(cells: Cells): Cells {
  return cells.filter((cell) => cell.trim() !== "");
}

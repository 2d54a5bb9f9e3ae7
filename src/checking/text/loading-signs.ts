// What a page shows while it has nothing to show yet, or nothing at all.
import type { Cells } from "../../tables/origin";
import { isBlank, tidied } from "./invisible-characters";

/** Stands for a cell that shows something with no text, such as an icon without a label. */
export const PICTURE: string = "\ufffc";

const DOTS = "(?:…|⋯|\\.{3}|(?:\\. ){2}\\.|[·•]{3})";
const VERB = "(?:loading|fetching|please wait)\\b";
const PROGRESS = "(?:\\d ?(?:/|of) ?\\d+|\\d ?%)";
/** "Loading bay" and "Loading 2" are places, so more words than the verb need a sign of their own. */
const WORDS = `${VERB}(?:[.!]?|.{0,40}(?:${DOTS}|${PROGRESS}|please wait|one moment)\\P{L}{0,20})`;
const PLACEHOLDER = new RegExp(`^(?:${DOTS}|[⌛⏳\\u2800-\\u28ff]|(?:[⌛⏳] ?)?${WORDS})$`, "iu");
const NOTE = new RegExp(`^${WORDS}$|\\b${VERB}.{0,40}(?:${DOTS}|${PROGRESS})|\\bplease wait\\b`, "iu");
const STATUS = new RegExp(`^${VERB}(?! (?:is |has )?(?:complete|done|finished))`, "iu");

export function isLoadingSign(text: string): boolean {
  return PLACEHOLDER.test(tidied(text));
}

/** Of text beside the rows. Dots alone will not do, since they also stand between page numbers. */
export function isLoadingNote(text: string): boolean {
  return NOTE.test(tidied(text));
}

/** Of the text of a live region, which is there to say such things. */
export function isLoadingStatus(text: string): boolean {
  return isLoadingSign(text) || isLoadingNote(text) || STATUS.test(tidied(text));
}

/** Whether text is what the option `whenEmpty` names. A RegExp must match whole words. */
export function saysEmpty(text: string, message: string | RegExp | undefined): boolean {
  if (message === undefined) return false;
  const shown = tidied(text);
  if (typeof message === "string") return shown === tidied(message);
  const isInWord = (at: number): boolean => at > 0 && /^[\p{LC}\d]{2}$/u.test(shown.slice(at - 1, at + 1));
  return [...shown.matchAll(new RegExp(message, `${message.flags.replace("g", "")}g`))].some(
    ({ index, 0: found }) => !isInWord(index) && !isInWord(index + found.length),
  );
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
  return filled.length > 0 && filled.every(isLoadingSign);
}

export function filledIn(cells: Cells): Cells {
  return cells.filter((cell) => !isBlank(cell) && cell !== PICTURE);
}

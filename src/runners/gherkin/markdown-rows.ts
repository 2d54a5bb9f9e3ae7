// What the lines of a table are in a Markdown feature.
import { isDashes, splitAtPipes, trimCell } from "../../tables/gherkin-text";

/** Only its indentation tells a step's table from one that is prose. */
export const INDENTED_ROW: RegExp = /^\s{2,5}\|/;

export function startsWithPipe(line: string): boolean {
  return line.trimStart().startsWith("|");
}

/** Markdown needs no pipe at either end of a row. */
export function markdownCells(line: string): string[] {
  const parts = splitAtPipes(line).map(trimCell);
  return parts.slice(startsWithPipe(line) ? 1 : 0, parts.at(-1) === "" ? -1 : undefined);
}

/** Whether a line is spelt as the dashes under a table's first row are. */
export function isRule(line: string): boolean {
  const cells = line.includes("|") ? markdownCells(line) : [];
  return cells.length > 0 && cells.every(isDashes);
}

import { columnWidths, gridLine } from "../base/report/grid";
import { quote } from "../base/report/text";
import { LIMITS } from "../base/support/limits";
import type { Cells } from "./origin";
import type { Problems } from "./problems";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", "|": "|", "\\": "\\" };

/** What Gherkin trims from a cell. To it, other spaces are data, unlike to `trim()`. */
const PADDING = " \t\v\f\u0085\u00a0";

/** One very long cell should not pad every other row to its length. */
export const WIDEST_ALIGNED: number = 200;

/** Anything between the first row and the second keeps that one from being a rule. */
const NOT_A_RULE_COMMENT = "# The next row is data, and not the rule of a Markdown table.";

/**
 * Reads pipe-delimited text as Gherkin does, except that text after the last pipe is not dropped in silence, and that
 * Markdown's rule directly under the first row is no row.
 */
export function parseTableText(text: string, problems: Problems): Cells[] {
  const rows: Cells[] = [];
  let previous = "";
  for (const [untrimmed] of text.matchAll(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g)) {
    const line = untrimmed.trim();
    const header = rows.length === 1 && previous.startsWith("|") ? previous : undefined;
    previous = line;
    if (line === "" || line.startsWith("#")) continue;
    if (!line.startsWith("|")) {
      throw problems.fatal({
        row: rows.length > 0 ? rows.length : undefined,
        text: line,
        code: "no-table",
        message: `Expected a table, but got text or a doc string: ${quote(line)}. Start and end each row with |.`,
      });
    }
    const cells = splitAtPipes(line)
      .slice(1)
      .map((cell) => unescaped(trimCell(cell)));
    const rest = (cells.pop() ?? "").trim();
    if (rest !== "" && !/^#(?:\s|$)/.test(rest)) {
      const message = `${quote(rest)} stands after the row's last |. End the row with |.`;
      problems.add({ row: rows.length, column: cells.length, text: rest, code: "dropped-column", message });
    }
    if (header !== undefined && cells.length === rows[0].length && isMarkdownRule(cells, line, header)) {
      // A table has one rule, so dashes on the next line are data.
      previous = "";
      continue;
    }
    rows.push(cells);
    // The rest would be refused anyway.
    if (rows.length > LIMITS.rows + 1) break;
  }
  problems.throwIfAny();
  return rows;
}

/** Whether a cell is spelt as those of a Markdown table's rule are. */
export function isDashes(cell: string): boolean {
  return /^:?-+:?$/.test(cell);
}

/** People write `-` and `--` for no value, so those are a rule only where they alone touch their pipes. */
function isMarkdownRule(cells: Cells, line: string, header: string): boolean {
  if (!cells.every(isDashes)) return false;
  return cells.some((cell) => /---|:/.test(cell)) || (line.startsWith("|-") && header.startsWith("| "));
}

/** The parts of a line between its pipes, as they stand: the indentation, each cell, and what follows the last pipe. */
export function splitAtPipes(line: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < line.length; at++) {
    if (line[at] === "\\") at++;
    else if (line[at] === "|") {
      parts.push(line.slice(start, at));
      start = at + 1;
    }
  }
  parts.push(line.slice(start));
  return parts;
}

export function unescaped(text: string): string {
  return text.replace(/\\([n|\\])/g, (_, escaped: string) => ESCAPES[escaped]);
}

export function trimCell(cell: string): string {
  let start = 0;
  let end = cell.length;
  while (start < end && PADDING.includes(cell[start])) start++;
  while (start < end && PADDING.includes(cell[end - 1])) end--;
  return cell.slice(start, end);
}

export function escapeCell(cell: string): string {
  return cell.replace(/[|\\]/g, "\\$&").replaceAll("\n", "\\n");
}

/** Aligned text that `parseTableText` and Gherkin read back. */
export function printTableText(rows: readonly Cells[]): string {
  const escaped = rows.map((cells) => cells.map(escapeCell));
  const widths = columnWidths(escaped, WIDEST_ALIGNED);
  const lines = escaped.map((cells) => gridLine(cells, widths));
  if (lines.length > 1 && isMarkdownRule(rows[1].map(trimCell), lines[1], lines[0]))
    lines.splice(1, 0, NOT_A_RULE_COMMENT);
  return lines.join("\n");
}

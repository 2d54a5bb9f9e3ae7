import { quote } from "../../base/report/text";
import { splitAtPipes, unescaped } from "../../tables/gherkin-text";
import type { SourceProblem, WrittenRow } from "./document";

/**
 * Gherkin ignores what follows a row's last pipe. It refuses rows of unequal length, but where all lack that pipe,
 * a whole column goes in silence. `lines` are the feature's, and count only if they agree with the rows.
 */
export function droppedColumn(
  rows: readonly WrittenRow[],
  lines: readonly string[],
): SourceProblem | undefined {
  const text = rows.length > 0 ? tailOf(rows[0], lines) : undefined;
  if (!text) return undefined;
  const tails = rows.map((row) => tailOf(row, lines));
  if (!tails.every((tail) => tail !== undefined) || !isColumn(tails)) return undefined;
  const { location, cells } = rows[0];
  const before = lines[location.line - 1].trimEnd().slice(0, -text.length);
  return {
    row: 0,
    column: cells.length,
    text,
    position: { line: location.line, column: Array.from(before).length + 1 },
    code: "dropped-column",
    message: `${quote(text)} stands after the row's last |, so Gherkin drops its whole column. End each row with |.`,
  };
}

/** A stray mark is not a column, nor are comments. A column may have empty cells, and cells such as `#fff`. */
function isColumn(tails: readonly string[]): boolean {
  const plain = tails.filter((tail) => tail !== "" && !tail.startsWith("#"));
  if (tails.length > 1 && plain.length === tails.length) return true;
  const isOnSeveralRows = tails.filter(Boolean).length >= Math.min(2, tails.length);
  return isOnSeveralRows && plain.some((tail) => /[\p{L}\p{N}]/u.test(tail));
}

/** What follows the row's last pipe, unless it is a comment or ends a line of code. It is undefined if the line is not this row's. */
function tailOf({ location, cells }: WrittenRow, lines: readonly string[]): string | undefined {
  const [indent, ...parts] = splitAtPipes(lines.at(location.line - 1) ?? "");
  const tail = parts.pop()?.trim();
  if (tail === undefined || indent.trim() !== "" || parts.length !== cells.length) return undefined;
  if (!parts.every((part, i) => withoutSpaces(unescaped(part)) === withoutSpaces(cells[i].value)))
    return undefined;
  return /^(?:#|\/\/)(?:\s|$)|^[;,]$/.test(tail) ? "" : tail;
}

/** Gherkin's versions differ in what they trim. */
function withoutSpaces(text: string): string {
  return text.replace(/[\s\u0085]/g, "");
}

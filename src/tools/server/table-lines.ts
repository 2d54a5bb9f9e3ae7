// Finds tables and cells in a feature's lines without parsing it, since text that is being typed seldom parses.
// Offsets count UTF-16 units, as the protocol does.
import type { Range } from "vscode-languageserver/node";
import { INDENTED_ROW } from "../../runners/gherkin/markdown-rows";
import { closesFence, fenceOf, isMarkdown } from "../../runners/gherkin/source";
import { splitAtPipes, trimCell, unescaped } from "../../tables/gherkin-text";
import { rowLineOf } from "../project/row-lines";
import { type Keywords, type Part, partStartedBy } from "./keywords";

export interface TableLines {
  /** The last line above it that says anything and is no part of a doc string, or -1. Lines count from 0. */
  readonly owner: number;
  readonly rows: readonly number[];
}

export function isBlankOrComment(line: string): boolean {
  return /^\s*(?:#|$)/.test(line);
}

/** All tables, and the line of a doc string that is still open at the end. */
export function scanLines(
  lines: readonly string[],
  uri: string,
  keywords: Keywords,
): { tables: TableLines[]; openDocString: number | undefined } {
  const inMarkdown = isMarkdown({ uri });
  const row = inMarkdown ? INDENTED_ROW : /^\s*\|/;
  const tables: TableLines[] = [];
  let rows: number[] | undefined;
  let fence: { readonly mark: string; readonly line: number } | undefined;
  let part = "start" as Part;
  let owner = -1;
  for (const [line, text] of lines.entries()) {
    // Only a step has a doc string. A fence in a description is text to Gherkin, and ends with that description.
    const started = fence && part === "step" ? undefined : partStartedBy(text, part, keywords, inMarkdown);
    if (started) [part, fence] = [started, undefined];
    if (fence) {
      if (closesFence({ uri }, text, fence.mark)) fence = undefined;
    } else if (row.test(text)) {
      if (!rows) tables.push({ owner, rows: (rows = []) });
      rows.push(line);
    } else if (inMarkdown ? text.trim() !== "" : !isBlankOrComment(text)) {
      const mark = fenceOf({ uri }, text);
      if (mark === undefined) owner = line;
      else fence = { mark, line };
      rows = undefined;
    }
  }
  return { tables, openDocString: part === "step" ? fence?.line : undefined };
}

/** A row's cells as they are written, with one that still lacks its last pipe. */
export function typedCells(line: string): string[] {
  const { cells, tail } = rowLineOf(line);
  return isBlankOrComment(tail) ? [...cells] : [...cells, trimCell(tail)];
}

export function typedValues(line: string): string[] {
  return typedCells(line).map(unescaped);
}

/** Which of a row's cells an offset is in. Before the first pipe it is -1. */
export function cellAt(line: string, character: number): number {
  return splitAtPipes(line.slice(0, character)).length - 2;
}

/** A cell's text, or all of its padding where it has none. With no cell, the line's text. */
export function rangeOf(lines: readonly string[], line: number, cell?: number): Range {
  const parts = cell === undefined ? [] : splitAtPipes(lines.at(line) ?? "");
  const own = cell === undefined ? undefined : parts.at(cell + 1);
  const text = own ?? lines.at(line) ?? "";
  const offset = own === undefined ? 0 : parts.slice(0, (cell as number) + 1).join("|").length + 1;
  const content = (own === undefined ? text.trim() : trimCell(text)) || text;
  const start = offset + text.indexOf(content);
  return { start: { line, character: start }, end: { line, character: start + content.length } };
}

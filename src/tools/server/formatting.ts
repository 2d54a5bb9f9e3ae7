import type { Range, TextEdit } from "vscode-languageserver/node";
import { fenceOf } from "../../runners/gherkin/source";
import { aligned, isAligned, rightAlignmentOf, rowLineOf } from "../project/row-lines";
import { keywordsOf, languageOf, type Languages } from "./keywords";
import type { DocumentText } from "./questions";
import { scanLines, type TableLines } from "./table-lines";

/** Aligns each table that is out of line, or those that a range touches. Only spaces change, also in a row that is not complete. */
export function formatTables(
  { uri, text }: DocumentText,
  languages: Languages | undefined,
  range?: Range,
): TextEdit[] {
  // An edit goes by the protocol's lines, which a carriage return alone ends too.
  const lines = text.split(/\r\n?|\n/);
  return tablesIn(lines, uri, languages).flatMap(({ rows }) => {
    if (range && (rows[0] > range.end.line || rows[rows.length - 1] < range.start.line)) return [];
    const before = rows.map((line) => lines[line]);
    if (isAligned(before)) return [];
    const { indent } = rowLineOf(before[0]);
    const after = aligned(
      before.map((line) => ({ ...rowLineOf(line), indent })),
      rightAlignmentOf(before),
    );
    return rows.flatMap((line, row) => {
      const whole = { start: { line, character: 0 }, end: { line, character: before[row].length } };
      return after[row] === before[row] ? [] : { range: whole, newText: after[row] };
    });
  });
}

function tablesIn(lines: readonly string[], uri: string, languages: Languages | undefined): TableLines[] {
  if (languages)
    return scanLines(lines, uri, keywordsOf(languages.dialects[languageOf(lines, uri, languages)])).tables;
  // Without keywords, any line below a fence may be in a doc string.
  const fence = lines.findIndex((line) => fenceOf({ uri }, line) !== undefined);
  return scanLines(fence < 0 ? lines : lines.slice(0, fence), uri, []).tables;
}

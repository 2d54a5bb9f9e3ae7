import type { Range, TextEdit } from "vscode-languageserver/node";
import { aligned, rightAlignmentOf, rowLineOf } from "../project/row-lines";
import type { DocumentText } from "./questions";
import { scanLines } from "./table-lines";

/** Aligns every table, or those that a range touches. Only spaces change, also in a row that is not complete. */
export function formatTables({ uri, text }: DocumentText, range?: Range): TextEdit[] {
  const lines = text.split(/\r?\n/);
  return scanLines(lines, uri).tables.flatMap(({ rows }) => {
    if (range && (rows[0] > range.end.line || rows[rows.length - 1] < range.start.line)) return [];
    const before = rows.map((line) => lines[line]);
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

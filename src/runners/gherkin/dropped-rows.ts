// In Markdown, Gherkin takes a line for a row only if it is indented by two to five spaces, starts with a pipe, and
// has no cell of dashes. It passes over any other in silence.
import { textMarker } from "../../cells/reading/markers";
import { quote } from "../../base/report/text";
import { memo } from "../../base/support/memo";
import { isDashes, splitAtPipes, trimCell } from "../../tables/gherkin-text";
import type { Examples, SourceProblem, Position, WrittenRow, WrittenStep } from "./document";
import { INDENTED_ROW, isRule, markdownCells, startsWithPipe } from "./markdown-rows";
import { isMarkdown, type Line, linesUnder, type Source, startOf } from "./source";

/** A border such as `|---|---|`, which nobody means as data wherever it stands. */
const BORDER = /^\s*\|(?::?-{3,}:?\|)+\s*$/;

/** The rows that Gherkin drops from a step's table, which may be all of them. */
export function droppedStepRows(source: Source, { location, text, dataTable }: WrittenStep): SourceProblem[] {
  // The file may have changed since it was parsed.
  if (!isMarkdown(source) || !source.lines.at(location.line - 1)?.includes(text)) return [];
  return droppedRows(source, location, dataTable?.rows ?? []);
}

/** Each step of each of an outline's rows asks. */
const ofExamples: WeakMap<Examples, readonly SourceProblem[]> = new WeakMap();

export function droppedExampleRows(source: Source, examples: Examples): readonly SourceProblem[] {
  if (!isMarkdown(source)) return [];
  const { location, tableHeader, tableBody } = examples;
  return memo(ofExamples, examples, () =>
    droppedRows(source, location, tableHeader ? [tableHeader, ...tableBody] : []),
  );
}

function droppedRows(source: Source, owner: Position, rows: readonly WrittenRow[]): SourceProblem[] {
  if (!rows.every(({ location }) => INDENTED_ROW.test(source.lines.at(location.line - 1) ?? ""))) return [];
  const lines = linesUnder(source, owner);
  const first = lines.find(({ text }) => text.trim() !== "");
  const meant = blocksIn(lines).filter((block) => {
    if (block.some(({ text }) => INDENTED_ROW.test(text))) return true;
    if (rows.length === 0) return block[0] === first;
    // A table of prose has a rule of its own, and a stray row has the cells of the others.
    return !isRule(block.at(1)?.text ?? "") && markdownCells(block[0].text).length === rows[0].cells.length;
  });
  const taken = new Set(rows.map(({ location }) => location.line));
  return meant.flatMap((block, at) =>
    block.flatMap((line, row) => {
      const isNoData = (at === 0 && row === 1 && isRule(line.text)) || BORDER.test(line.text);
      return taken.has(line.number) || isNoData ? [] : whyDropped(line);
    }),
  );
}

/** Each run of lines that have a pipe, if it looks like a table. */
function blocksIn(lines: readonly Line[]): Line[][] {
  const blocks: Line[][] = [];
  for (const line of lines) {
    if (splitAtPipes(line.text).length === 1 || line.text.trimStart().startsWith("<!--")) continue;
    const block = blocks.at(-1);
    if (block?.at(-1)?.number === line.number - 1) block.push(line);
    else blocks.push([line]);
  }
  return blocks.filter((block) => block.some((line) => startsWithPipe(line.text) || isRule(line.text)));
}

function whyDropped(line: Line): SourceProblem[] {
  if (INDENTED_ROW.test(line.text)) return dashCells(line);
  const message = startsWithPipe(line.text)
    ? "Gherkin drops this row, since it is not indented as Markdown features need. Indent it by two to five spaces."
    : "Gherkin drops this row, since it does not start with |. Start and end it with |, and indent it by two to five spaces.";
  return [{ code: "malformed-table", message, text: line.text.trim(), position: startOf(line) }];
}

function dashCells(line: Line): SourceProblem[] {
  const parts = splitAtPipes(line.text);
  const asRule = isRule(line.text) ? " If the row is a rule, remove it." : "";
  return parts.slice(1, -1).flatMap((part, column): SourceProblem[] => {
    const text = trimCell(part);
    if (!isDashes(text)) return [];
    const before = Array.from(parts.slice(0, column + 1).join("|")).length + 1 + part.indexOf(text);
    const suggestion = textMarker(text);
    const message = `Gherkin drops this row, since it takes the cell ${quote(text)} for the rule of a Markdown table. For that text, write ${suggestion}. For no value, write [null].${asRule}`;
    const position = { line: line.number, column: before + 1 };
    return [{ code: "malformed-table", message, text, column, suggestion, position }];
  });
}

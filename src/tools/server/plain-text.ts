// For an editor that does not show Markdown. It undoes only the marks that the dictionary writes.
import { type MarkupContent, MarkupKind } from "vscode-languageserver/node";
import { columnWidths, gridLine } from "../../base/report/grid";
import { markdownCells } from "../../runners/gherkin/markdown-rows";

/** `formats` are the client's, with its favourite first. */
export function inFormat(markdown: MarkupContent, formats: readonly MarkupKind[] = []): MarkupContent {
  if (formats.at(0) !== MarkupKind.PlainText) return markdown;
  return { kind: MarkupKind.PlainText, value: markdown.value.split("\n\n").map(plainBlock).join("\n\n") };
}

function plainBlock(block: string): string {
  const lines = block.split("\n");
  if (lines[0] === "```gherkin") return lines.slice(1, -1).join("\n");
  if (!block.startsWith("|")) return plainLine(block);
  const rows = lines.toSpliced(1, 1).map((line) => markdownCells(line).map(plainLine));
  const widths = columnWidths(rows);
  return rows.map((cells) => gridLine(cells, widths)).join("\n");
}

function plainLine(text: string): string {
  return text.replace(
    /\\(.)|`([^`]+)`|(`{2,}) (.*?) \3|\*\*/g,
    (_, escaped?: string, code?: string, _fence?: string, fenced?: string) => escaped ?? code ?? fenced ?? "",
  );
}

import { type Hover, MarkupKind, type Position } from "vscode-languageserver/node";
import { guideOf } from "../columns/column-guide";
import { describeColumn, describeStep } from "../columns/dictionary";
import { cursorAt } from "./cursor";
import type { Draft } from "./draft";
import { rangeOf } from "./table-lines";

/** What the dictionary says of a cell's column, or of a step. */
export function hoverAt(draft: Draft, position: Position): Hover | null {
  const cursor = cursorAt(draft, position);
  const declarations = cursor ? [] : draft.declarationsAt(position.line);
  const columns = cursor?.roles.find((role) => role.columns.length > 0)?.columns ?? [];
  const texts = cursor
    ? columns.map((column) => describeColumn(guideOf(column, cursor.declaration)))
    : declarations.slice(0, 1).map(() => describeStep(declarations));
  if (texts.length === 0) return null;
  const value = [...new Set(texts)].join("\n\n---\n\n");
  return {
    contents: { kind: MarkupKind.Markdown, value },
    range: rangeOf(draft.lines, position.line, cursor?.cell),
  };
}

import { type Hover, MarkupKind, type Position } from "vscode-languageserver/node";
import type { Declaration } from "../../runners/common/declarations";
import { guideOf } from "../columns/column-guide";
import { describeColumn, describeStep } from "../columns/dictionary";
import { type Cursor, cursorAt } from "./cursor";
import type { Draft } from "./draft";
import { rangeOf } from "./table-lines";

/** What the dictionary says of a cell's column, or of a step. */
export function hoverAt(draft: Draft, position: Position): Hover | null {
  const cursor = cursorAt(draft, position);
  const texts = cursor ? columnTexts(cursor) : stepTexts(draft.declarationsAt(position.line));
  if (texts.length === 0) return null;
  const value = [...new Set(texts)].join("\n\n---\n\n");
  return {
    contents: { kind: MarkupKind.Markdown, value },
    range: rangeOf(draft.lines, position.line, cursor?.cell),
  };
}

function columnTexts({ declaration, roles }: Cursor): string[] {
  const columns = roles.find((role) => role.columns.length > 0)?.columns ?? [];
  return columns.map((column) => describeColumn(guideOf(column, declaration)));
}

function stepTexts(declarations: readonly Declaration[]): string[] {
  return declarations.length > 0 ? [describeStep(declarations)] : [];
}

import {
  type CompletionItem,
  CompletionItemKind,
  InsertTextFormat,
  InsertTextMode,
  MarkupKind,
  type Position,
  type Range,
} from "vscode-languageserver/node";
import { definitionOf } from "../../rows/classes/row-definition";
import type { Column } from "../../rows/classes/shape";
import { partsOf } from "../../cells/expressions/usages";
import type { Declaration } from "../../runners/common/declarations";
import { escapeCell } from "../../tables/gherkin-text";
import type { Cells } from "../../tables/origin";
import { separatorOf } from "../../cells/types/list/separator";
import { expressionsOf, markersOf } from "../columns/cell-examples";
import { guideOf } from "../columns/column-guide";
import { describeColumn } from "../columns/dictionary";
import { scopeOf } from "../lint/dry-context";
import { type Cursor, cursorAt } from "./cursor";
import type { Draft } from "./draft";
import { newTableFor } from "./new-table";
import { isBlankOrComment, rangeOf } from "./table-lines";

/** What may stand in a cell, before it is known what it replaces. */
interface Offer extends CompletionItem {
  /** Set where the label has stand-ins for operands. */
  readonly hasOperands?: boolean;
  /** What parts it from the items before it, in a list. */
  readonly separator?: string | RegExp;
}

export function completionsAt(draft: Draft, position: Position, hasSnippets: boolean): CompletionItem[] {
  const cursor = cursorAt(draft, position);
  const items = cursor
    ? offersAt(cursor).map((offer) => itemOf(offer, draft, position, cursor.cell, hasSnippets))
    : [];
  return [...wholeTable(draft, position), ...items].map((item, at) => ({
    ...item,
    sortText: String(at).padStart(4, "0"),
  }));
}

function offersAt({ declaration, roles }: Cursor): Offer[] {
  const offers = roles.flatMap((role) =>
    role.isHeader
      ? headerOffers(declaration, role.others)
      : role.columns.flatMap((column) => valueOffers(declaration, column)),
  );
  return offers.filter(({ label }, at) => offers.findIndex((one) => one.label === label) === at);
}

function headerOffers(declaration: Declaration, others: Cells): Offer[] {
  const { headers } = definitionOf(declaration.rowClass);
  const taken = new Set(others.flatMap((text) => headers.find(text)));
  return headers.headers.flatMap((header) => {
    const [column] = headers.find(header);
    if (taken.has(column)) return [];
    const guide = guideOf(column, declaration);
    const documentation = { kind: MarkupKind.Markdown, value: describeColumn(guide) };
    return { label: header, kind: CompletionItemKind.Field, detail: guide.type, documentation };
  });
}

function valueOffers(declaration: Declaration, column: Column): Offer[] {
  const { codec, picks } = column;
  const { choices = [] } = picks?.variants.codec ?? codec.item ?? codec;
  const { synonyms = [] } = scopeOf(declaration, column);
  const offers = choices.map((label): Offer => ({
    label,
    kind: CompletionItemKind.EnumMember,
    separator: codec.separator,
  }));
  if (picks) return offers;
  return [
    ...offers,
    ...[...synonyms].flatMap(([label, cell]) =>
      label === "" ? [] : { label, kind: CompletionItemKind.Constant, detail: cell },
    ),
    ...markersOf(declaration, column).map((label) => ({ label, kind: CompletionItemKind.Keyword })),
    ...expressionsOf(column, declaration).map((usage) => ({
      label: `[${usage}]`,
      kind: CompletionItemKind.Function,
      hasOperands: true,
    })),
  ];
}

function itemOf(
  { hasOperands, separator, ...offer }: Offer,
  draft: Draft,
  position: Position,
  cell: number,
  hasSnippets: boolean,
): CompletionItem {
  const range = replaced(
    draft.lines[position.line],
    rangeOf(draft.lines, position.line, cell),
    position,
    offer.label,
    separator,
  );
  const parts = (hasOperands ? partsOf(offer.label) : [offer.label]).map(escapeCell);
  const isSnippet = hasSnippets && parts.length > 1;
  const text = parts.map((part, at) => {
    const literal = isSnippet ? part.replace(/[\\$}]/g, "\\$&") : part;
    return isSnippet && at % 2 === 1 ? `\${${(at + 1) / 2}:${literal}}` : literal;
  });
  const space = draft.lines[position.line][range.start.character - 1] === "|" ? " " : "";
  const insertTextFormat = isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText;
  return { ...offer, insertTextFormat, textEdit: { range, newText: space + text.join("") } };
}

/** The cell's text, or just the bracket or list item that the cursor is in. The range must hold the cursor. */
function replaced(
  text: string,
  cell: Range,
  { line, character }: Position,
  label: string,
  separator?: string | RegExp,
): Range {
  const isBlank = text.slice(cell.start.character, cell.end.character).trim() === "";
  let start = isBlank ? character : Math.min(cell.start.character, character);
  let end = isBlank ? character : Math.max(cell.end.character, character);
  const [before, after] = [text.slice(start, character), text.slice(character, end)];
  const bracket = /(?<!\\)\[[^[\]]*$/.exec(before);
  if (bracket && label.startsWith("[")) {
    start += bracket.index;
    end = character + (/^[^[\]]*\]/.exec(after)?.[0].length ?? 0);
  } else if (separator !== undefined) {
    const items = separatorOf(separator);
    start = character - (items.split(before).at(-1) ?? "").trimStart().length;
    end = character + items.split(after)[0].trimEnd().length;
  }
  return { start: { line, character: start }, end: { line, character: end } };
}

/** On an empty line, or after a first pipe, under a step that lacks its table. */
function wholeTable(draft: Draft, { line, character }: Position): CompletionItem[] {
  const text = draft.lines.at(line) ?? "";
  if (!/^\s*\|?\s*$/.test(text)) return [];
  const table = newTableFor(
    draft,
    draft.lines.findLastIndex((one, at) => at < line && !isBlankOrComment(one)),
    line,
  );
  if (!table) return [];
  // Some editors keep what stands before the cursor, whatever the range says.
  const start = Math.min(character, text.search(/\||$/));
  const indent = text.slice(0, start) + table.indent.slice(start);
  const newText = table.lines
    .map((one) => indent + one)
    .join(table.lineEnd)
    .slice(start);
  return [
    {
      label: table.name,
      kind: CompletionItemKind.Snippet,
      // An editor sifts the items by the text that they replace.
      filterText: text.slice(start) + table.name,
      documentation: { kind: MarkupKind.Markdown, value: ["```gherkin", ...table.lines, "```"].join("\n") },
      insertTextMode: InsertTextMode.asIs,
      textEdit: {
        range: {
          start: { line, character: start },
          end: { line, character: Math.max(character, text.length) },
        },
        newText,
      },
    },
  ];
}

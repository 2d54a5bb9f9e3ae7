import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range,
} from "vscode-languageserver/node";
import { printable } from "../../base/report/text";
import { memo } from "../../base/support/memo";
import { escapeCell } from "../../tables/gherkin-text";
import { fileNotices } from "../lint/file-notices";
import { Linter } from "../lint/linter";
import type { Notice } from "../lint/notice";
import type { Draft } from "./draft";
import { newTableFor } from "./new-table";
import { rangeOf, typedCells } from "./table-lines";

const found: WeakMap<Draft, readonly Notice[]> = new WeakMap();

/** What lint says. Where Gherkin rejects the text, that is also what it would say once the text is repaired. */
function noticesOf(draft: Draft): readonly Notice[] {
  return memo(found, draft, () => {
    const { feature, repaired, lines, incompleteRows, unfilledRows, definitions } = draft;
    const ofRepairedFile = new Set(fileNotices(repaired).map(({ message }) => message));
    const isOfTypedText = ({ line, cell = Infinity, code, message }: Notice): boolean => {
      if (ofRepairedFile.has(message) || (code === "no-table" && feature.syntaxErrors.length > 0))
        return false;
      if (unfilledRows.has(line - 1) && (typedCells(lines[line - 1]).at(cell) ?? "<").includes("<"))
        return false;
      return !incompleteRows.has(line - 1) || cell < (incompleteRows.get(line - 1) as number);
    };
    return [
      ...fileNotices(feature),
      ...new Linter(definitions).add(repaired).report().notices.filter(isOfTypedText),
    ];
  });
}

function diagnosticOf({ lines }: Draft, { line, cell, severity, code, message }: Notice): Diagnostic {
  return {
    range: rangeOf(lines, Math.min(line, lines.length) - 1, cell),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: "cucumber-rows",
    code,
    message,
  };
}

export function diagnosticsOf(draft: Draft): Diagnostic[] {
  return noticesOf(draft).map((notice) => diagnosticOf(draft, notice));
}

/** The quick fixes for the lines that a range touches. */
export function fixesIn(draft: Draft, { start, end }: Range): CodeAction[] {
  const { uri } = draft.feature;
  const fixes = noticesOf(draft).flatMap((notice): CodeAction[] => {
    const { line, suggestion, cell } = notice;
    if (line - 1 < start.line || line - 1 > end.line || suggestion === undefined || cell === undefined)
      return [];
    const diagnostic = diagnosticOf(draft, notice);
    const edit = { changes: { [uri]: [{ range: diagnostic.range, newText: escapeCell(suggestion) }] } };
    return [
      {
        title: `Change to ${printable(suggestion)}`,
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnostic],
        isPreferred: true,
        edit,
      },
    ];
  });
  const table = newTableFor(draft, start.line);
  if (!table) return fixes;
  const at = { line: start.line, character: draft.lines[start.line].length };
  const newText = table.lines.map((text) => table.lineEnd + table.indent + text).join("");
  return [
    ...fixes,
    {
      title: `Add ${table.name}`,
      kind: CodeActionKind.QuickFix,
      edit: { changes: { [uri]: [{ range: { start: at, end: at }, newText }] } },
    },
  ];
}

import { definitionOf } from "../../rows/classes/row-definition";
import { printTableText } from "../../tables/gherkin-text";
import { sampleTable } from "../columns/sample-table";
import type { Draft } from "./draft";
import { isBlankOrComment } from "./table-lines";

interface NewTable {
  /** Such as `a table of AccountRow`. */
  readonly name: string;
  readonly indent: string;
  readonly lineEnd: string;
  readonly lines: readonly string[];
}

/** The dictionary's sample, for a step that declares a table and has none. A pipe alone on the line `begun` is none. */
export function newTableFor(draft: Draft, step: number, begun?: number): NewTable | undefined {
  const next = draft.lines.find(
    (text, line) => line > step && !isBlankOrComment(text) && !(line === begun && text.trim() === "|"),
  );
  const declarations = /^\s*(?:\||"""|```)/.test(next ?? "") ? [] : draft.declarationsAt(step);
  const sample = declarations.length > 0 ? sampleTable(declarations) : undefined;
  if (!sample) return undefined;
  const indent = /^[ \t]*/.exec(draft.lines[step])?.[0] ?? "";
  return {
    name: definitionOf(declarations[0].rowClass).subject,
    indent: indent + (indent.endsWith("\t") ? "\t" : "  "),
    lineEnd: draft.feature.text.includes("\r\n") ? "\r\n" : "\n",
    lines: printTableText(sample).split("\n"),
  };
}

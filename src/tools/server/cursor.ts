// What the cell under the cursor is, in a table that may be too short or too wrong to tell its layout.
import type { Position } from "vscode-languageserver/node";
import type { Headers } from "../../rows/classes/headers";
import { definitionOf } from "../../rows/classes/row-definition";
import type { Case, Column } from "../../rows/classes/shape";
import { isPathTitle } from "../../rows/planning/path-layout";
import type { Declaration } from "../../runners/common/declarations";
import { isRule } from "../../runners/gherkin/markdown-rows";
import { isMarkdown } from "../../runners/gherkin/source";
import { wordKey } from "../../base/support/names";
import type { Cells } from "../../tables/origin";
import { anyPathOf } from "../columns/any-path";
import { settingsOf } from "../lint/dry-context";
import type { Draft } from "./draft";
import { cellAt, rangeOf, type TableLines, typedValues } from "./table-lines";

/** A header, with the table's other headers, or else a value, with the columns that it may be for. */
type Role =
  | { readonly isHeader: true; readonly columns: readonly Column[]; readonly others: Cells }
  | { readonly isHeader: false; readonly columns: readonly Column[] };

export interface Cursor {
  readonly declaration: Declaration;
  /** Which of its line's cells it is in. */
  readonly cell: number;
  /** Two, while the table could still go either way. */
  readonly roles: readonly Role[];
}

export function cursorAt(draft: Draft, { line, character }: Position): Cursor | undefined {
  const table = draft.tables.find(({ rows }) => rows.includes(line));
  if (!table) return undefined;
  const cell = cellAt(draft.lines[line], character);
  if (cell < 0) return undefined;
  const declaration = draft.declarationsAt(table.owner).at(0);
  if (!declaration) return line === table.rows[0] ? undefined : inExamples(draft, table, cell);

  const { headers } = definitionOf(declaration.rowClass);
  const { layout = "auto" } = settingsOf(declaration);
  const columnsOf = (header: string = ""): readonly Column[] =>
    headers.open.widen(header, headers.find(header));
  if (layout === "headerless")
    return { declaration, cell, roles: [{ isHeader: false, columns: columnsOf(headers.headers.at(cell)) }] };

  // A Markdown table has a rule under its headers.
  const lines = table.rows.filter(
    (one) => one === line || !isMarkdown(draft.feature) || !isRule(draft.lines[one]),
  );
  const rows = lines.map((one) => typedValues(draft.lines[one]));
  const row = lines.indexOf(line);
  const anyPath = anyPathOf(declaration);
  if (anyPath) {
    // No header is known, so a cell that may be a value is taken for one.
    const mayRunDown = layout !== "horizontal";
    const mayRunAcross = layout !== "vertical" && !(mayRunDown && rows.length > 1 && isPathTitle(rows[0]));
    const isHeader = (!mayRunAcross || row === 0) && (!mayRunDown || cell === 0);
    return { declaration, cell, roles: [{ isHeader, columns: [anyPath], others: [] }] };
  }
  const edges = [
    { texts: rows[0], at: cell, isOn: row === 0 },
    { texts: rows.map((cells) => cells.at(0) ?? ""), at: row, isOn: cell === 0 },
  ].map((edge) => ({
    ...edge,
    others: edge.texts.map((text, at) => (edge.isOn && at === edge.at ? "" : text)),
  }));
  const [across, down] = edges.map(({ others }) => headerScore(others, headers));
  const mayRunAcross = layout === "auto" ? across >= down : layout !== "vertical";
  const mayRunDown = layout === "auto" ? down >= across : layout === "vertical";
  const chosen = [...(mayRunAcross ? [edges[0]] : []), ...(mayRunDown ? [edges[1]] : [])];
  const roles = chosen.map(({ texts, at, isOn, others }): Role => {
    const columns = columnsOf(texts.at(at));
    if (isOn) return { isHeader: true, columns, others };
    const record = texts === rows[0] ? rows[row] : rows.map((cells) => cells.at(cell) ?? "");
    const picked = texts.flatMap((header, field) =>
      columnsOf(header).flatMap(({ picks }) =>
        picks && field !== at && wordKey(picks.name) === wordKey(record.at(field) ?? "") ? picks : [],
      ),
    );
    const fits = (one: Case): boolean =>
      picked.every((other) => other === one || other.variants !== one.variants);
    return { isHeader: false, columns: columns.filter(({ cases }) => cases.every(fits)) };
  });
  return { declaration, cell, roles };
}

/** A cell of the Examples is as the nearest cell above that it fills. */
function inExamples(draft: Draft, examples: TableLines, cell: number): Cursor | undefined {
  const placeholder = `<${typedValues(draft.lines[examples.rows[0]]).at(cell) ?? ""}>`;
  const above = draft.tables.slice(0, draft.tables.indexOf(examples)).flatMap(({ rows }) => rows);
  const line = above.findLast((one) => typedValues(draft.lines[one]).includes(placeholder));
  if (line === undefined) return undefined;
  const filled = cursorAt(
    draft,
    rangeOf(draft.lines, line, typedValues(draft.lines[line]).indexOf(placeholder)).end,
  );
  return filled && { ...filled, cell };
}

/** The corner is on both edges, so it tells nothing. One header outweighs any number of other cells. */
function headerScore([, ...texts]: Cells, headers: Headers): number {
  const known = texts.filter((text) => headers.knows(text)).length;
  return known > 0 ? known : -Math.sign(texts.filter((text) => text !== "" && !text.startsWith("#")).length);
}

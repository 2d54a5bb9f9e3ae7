import {
  type Document,
  exampleOf,
  type Examples,
  type Flaw,
  type PickleStep,
  sectionOf,
  type WrittenRow,
  writtenStep,
} from "./document";
import { droppedColumn } from "./dropped-column";
import { bracketedNames, unfilledPlaceholders } from "./placeholders";

/** What Gherkin has misread in a step's table. `lines` are those of the feature's text, or none if it cannot be had. */
export function tableFlaws(document: Document, step: PickleStep, lines: readonly string[]): Flaw[] {
  const { examples = [] } = sectionOf(document, step) ?? {};
  const rows = writtenStep(document, step)?.dataTable?.rows ?? [];
  const dropped = droppedColumn(rows, lines);
  const flaws = dropped ? [dropped] : [];
  const own = exampleOf(document, step.astNodeIds)?.table;
  if (!own) return flaws;
  return [
    ...flaws,
    ...droppedExamples(rows, own, lines),
    ...unfilledPlaceholders(rows, columnsOf(own), examples.flatMap(columnsOf)),
  ];
}

function columnsOf({ tableHeader }: Examples): string[] {
  return tableHeader?.cells.map(({ value }) => value) ?? [];
}

/** A column that is dropped from the Examples is this table's flaw if the table has a placeholder for it. */
function droppedExamples(
  rows: readonly WrittenRow[],
  { tableHeader, tableBody }: Examples,
  lines: readonly string[],
): Flaw[] {
  const dropped = tableHeader && droppedColumn([tableHeader, ...tableBody], lines);
  if (!dropped) return [];
  const { text = "", code, message, position } = dropped;
  const isUsed = rows.some(({ cells }) => cells.some(({ value }) => bracketedNames(value).includes(text)));
  return isUsed ? [{ text, code, message, position }] : [];
}

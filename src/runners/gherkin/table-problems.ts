import {
  exampleOf,
  type Examples,
  type SourceProblem,
  type PickleStep,
  sectionOf,
  type WrittenRow,
  writtenStep,
} from "./document";
import { droppedColumn } from "./dropped-column";
import { droppedExampleRows, droppedStepRows } from "./dropped-rows";
import { bracketedNames, unfilledPlaceholders } from "./placeholders";
import type { Source } from "./source";

/** What Gherkin has misread in a step's table, or in the Examples that it is run with. */
export function tableProblems(source: Source, step: PickleStep): SourceProblem[] {
  const { document, lines } = source;
  const { examples = [] } = sectionOf(document, step) ?? {};
  const written = writtenStep(document, step);
  const rows = written?.dataTable?.rows ?? [];
  const dropped = droppedColumn(rows, lines);
  const problems = [
    ...(dropped ? [dropped] : []),
    ...(written ? droppedStepRows(source, written) : []),
    ...examples.flatMap((table) => droppedExampleRows(source, table)),
  ];
  const own = exampleOf(document, step.astNodeIds)?.table;
  if (!own) return problems;
  return [
    ...problems,
    ...droppedExamples(rows, own, lines),
    ...unfilledPlaceholders(rows, columnsOf(own), examples.flatMap(columnsOf)),
  ];
}

function columnsOf({ tableHeader }: Examples): string[] {
  return tableHeader?.cells.map(({ value }) => value) ?? [];
}

/** A column that is dropped from the Examples is this table's problem if the table has a placeholder for it. */
function droppedExamples(
  rows: readonly WrittenRow[],
  { tableHeader, tableBody }: Examples,
  lines: readonly string[],
): SourceProblem[] {
  const dropped = tableHeader && droppedColumn([tableHeader, ...tableBody], lines);
  if (!dropped) return [];
  const { text = "", code, message, position } = dropped;
  const isUsed = rows.some(({ cells }) => cells.some(({ value }) => bracketedNames(value).includes(text)));
  return isUsed ? [{ text, code, message, position }] : [];
}

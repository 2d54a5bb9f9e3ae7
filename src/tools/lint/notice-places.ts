// Finds the place of a problem in the feature. In an outline, that may be a cell of the Examples.
import type { Position, WrittenRow } from "../../runners/gherkin/document";
import type { Place } from "../../base/report/problem";
import type { Feature } from "../project/feature";
import { type FeatureStep, placeholdersIn, type StepRun, tableOf } from "../project/steps";
import type { Notice } from "./notice";

/** A notice by its place in the table, or else by its position, or else of the whole step. */
export type UnplacedNotice = Omit<Notice, "uri" | "line" | "column"> &
  Place & { readonly position?: Position };

/** `runs` are those that have the notice. */
export function placeNotice(
  { uri }: Feature,
  step: FeatureStep,
  notice: UnplacedNotice,
  runs: readonly StepRun[],
): Notice[] {
  const { severity, code, message, suggestion, position } = notice;
  const at = ({ line, column = 1 }: Position, cell?: number, fix?: string): Notice => ({
    uri,
    line,
    column,
    severity,
    code,
    message,
    cell,
    suggestion: fix,
  });
  if (position) return [at(position, notice.column, suggestion)];
  const row = code === "bad-row-class" ? undefined : step.written.dataTable?.rows.at(notice.row ?? 0);
  const cell = notice.column === undefined ? undefined : row?.cells.at(notice.column);
  if (!cell) return [at((row ?? step.written).location)];

  const sources = runs.map(({ example }) => ({
    row: example?.row as WrittenRow,
    cells: placeholdersIn(cell.value, example),
  }));
  if (sources.some(({ cells }) => cells.length === 0)) return [at(cell.location, notice.column, suggestion)];
  const fillings = sources.map(({ row: { cells: all }, cells }) => cells.map((one) => all[one].value));
  const change = changedWords(tableOf(runs[0])?.[notice.row ?? 0][notice.column as number] ?? "", suggestion);
  const fixOf = (text: string): string | undefined =>
    change && text.includes(change.wrong) ? text.replace(change.wrong, () => change.right) : undefined;
  // Where different values get the very same message, it is about the text around them.
  const isOwn = runs.length === step.runs.length && new Set(fillings.map(String)).size > 1;
  const isInValues = (texts: readonly string[]): boolean => texts.some((text) => fixOf(text) !== undefined);
  if (isOwn || (fixOf(cell.value) !== undefined && !fillings.some(isInValues)))
    return [at(cell.location, notice.column, fixOf(cell.value))];
  return sources.map(({ row: { cells: all }, cells }) => {
    const source = cells.find((one) => all[one].value !== "" && message.includes(all[one].value)) ?? cells[0];
    return at(all[source].location, source, fixOf(all[source].value));
  });
}

/** The words in which a cell and its suggestion differ. */
function changedWords(
  text: string,
  suggestion: string | undefined,
): { wrong: string; right: string } | undefined {
  if (suggestion === undefined) return undefined;
  const [wrong, right] = [text, suggestion].map((one) => one.split(/([^\p{L}\p{N}])/u));
  while (wrong.length > 1 && right.length > 1 && wrong[0] === right[0])
    for (const words of [wrong, right]) words.shift();
  while (wrong.length > 1 && right.length > 1 && wrong.at(-1) === right.at(-1))
    for (const words of [wrong, right]) words.pop();
  return wrong.join("") === "" ? undefined : { wrong: wrong.join(""), right: right.join("") };
}

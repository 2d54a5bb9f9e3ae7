// One written table serves every scenario of its background or outline, so all must want the same of it.
import { quote } from "../../base/report/text";
import { isInAny, type CellRange } from "../../tables/cell-ranges";
import { type FeatureStep, placeholdersIn, type StepRun } from "../project/steps";
import type { ScenarioResult } from "./run-messages";
import { Declined, isNew, type NewRow, type Verdict } from "./proposal";

export type ResultOf = (run: StepRun) => ScenarioResult | undefined;

/** Those of the runs in which the step failed on a mismatch. */
export function verdictsOn({ runs }: FeatureStep, resultOf: ResultOf): Verdict[] {
  return runs.flatMap((run) => {
    const result = resultOf(run);
    return (result?.passed === run.index && result.failure?.verdict) || [];
  });
}

/** The rows that all of a step's runs want. It has at least one verdict. */
export function agreedRows(step: FeatureStep, resultOf: ResultOf): readonly NewRow[] {
  const { runs } = step;
  const wishes = verdictsOn(step, resultOf).map((verdict) => {
    if ("declined" in verdict) throw new Declined(verdict.declined);
    refusePlaceholders(step, verdict.rows, verdict.secrets ?? []);
    return verdict.rows;
  });
  const owner = runs[0].example ? "outline" : "background";
  const gistOf = (rows: readonly NewRow[]): string =>
    JSON.stringify(rows.map(({ cells }) => cells.map((cell) => (isNew(cell) ? cell.text : cell))));
  const content = runs.find((run) => (resultOf(run)?.passed ?? 0) > run.index);
  if (content ?? new Set(wishes.map(gistOf)).size > 1) {
    const how = content
      ? `the one on line ${content.line} passes with the table as it is`
      : "they found different rows";
    throw new Declined(`The scenarios of its ${owner} disagree: ${how}.`);
  }
  const absent = runs.find((run) => verdictsOn({ ...step, runs: [run] }, resultOf).length === 0);
  if (absent) {
    throw new Declined(
      `Not all scenarios of its ${owner} checked it: the one on line ${absent.line} ${resultOf(absent) ? "stopped earlier" : "was not run"}.`,
    );
  }
  return wishes[0];
}

function refusePlaceholders(
  { written, runs }: FeatureStep,
  rows: readonly NewRow[],
  secrets: readonly CellRange[],
): void {
  const kept = new Set(
    rows.flatMap(({ cells }) => cells.flatMap((cell) => (isNew(cell) ? [] : `${cell.row} ${cell.column}`))),
  );
  written.dataTable?.rows.forEach(({ cells }, row) => {
    const lost = cells.find(
      ({ value }, column) =>
        !kept.has(`${row} ${column}`) &&
        runs.some(({ example }) => placeholdersIn(value, example).length > 0),
    );
    if (!lost) return;
    const cell = isInAny(secrets, row, cells.indexOf(lost))
      ? "A secret cell"
      : `The cell ${quote(lost.value)}`;
    throw new Declined(`${cell} has a placeholder, and would change or go. Correct the Examples by hand.`);
  });
}

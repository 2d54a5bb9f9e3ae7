// One written table serves every scenario of its background or outline, so all must want the same of it.
import { quote } from "../../base/report/text";
import { isInAny, type CellRange } from "../../tables/cell-ranges";
import { type FeatureStep, placeholdersIn, type StepRun } from "../project/steps";
import type { ScenarioResult } from "./run-messages";
import { Declined, isNew, type NewRow, type Proposal } from "./proposal";

export type ResultOf = (run: StepRun) => ScenarioResult | undefined;

/** Those of the runs in which the step failed on a mismatch. */
export function proposalsFor({ runs }: FeatureStep, resultOf: ResultOf): Proposal[] {
  return runs.flatMap((run) => proposalIn(run, resultOf) ?? []);
}

function proposalIn(run: StepRun, resultOf: ResultOf): Proposal | undefined {
  const result = resultOf(run);
  return result?.passed === run.index ? result.failure?.proposal : undefined;
}

/** The rows that all of a step's runs want. It has at least one proposal. */
export function agreedRows(step: FeatureStep, resultOf: ResultOf): readonly NewRow[] {
  const { runs } = step;
  const tables = proposalsFor(step, resultOf).map((proposal) => {
    if ("declined" in proposal) throw new Declined(proposal.declined);
    refusePlaceholders(step, proposal.rows, proposal.secrets ?? []);
    return proposal.rows;
  });
  const owner = runs[0].example ? "outline" : "background";
  const contentOf = (rows: readonly NewRow[]): string =>
    JSON.stringify(rows.map(({ cells }) => cells.map((cell) => (isNew(cell) ? cell.text : cell))));
  const passing = runs.find((run) => (resultOf(run)?.passed ?? 0) > run.index);
  if (passing ?? new Set(tables.map(contentOf)).size > 1) {
    const how = passing
      ? `the one on line ${passing.line} passes with the table as it is`
      : "they found different rows";
    throw new Declined(`The scenarios of its ${owner} disagree: ${how}.`);
  }
  const absent = runs.find((run) => !proposalIn(run, resultOf));
  if (absent) {
    throw new Declined(
      `Not all scenarios of its ${owner} checked it: the one on line ${absent.line} ${resultOf(absent) ? "stopped earlier" : "was not run"}.`,
    );
  }
  return tables[0];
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

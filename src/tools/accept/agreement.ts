// One written table serves every scenario of its background or outline, in every browser, so all must want the same of it.
import { quote } from "../../base/report/text";
import { Declined, isNew, type NewRow } from "../../checking/correcting/proposal";
import type { ScenarioResult } from "../../runners/common/results";
import { isInAny, type CellRange } from "../../tables/cell-ranges";
import { type FeatureStep, placeholdersIn, type StepRun } from "../project/steps";
import type { Edit } from "./edits";

export type ResultsOf = (run: StepRun) => readonly ScenarioResult[];
type Mismatch = NonNullable<ScenarioResult["mismatch"]>;

/** From the runs in which the step failed on one. */
export function mismatchesOf({ runs }: FeatureStep, resultsOf: ResultsOf): Mismatch[] {
  return runs.flatMap((run) => resultsOf(run).flatMap((result) => mismatchAt(run, result) ?? []));
}

function mismatchAt({ index }: StepRun, { passed, mismatch }: ScenarioResult): Mismatch | undefined {
  return passed === index ? mismatch : undefined;
}

/** The rows that all of a step's runs want. It has at least one mismatch. */
export function agreedRows(step: FeatureStep, resultsOf: ResultsOf): Pick<Edit, "rows" | "secrets"> {
  const { runs } = step;
  const proposals = mismatchesOf(step, resultsOf).map(({ proposal }) => {
    if ("declined" in proposal) throw new Declined(proposal.declined);
    refusePlaceholders(step, proposal.rows, proposal.secrets ?? []);
    return proposal;
  });
  for (const run of runs) refuseDisagreeingProjects(run, resultsOf(run));
  const owner = runs[0].example ? "outline" : "background";
  const passing = runs.find((run) => resultsOf(run).some(({ passed }) => passed > run.index));
  if (passing ?? differ(proposals)) {
    const how = passing
      ? `the one on line ${passing.line} passes with the table as it is`
      : "they found different rows";
    throw new Declined(`The scenarios of its ${owner} disagree: ${how}.`);
  }
  const absent = runs.find((run) => !resultsOf(run).some((result) => mismatchAt(run, result)));
  if (absent) {
    throw new Declined(
      `Not all scenarios of its ${owner} checked it: the one on line ${absent.line} ${resultsOf(absent).length > 0 ? "stopped earlier" : "was not run"}. Have them all get that far, or correct it by hand.`,
    );
  }
  return proposals[0];
}

/** One that skips the scenario has no say. */
function refuseDisagreeingProjects(run: StepRun, results: readonly ScenarioResult[]): void {
  const failing = results.filter((result) => mismatchAt(run, result));
  if (failing.length === 0) return;
  const nameOf = ({ project }: ScenarioResult): string => (project ? quote(project) : "another run");
  const lead = "The browsers or projects that ran it disagree:";
  const other = results.find(
    (result) => !failing.includes(result) && (result.outcome !== "skipped" || result.passed > run.index),
  );
  if (other) {
    const how = other.passed > run.index ? "passes with the table as it is" : "stopped earlier";
    throw new Declined(`${lead} ${nameOf(other)} ${how}.`);
  }
  const proposalOf = ({ mismatch }: ScenarioResult): { readonly rows: readonly NewRow[] } =>
    mismatch?.proposal as { readonly rows: readonly NewRow[] };
  const odd = failing.find((result) => differ([failing[0], result].map(proposalOf)));
  if (odd) throw new Declined(`${lead} ${nameOf(failing[0])} and ${nameOf(odd)} found different rows.`);
}

function differ(proposals: readonly { readonly rows: readonly NewRow[] }[]): boolean {
  const contents = proposals.map(({ rows }) =>
    JSON.stringify(rows.map(({ cells }) => cells.map((cell) => (isNew(cell) ? cell.text : cell)))),
  );
  return new Set(contents).size > 1;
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

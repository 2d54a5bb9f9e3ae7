import {
  type Example,
  exampleOf,
  lineOfPickle,
  textsOf,
  type WrittenStep,
  writtenStep,
} from "../../runners/gherkin/document";
import { memo } from "../../base/support/memo";
import type { Cells } from "../../tables/origin";
import type { Feature, Pickle } from "./feature";

/** A step in one of the scenarios that it is run in. */
export interface StepRun {
  readonly pickle: Pickle;
  /** That of the scenario or, in an outline, of its row of the Examples. */
  readonly line: number;
  /** Where the step is among the scenario's, counting those of backgrounds. */
  readonly index: number;
  readonly pickleStep: Pickle["steps"][number];
  /** Set where it fills this step in. */
  readonly example: Example | undefined;
}

/** A step as it is written. That of a background or an outline has several runs. */
export interface FeatureStep {
  readonly written: WrittenStep;
  readonly runs: readonly StepRun[];
}

/** The steps that are run, by any scenario or by those on the given lines. */
export function stepsOf({ document, pickles }: Feature, lines?: ReadonlySet<number>): FeatureStep[] {
  const runs = new Map<WrittenStep, StepRun[]>();
  for (const pickle of pickles) {
    const { astNodeIds, steps } = pickle;
    const line = lineOfPickle(document, astNodeIds) as number;
    if (lines && !lines.has(line)) continue;
    steps.forEach((pickleStep, index) => {
      const example = exampleOf(document, pickleStep.astNodeIds);
      memo(runs, writtenStep(document, pickleStep) as WrittenStep, () => []).push({
        pickle,
        line,
        index,
        pickleStep,
        example,
      });
    });
  }
  return Array.from(runs, ([written, own]) => ({ written, runs: own }));
}

/** The table that a step gets, with its placeholders filled in. */
export function tableOf({ pickleStep }: StepRun): Cells[] | undefined {
  const rows = pickleStep.argument?.dataTable?.rows;
  return rows && textsOf(rows);
}

/** Where the cells of the Examples are in their row, for the placeholders that a written cell has. */
export function placeholdersIn(cell: string, example: Example | undefined): number[] {
  return (example?.table.tableHeader?.cells ?? []).flatMap(({ value }, at) =>
    cell.includes(`<${value}>`) ? at : [],
  );
}

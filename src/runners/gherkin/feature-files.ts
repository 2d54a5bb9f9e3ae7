import type { OwnProblem } from "../../base/report/problem";
import { memo } from "../../base/support/memo";
import type { Cells } from "../../tables/origin";
import { isMarkdown } from "./source";
import { tableProblems } from "./table-problems";
import { type Step, stepsWith } from "./table-places";

/** The feature files of one run. Gherkin's documents keep no text, so each is read again when a table of it is used. */
export class FeatureFiles {
  private readonly lines: Map<string, readonly string[]> = new Map();
  private readonly problems: WeakMap<Step, readonly OwnProblem[]> = new WeakMap();

  constructor(private readonly textOf: (uri: string) => string | undefined) {}

  /**
   * The source problems of the step's table that these rows came from. Of several equal tables, it is the latest.
   * With no rows, it is the table of the latest step, if Gherkin has dropped all of it.
   */
  sourceProblemsOf(rows: readonly Cells[], steps: readonly Step[]): readonly OwnProblem[] {
    if (rows.length === 0) {
      const latest = steps.at(-1);
      return latest && !latest.pickleStep.argument ? this.problemsOfStep(latest) : [];
    }
    if (steps.every((step) => this.problemsOfStep(step).length === 0)) return [];
    const step = stepsWith(rows, steps).at(-1);
    return step ? this.problemsOfStep(step) : [];
  }

  private problemsOfStep(step: Step): readonly OwnProblem[] {
    const { gherkinDocument, pickle, pickleStep } = step;
    if (!pickleStep.argument?.dataTable && !isMarkdown(pickle)) return [];
    return memo(this.problems, step, () => {
      const { uri } = pickle;
      const lines = memo(this.lines, uri, () => this.textOf(uri)?.split(/\r?\n/) ?? []);
      return tableProblems({ uri, document: gherkinDocument, lines }, pickleStep).map(
        ({ position, ...problem }) => ({
          ...problem,
          location: { uri, ...position },
        }),
      );
    });
  }
}

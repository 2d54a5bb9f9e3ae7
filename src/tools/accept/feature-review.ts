import { lineOfPickle, type WrittenRow, writtenSteps } from "../../runners/gherkin/document";
import { printable } from "../../base/report/text";
import type { Feature } from "../project/feature";
import type { Project } from "../project/project";
import { type FeatureStep, stepsOf } from "../project/steps";
import { agreedRows, type ResultOf, proposalsFor } from "./agreement";
import { type Edit, edited, save } from "./edits";
import { printedDiff } from "./printed-diff";
import { restore } from "./restore";
import type { ScenarioResult } from "./run-messages";
import { TableBlock } from "./table-block";
import { Declined, isUnchanged } from "./proposal";

/** One feature file through all the runs of `accept`. Its lines move, so its scenarios and steps go by their order. */
export class FeatureReview {
  /** The scenarios that are yet to run with their tables as they now are. */
  private due: Set<number>;
  private readonly results: Map<number, ScenarioResult> = new Map();
  private readonly accepted: Map<number, Edit> = new Map();
  /** The steps that get no further offer, with the reason. */
  private readonly closed: Map<number, string> = new Map();
  /** Those that get none now, but may after another run. */
  private readonly declined: Map<number, string> = new Map();
  private scenarios: ReadonlyMap<number, number>;

  constructor(
    private readonly project: Project,
    public feature: Feature,
    lines: ReadonlySet<number>,
  ) {
    this.scenarios = scenariosByLine(feature);
    this.due = new Set([...lines].flatMap((line) => this.scenarios.get(line) ?? []));
  }

  get dueLines(): number[] {
    return [...this.scenarios].flatMap(([line, scenario]) => (this.due.has(scenario) ? line : []));
  }

  get tally(): { readonly tables: number; readonly passed: number; readonly failed: number } {
    const failed = [...this.results.values()].filter(({ failure }) => failure).length + this.due.size;
    const tables = [...this.accepted.values()].filter(
      ({ rows, block }) => !isUnchanged(rows, block.cells),
    ).length;
    return { tables, failed, passed: new Set([...this.results.keys(), ...this.due]).size - failed };
  }

  record(result: ScenarioResult): void {
    const scenario = this.scenarios.get(result.line);
    if (scenario !== undefined && this.due.delete(scenario)) this.results.set(scenario, result);
  }

  /** After a run. What is still due then is in a file that somebody has changed, and would never be run. */
  endRun(): void {
    const failure = { reason: "It did not run. Was the file changed?" };
    for (const line of this.dueLines) this.record({ uri: this.feature.uri, line, passed: 0, failure });
  }

  /** Takes back what was accepted and differs again. Gives the diff of that. */
  putBackUnstable(): string {
    const undoings = this.failingSteps().flatMap(([at, step]) => {
      const earlier = this.accepted.get(at);
      if (!earlier) return [];
      const { edit, reason } = restore(earlier, proposalsFor(step, this.resultOf));
      this.closed.set(at, reason);
      return edit;
    });
    return this.write(undoings, "It differed again on the next run, and could not be put back. ");
  }

  offers(): Edit[] {
    this.declined.clear();
    return this.failingSteps().flatMap(([at, step]) => {
      try {
        if (this.feature.misencoding)
          throw new Declined("The file is not in UTF-8, so writing it would lose letters. Save it as UTF-8.");
        const rows = agreedRows(step, this.resultOf);
        const edit = {
          step: at,
          rows,
          secrets: proposalsFor(step, this.resultOf).find((proposal) => "rows" in proposal)?.secrets,
          block: new TableBlock(this.feature, step.written.dataTable?.rows as WrittenRow[]),
        };
        edited(this.project, this.feature, [edit]);
        return edit;
      } catch (error) {
        if (!(error instanceof Declined)) throw error;
        this.declined.set(at, error.message);
        return [];
      }
    });
  }

  diffOf(edits: readonly Edit[]): string {
    return printedDiff(this.feature, edited(this.project, this.feature, edits), edits);
  }

  skip({ step }: Edit, reason: string): void {
    this.closed.set(step, reason);
  }

  /** Writes the edits, and makes their scenarios due. Gives the diff of what was written. */
  accept(edits: readonly Edit[]): string {
    const steps = new Map(this.failingSteps());
    const scenarios = edits.flatMap(
      ({ step }) => steps.get(step)?.runs.flatMap(({ line }) => this.scenarios.get(line) ?? []) ?? [],
    );
    const diff = this.write(edits, "");
    if (diff === "") return diff;
    this.due = new Set([...this.due, ...scenarios]);
    for (const scenario of scenarios) this.results.delete(scenario);
    return diff;
  }

  /** A line for each table that still differs, and for each scenario that fails on something else. */
  remarks(): string[] {
    const steps = writtenSteps(this.feature.document);
    const tables = [...this.declined, ...this.closed].map(([at, reason]) => {
      const { line, column = 1 } = (steps[at].dataTable?.rows[0] ?? steps[at]).location;
      return { line, text: `:${column} Not accepted. ${reason}` };
    });
    const scenarios = [...this.scenarios].flatMap(([line, scenario]) => {
      const { failure } = this.results.get(scenario) ?? {};
      return failure && !failure.proposal ? { line, text: ` ${failure.reason}` } : [];
    });
    return [...tables, ...scenarios]
      .sort((a, b) => a.line - b.line)
      .map(({ line, text }) => printable(`${this.feature.uri}:${line}${text}`));
  }

  private readonly resultOf: ResultOf = ({ line }) => this.results.get(this.scenarios.get(line) as number);

  /** Those that failed on a mismatch and are not closed, each with its number. */
  private failingSteps(): [number, FeatureStep][] {
    if (![...this.results.values()].some(({ failure }) => failure?.proposal)) return [];
    const numbers = new Map(writtenSteps(this.feature.document).map((step, at) => [step, at]));
    return stepsOf(this.feature)
      .map((step): [number, FeatureStep] => [numbers.get(step.written) as number, step])
      .filter(([at, step]) => !this.closed.has(at) && proposalsFor(step, this.resultOf).length > 0)
      .sort(([a], [b]) => a - b);
  }

  private write(edits: readonly Edit[], lead: string): string {
    if (edits.length === 0) return "";
    const before = this.feature;
    try {
      const after = edited(this.project, before, edits);
      save(before, after);
      this.feature = after;
    } catch (error) {
      if (!(error instanceof Declined)) throw error;
      for (const { step } of edits) this.closed.set(step, lead + error.message);
      return "";
    }
    this.scenarios = scenariosByLine(this.feature);
    for (const edit of edits) this.accepted.set(edit.step, edit);
    return printedDiff(before, this.feature, edits);
  }
}

function scenariosByLine({ document, pickles }: Feature): Map<number, number> {
  return new Map(pickles.map(({ astNodeIds }, at) => [lineOfPickle(document, astNodeIds) as number, at]));
}

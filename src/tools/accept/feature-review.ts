import { isDeepStrictEqual } from "node:util";
import { printable } from "../../base/report/text";
import { cellsOf, Declined, isNew } from "../../checking/correcting/proposal";
import type { ScenarioResult } from "../../runners/common/results";
import { keywordLinesOf, textsOf, type WrittenRow, writtenSteps } from "../../runners/gherkin/document";
import type { Feature } from "../project/feature";
import { type FeatureStep, type StepRun, stepsOf } from "../project/steps";
import { agreedRows, mismatchesOf, type ResultsOf } from "./agreement";
import { type Edit, edited, type Parse, save } from "./edits";
import { printedDiff } from "./printed-diff";
import { restore } from "./restore";
import { scenarioLines, ScenarioResults, type Tally } from "./scenario-results";
import { TableBlock } from "./table-block";

/** One feature file through all the rounds of `accept`. Its lines move, so its scenarios and steps go by their order. */
export class FeatureReview {
  feature: Feature;
  private results: ScenarioResults;
  /** The scenarios whose tables may be written. */
  private readonly named: ReadonlySet<number>;
  private scenarios: ReadonlyMap<number, number>;
  /** The edits that stand. */
  private readonly accepted: Map<number, Edit> = new Map();
  /** The steps that get no further offer, with the reason. */
  private readonly closed: Map<number, string> = new Map();
  /** Those that get none now, but may after another round. */
  private readonly declined: Map<number, string> = new Map();
  /** For each table that was put back, the values that it was then found to have. They are null once it has had its second offer. */
  private readonly unstable: Map<number, ReadonlySet<string> | null> = new Map();

  constructor(
    private readonly original: Feature,
    private readonly parse: Parse,
    namedLines: ReadonlySet<number>,
  ) {
    this.feature = original;
    this.results = new ScenarioResults(original, []);
    this.scenarios = scenariosByLine(original);
    this.named = new Set([...namedLines].flatMap((line) => this.scenarios.get(line) ?? []));
  }

  /** How many tables are not as they were. */
  get changedTables(): number {
    if (this.feature === this.original) return 0;
    const [before, after] = [this.original, this.feature].map(({ document }) =>
      writtenSteps(document).map(({ dataTable }) => textsOf(dataTable?.rows ?? [])),
    );
    return before.filter((table, at) => !isDeepStrictEqual(table, after[at])).length;
  }

  tally(isSuccess: boolean): Tally {
    return this.results.tally(isSuccess);
  }

  /** Takes the results of a round. Gives the places of the scenarios that the last round ran, and this one did not. */
  record(results: readonly ScenarioResult[]): string[] {
    const earlier = this.results.scenarios;
    this.results = new ScenarioResults(this.feature, results);
    this.declined.clear();
    const lines = scenarioLines(this.feature);
    return earlier
      .filter((at) => this.results.of(at).length === 0)
      .map((at) => `${this.feature.uri}:${lines[at]}`);
  }

  /** Where a line of the original file now is, unless it was in a step's table. */
  movedLine(line: number): number {
    const [before, after] = [this.original, this.feature].map(({ document }) =>
      [...keywordLinesOf(document)].sort((a, b) => a - b),
    );
    const above = before.findLastIndex((one) => one <= line);
    return above < 0 ? line : line + after[above] - before[above];
  }

  /** Takes back what was accepted and differs again. Gives the diff of that. */
  putBackUnstable(): string {
    const undoings = this.failingSteps().flatMap(([at, step]) => {
      const earlier = this.accepted.get(at);
      // It has the same values as last time, so it only differed while the scenarios before it, whose state it shares, stopped short.
      const seen = this.unstable.get(at);
      if (!earlier && seen && this.newCellsOf(step).every((text) => seen.has(text))) {
        this.unstable.set(at, null);
        this.closed.delete(at);
      }
      if (!earlier) return [];
      const proposals = mismatchesOf(step, this.resultsOf).map(({ proposal }) => proposal);
      const { edit, reason } = restore(earlier, proposals);
      this.accepted.delete(at);
      this.closed.set(at, reason);
      if (!this.unstable.has(at)) this.unstable.set(at, new Set(this.trueCellsOf(step)));
      return edit;
    });
    return this.write(undoings, "It differed again on the next run, and could not be put back. ");
  }

  offers(): Edit[] {
    return this.failingSteps().flatMap(([at, step]) => {
      if (this.closed.has(at)) return [];
      try {
        if (!step.runs.some(({ line }) => this.named.has(this.scenarios.get(line) as number)))
          throw new Declined("It is not among the paths that you named.");
        if (this.feature.misencoding)
          throw new Declined("The file is not in UTF-8, so writing it would lose letters. Save it as UTF-8.");
        const agreed = agreedRows(step, this.resultsOf);
        const block = new TableBlock(this.feature, step.written.dataTable?.rows as WrittenRow[]);
        const edit = { step: at, ...agreed, block };
        edited(this.parse, this.feature, [edit]);
        return edit;
      } catch (error) {
        if (!(error instanceof Declined)) throw error;
        this.declined.set(at, error.message);
        return [];
      }
    });
  }

  diffOf(edits: readonly Edit[]): string {
    return printedDiff(this.feature, edited(this.parse, this.feature, edits), edits);
  }

  skip({ step }: Edit, reason: string): void {
    this.closed.set(step, reason);
  }

  /** Gives the diff of what was written. */
  accept(edits: readonly Edit[]): string {
    const diff = this.write(edits, "");
    if (diff !== "") for (const edit of edits) this.accepted.set(edit.step, edit);
    return diff;
  }

  /** A line for each table that still differs, and for each scenario that fails on something else. */
  remarks(isSuccess: boolean): string[] {
    const tables = this.failingSteps().flatMap(([at, { written }]) => {
      const reason = this.closed.get(at) ?? this.declined.get(at);
      const { line, column = 1 } = (written.dataTable?.rows[0] ?? written).location;
      return reason === undefined ? [] : { line, text: `:${column} Not accepted. ${reason}` };
    });
    const scenarios = this.results.otherFailures(isSuccess).map(({ line, project, reason = "" }) => ({
      line,
      text: ` ${reason}${project ? ` (${project})` : ""}`,
    }));
    return [...tables, ...scenarios, ...this.doubtfulEdits()]
      .sort((a, b) => a.line - b.line)
      .map(({ line, text }) => printable(`${this.feature.uri}:${line}${text}`));
  }

  private readonly resultsOf: ResultsOf = ({ line }) => this.results.of(this.scenarios.get(line) as number);

  /** The cells of the tables that would be true. */
  private trueCellsOf(step: FeatureStep): string[] {
    return mismatchesOf(step, this.resultsOf).flatMap(({ proposal, table }) =>
      "rows" in proposal ? cellsOf(proposal.rows, table).flat() : [],
    );
  }

  /** Those of them that are not yet written. */
  private newCellsOf(step: FeatureStep): string[] {
    return mismatchesOf(step, this.resultsOf).flatMap(({ proposal }) =>
      "rows" in proposal
        ? proposal.rows.flatMap(({ cells }) => cells.filter(isNew).map(({ text }) => text))
        : [],
    );
  }

  private doubtfulEdits(): { line: number; text: string }[] {
    if (this.accepted.size === 0) return [];
    const steps = writtenSteps(this.feature.document);
    const changed = new Set([...this.accepted.keys()].map((at) => steps[at]));
    const needsRetry = (run: StepRun): boolean =>
      this.resultsOf(run).some(({ outcome, isRetry }) => outcome === "passed" && isRetry);
    const text =
      " warning: This table was accepted, but its scenario passes only on a retry. See that it does not hold what a failed attempt leaves behind.";
    return stepsOf(this.feature)
      .filter(({ written, runs }) => changed.has(written) && runs.some(needsRetry))
      .map(({ written }) => ({ line: written.location.line, text }));
  }

  /** Those that failed on a mismatch, each with its number. */
  private failingSteps(): [number, FeatureStep][] {
    if (!this.results.hasMismatch) return [];
    const numbers = new Map(writtenSteps(this.feature.document).map((step, at) => [step, at]));
    return stepsOf(this.feature)
      .map((step): [number, FeatureStep] => [numbers.get(step.written) as number, step])
      .filter(([, step]) => mismatchesOf(step, this.resultsOf).length > 0)
      .sort(([a], [b]) => a - b);
  }

  private write(edits: readonly Edit[], lead: string): string {
    if (edits.length === 0) return "";
    const before = this.feature;
    try {
      const after = edited(this.parse, before, edits);
      save(before, after);
      this.feature = after;
    } catch (error) {
      if (!(error instanceof Declined)) throw error;
      for (const { step } of edits) this.closed.set(step, lead + error.message);
      return "";
    }
    this.scenarios = scenariosByLine(this.feature);
    return printedDiff(before, this.feature, edits);
  }
}

function scenariosByLine(feature: Feature): Map<number, number> {
  return new Map(scenarioLines(feature).map((line, at) => [line, at]));
}

// What a run tells `accept`. Each process of the run adds lines of JSON to one file, so their order is that of the events.
import type { Proposal } from "../../checking/correcting/proposal";

/** Names the folder for the results. Cypress hands a spec only the variables that start with `CYPRESS_`, so it gets both. */
export const RESULTS_VARIABLE = "CUCUMBER_ROWS_RESULTS";
export const RESULTS_FILE = "results.jsonl";
/** The annotation of a Playwright test that leaves a result. */
export const RECORDED_MARK = "cucumber-rows accept";

/** A scenario, and where it is run. */
export interface ScenarioPlace {
  /** Of its feature file. It is absolute. */
  readonly path: string;
  /** Its own or, in an outline, that of its row of the Examples. */
  readonly line: number;
  /** That of its feature. */
  readonly language: string;
  /** The browser or project, where a runner can run one scenario in several. */
  readonly project?: string;
}

/** A scenario that is meant to fail counts as skipped. Whether a pending one fails the run is up to the runner. */
export type Outcome = "passed" | "skipped" | "pending" | "failed";

/** How one attempt at a scenario ended. */
export interface ScenarioResult extends ScenarioPlace {
  readonly outcome: Outcome;
  /** How many of its steps passed, from the first. Those of its backgrounds count. */
  readonly passed: number;
  /** Why it failed, or is pending. */
  readonly reason?: string;
  /** Set by `accept`, where an attempt before this one failed. */
  readonly isRetry?: boolean;
  /** Why no result of the run can be trusted, and what to do about it. */
  readonly refusal?: string;
  /** Set if the step after those that passed failed on a mismatch. */
  readonly mismatch?: {
    /** The step's table, as the run had it. */
    readonly table: readonly (readonly string[])[];
    readonly proposal: Proposal;
  };
}

/** A place alone says that an attempt has begun. If no result follows it, the run was cut short. */
export function resultLine(entry: ScenarioPlace | ScenarioResult): string {
  return `${JSON.stringify(entry)}\n`;
}

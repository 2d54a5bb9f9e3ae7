import { shared } from "../../decorators/copies";
import type { TableOptions } from "../../decorators/row";
import type { RowClass } from "../../decorators/row-class";
import type { CheckMode } from "../base/report/diff";
import type { OwnProblem, Place, SourceLocation } from "../base/report/problem";

export type Cells = readonly string[];

/** The place of a cell in its feature file, or of a row where no column is given. */
export type Locator = (row: number, column?: number) => SourceLocation | undefined;

/** A check that is still trying. */
export interface PendingCheck {
  place(): Place;
  /** Stops it for good: it then neither passes nor fails. */
  abandon(): void;
}

/** A runner's hold on a pending check. */
export interface Watch {
  /** Whether a step or hook of the check's scenario is still there to take a failure. */
  isHeard(): boolean;
  release(): void;
}

/** What a table is for. */
export type Job = "builds" | "checks" | "patches";

/** How a mapper reads a table. */
export interface Reading {
  readonly job: Job;
  /** Set for a check that has one. */
  readonly mode?: CheckMode;
  readonly rowClass: RowClass;
  readonly options: TableOptions;
  /** What `with` has given, by property. */
  readonly fallbacks: ReadonlyMap<string, { readonly value: unknown }>;
}

/** Is told of each table that a mapper is given. */
export type ReadingListener = (table: unknown, reading: Reading) => void;

/** What a test runner knows of the tables that it hands to steps. */
export interface Origin {
  /** The `# language:` of the running feature. */
  language(): string | undefined;
  locate(rows: readonly Cells[]): Locator | undefined;
  /** What is wrong with the table as it stands in its feature file, and cannot be told from its cells. */
  flaws(rows: readonly Cells[]): readonly OwnProblem[];
  /** Ties the check to the running scenario, if there is one. */
  watch(check: PendingCheck): Watch | undefined;
  /** Set while a step runs that has declared its table. */
  listener?(): ReadingListener | undefined;
}

// Shared, so that a mapper loses nothing where the runner's entry comes from another copy of the package.
const runner: { origin?: Origin } = shared("runner", () => ({}));

/** The core imports no runner, so a runner's entry introduces itself here. */
export function setOrigin(origin: Origin): void {
  runner.origin = origin;
}

export function featureLanguage(): string | undefined {
  return runner.origin?.language();
}

export function locatorOf(rows: readonly Cells[]): Locator | undefined {
  return runner.origin?.locate(rows);
}

export function sourceProblemsOf(rows: readonly Cells[]): readonly OwnProblem[] {
  return runner.origin?.flaws(rows) ?? [];
}

export function watchCheck(check: PendingCheck): Watch | undefined {
  return runner.origin?.watch(check);
}

export function readingListener(): ReadingListener | undefined {
  return runner.origin?.listener?.();
}

import type { DryRun } from "../base/context/row-context";
import { TableError } from "../base/report/errors";
import type { OwnProblem, Place } from "../base/report/problem";
import { type Cells, type Locator, locatorOf } from "./origin";

/** Takes the secrets out of a problem. */
export type ProblemMask = (problem: OwnProblem) => OwnProblem;

/** Collects what is wrong with one table, so that all of it is reported at once. */
export class Problems {
  /** The table, once it has been read, by which its place is found. */
  rows: readonly Cells[] | undefined;
  dryRun: DryRun | undefined;
  /** Set where the class has secret columns. */
  mask: ProblemMask | undefined;
  private readonly found: OwnProblem[] = [];
  private locator?: Locator | null;

  constructor(
    /** Such as `a table of AccountRow`. */
    private readonly subject: string,
  ) {}

  get count(): number {
    return this.found.length;
  }

  add(problem: OwnProblem): void {
    if (!this.dryRun?.takeNeed()) this.found.push(problem);
  }

  /** Adds the place in the feature file. It is only looked for once something has gone wrong. */
  locate<T extends Place>(place: T): T {
    if (this.locator === undefined) this.locator = (this.rows && locatorOf(this.rows)) ?? null;
    const location = this.locator?.(place.row ?? 0, place.column);
    return location ? { ...place, location } : place;
  }

  throwIfAny(): void {
    if (this.found.length > 0) throw this.toError();
  }

  /** The error for a problem that makes it useless to read on. */
  fatal(problem: OwnProblem): TableError {
    return this.errorOf([problem]);
  }

  /** The same table, for another reading of it, whose problems are its own. */
  fork(): Problems {
    return Object.assign(new Problems(this.subject), {
      rows: this.rows,
      dryRun: this.dryRun,
      mask: this.mask,
    });
  }

  /** The error for these problems, and for any that were added before. */
  errorOf(problems: readonly OwnProblem[]): TableError {
    for (const problem of problems) this.add(problem);
    return this.toError();
  }

  private toError(): TableError {
    // Taking them out lets a matcher that has failed once be used again.
    const inOrder = this.found
      .splice(0)
      .sort((a, b) => (a.row ?? 0) - (b.row ?? 0) || (a.column ?? Infinity) - (b.column ?? Infinity) || 0);
    return new TableError(
      inOrder.map((problem) => this.locate(this.mask?.(problem) ?? problem)),
      this.subject,
    );
  }
}

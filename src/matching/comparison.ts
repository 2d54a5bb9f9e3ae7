import { stateOf } from "../context/row-context";
import { cellProblem } from "../mapping/plan";
import { asFault, FatalFault } from "../report/fault";
import { OutOfBudget } from "../support/bipartite";
import { Failure, Lack, valueAt } from "./actual-value";
import { type Expectations, SKIPPED } from "./expectations";

/** A table and the actual rows, side by side. Columns count among `expected.columns`. */
export class Comparison {
  /** For each column, the value of each actual row. Every getter is read once. */
  readonly values: readonly (readonly unknown[])[];

  constructor(
    readonly expected: Expectations,
    readonly actual: readonly unknown[],
    /** Where a row that does not match lets the check pass, an error must not count as a mismatch. */
    private readonly isStrict: boolean = false,
  ) {
    const { columns } = expected;
    const values = columns.map(() => new Array<unknown>(actual.length));
    // Row by row, so that each object is fetched from memory once.
    for (let row = 0; row < actual.length; row++) {
      for (let at = 0; at < columns.length; at++) values[at][row] = valueAt(actual[row], columns[at].column);
    }
    this.values = values;
    if (!isStrict || this.rowCount === 0) return;
    values.forEach((found, column) => {
      const at = found.findIndex((value) => value instanceof Failure);
      if (at >= 0) this.stop(0, column, at, found[at] as Failure);
    });
  }

  get rowCount(): number {
    return this.expected.records.length;
  }

  fits(row: number, actual: number): boolean {
    for (let column = 0; column < this.values.length; column++) {
      if (this.judge(row, column, actual) !== true) return false;
    }
    return true;
  }

  /** Whether one cell matches, or the failure that kept it from being compared. */
  judge(row: number, column: number, actual: number): boolean | Failure {
    const meaning = this.expected.columns[column].meanings[row];
    const value = this.values[column][actual];
    try {
      if (typeof value !== "object") return meaning.test(value) === true;
      if (value instanceof Lack) return meaning.allowsLack === true && meaning.test(undefined) === true;
      if (!(value instanceof Failure)) return meaning.test(value) === true;
    } catch (error) {
      if (error instanceof OutOfBudget) throw error;
      return this.failed(row, column, actual, new Failure(asFault(error, "comparing it failed")));
    }
    return meaning === SKIPPED || this.failed(row, column, actual, value);
  }

  /** Stores what a row remembers from the actual row that it has paired with. */
  remember(row: number, actual: number): void {
    const { memory } = stateOf(this.expected.plan.call.context);
    this.expected.columns.forEach(({ meanings }, column) => {
      for (const capture of meanings[row].captures ?? []) {
        memory.remember(capture.name, capture.pick(this.values[column][actual]));
      }
    });
  }

  private failed(row: number, column: number, actual: number, failure: Failure): Failure {
    if (this.isStrict || failure.fault instanceof FatalFault) this.stop(row, column, actual, failure);
    return failure;
  }

  private stop(row: number, column: number, actual: number, { fault }: Failure): never {
    const { plan, records, columns } = this.expected;
    const problem = cellProblem(plan.sheet, records[row], columns[column].field, fault);
    const why =
      fault instanceof FatalFault ? "" : `. So actual row ${actual + 1} can be neither ruled in nor out.`;
    throw plan.sheet.problems.fatal({ ...problem, message: problem.message + why });
  }
}

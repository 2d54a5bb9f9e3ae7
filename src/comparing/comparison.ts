import type { Meaning } from "../cells/meaning";
import { Doubt, type Verdict } from "../cells/verdict";
import { stateOf } from "../context/row-context";
import { cellProblem } from "../planning/plan";
import { asFault, FatalFault } from "../report/fault";
import { OutOfBudget } from "../support/bipartite";
import { snapshot } from "../support/values";
import { Failure, Lack, valueAt } from "./actual-value";
import { isSurelyOther } from "./conversion";
import { type Expectations, SKIPPED } from "./expectations";
import { type Twin, twinOf } from "./twins";

/** Which pairs of rows count: those that match, also those that match in some reading, or all that are not ruled out. */
export type Standard = "match" | "some reading" | "not ruled out";

/** A table and the actual rows, side by side. Columns count among `expected.columns`. */
export class Comparison {
  /** For each column, the value of each actual row. Every getter is read once. */
  readonly values: readonly (readonly unknown[])[];
  /** For each column, whether its `read` gives undefined for every row, as a misspelt one does. */
  readonly isUnread: readonly boolean[];
  /** Whether any cell so far had two readings that disagreed. If not, none could change how a search came out. */
  hasMetDoubt: boolean = false;
  standard: Standard = "match";
  private twins?: Map<Lack, Twin | undefined>;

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
    this.isUnread = columns.map(
      ({ column }, at) =>
        !!column.read &&
        !column.optional &&
        values[at].every((one) => one === undefined || one instanceof Lack),
    );
    if (!isStrict) return;
    values.forEach((found, column) => {
      const at = found.findIndex((value) => value instanceof Failure);
      if (at >= 0) this.stop(0, column, at, found[at] as Failure);
    });
  }

  get rowCount(): number {
    return this.expected.records.length;
  }

  /** Runs a search with more pairs counting than those that match. */
  by<T>(standard: Standard, search: () => T): T {
    this.standard = standard;
    try {
      return search();
    } finally {
      this.standard = "match";
    }
  }

  fits(row: number, actual: number): boolean {
    for (let column = 0; column < this.values.length; column++) {
      const verdict = this.judge(row, column, actual);
      if (verdict === false || (verdict !== true && !this.mayFit(verdict, row, column, actual))) return false;
    }
    return true;
  }

  /** What one cell says of one actual row, or the failure that kept it from being compared. */
  judge(row: number, column: number, actual: number): Verdict | Failure {
    const meaning = this.expected.columns[column].meanings[row];
    const value = this.values[column][actual];
    try {
      if (value === undefined && this.isVacuous(meaning, column)) return undefined;
      if (typeof value !== "object") return meaning.test(value);
      if (value instanceof Lack) return this.judgeLack(meaning, value);
      if (!(value instanceof Failure)) return meaning.test(value);
    } catch (error) {
      if (error instanceof OutOfBudget) throw error;
      return this.failed(row, column, actual, new Failure(asFault(error, "comparing it failed")));
    }
    return meaning === SKIPPED || this.failed(row, column, actual, value);
  }

  /** Whether a cell would pass only because there is nothing to read. */
  isVacuous({ negates, allowsLack }: Meaning, column: number): boolean {
    return this.isUnread[column] && negates === true && allowsLack !== true;
  }

  twinOf(lack: Lack): Twin | undefined {
    const twins = (this.twins ??= new Map<Lack, Twin | undefined>());
    if (!twins.has(lack)) twins.set(lack, twinOf(lack, this.expected.plan.definition.headers.columns));
    return twins.get(lack);
  }

  /** Stores what a row remembers from the actual row that it has paired with. */
  remember(row: number, actual: number): void {
    const { memory } = stateOf(this.expected.plan.call.context);
    this.expected.columns.forEach(({ meanings }, column) => {
      for (const capture of meanings[row].captures ?? []) {
        memory.remember(capture.name, snapshot(capture.pick(this.values[column][actual])));
      }
    });
  }

  private judgeLack(meaning: Meaning, lack: Lack): Verdict {
    const verdict = meaning.allowsLack === true && meaning.test(undefined);
    const twin = this.twinOf(lack);
    return !twin || meaning.test(twin.value) === verdict ? verdict : undefined;
  }

  private mayFit(verdict: Doubt | Failure | undefined, row: number, column: number, actual: number): boolean {
    if (verdict instanceof Doubt) {
      this.hasMetDoubt = true;
      return this.standard !== "match";
    }
    if (verdict !== undefined || this.standard !== "not ruled out") return false;
    const { meanings, scope, column: rules } = this.expected.columns[column];
    const value = this.values[column][actual];
    if (value instanceof Lack) return this.twinOf(value) !== undefined;
    return this.isVacuous(meanings[row], column) || !isSurelyOther(meanings[row], value, rules.codec, scope);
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

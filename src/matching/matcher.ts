import type { Plan } from "../mapping/plan";
import { fromCaller } from "../report/stack";
import { cut } from "../report/text";
import { refusePromise } from "./actual-rows";
import { bounded } from "./check";
import { Comparison } from "./comparison";
import { type Expectations, readExpectations, textAt } from "./expectations";
import { showCell } from "./show-value";

/** Checks one row of a table. It is also an asymmetric matcher for Jest and Vitest. */
export interface RowMatcher {
  /** Whether an actual row matches. If so, what the row remembers is stored. */
  matches(actual: unknown): boolean;
  /** The same, under the name that Jest and Vitest call. */
  asymmetricMatch(actual: unknown): boolean;
  /** The row as written, such as `AccountRow { Name: Ada, Opened: [today] }`. */
  toString(): string;
}

export function matchersFor(plan: Plan): RowMatcher[] {
  const all = readExpectations(plan);
  return all.records.map((record) => {
    const columns = all.columns.map((column) => ({ ...column, meanings: [column.meanings[record]] }));
    return new Matcher({ ...all, records: [record], columns });
  });
}

class Matcher implements RowMatcher {
  // Private at run time too, or a test runner would print and compare it.
  readonly #expected: Expectations;

  constructor(expected: Expectations) {
    this.#expected = expected;
  }

  /** How Jest and Vitest know an asymmetric matcher. */
  get $$typeof(): symbol {
    return Symbol.for("jest.asymmetricMatcher");
  }

  matches(actual: unknown): boolean {
    const { plan, records, columns } = this.#expected;
    return fromCaller(Matcher.prototype.matches, () =>
      plan.call.run(() => {
        refusePromise(actual, plan.definition.subject);
        // A matcher may be used long after it was made, and [past] must go by the time of use.
        const mayAge = columns.some(
          (column) => column.scope.expressions && textAt(this.#expected, 0, column).includes("["),
        );
        const comparison = new Comparison(mayAge ? readExpectations(plan, records) : this.#expected, [
          actual,
        ]);
        const fits = bounded(plan, () => comparison.fits(0, 0));
        if (fits) comparison.remember(0, 0);
        return fits;
      }),
    );
  }

  asymmetricMatch(actual: unknown): boolean {
    return this.matches(actual);
  }

  toString(): string {
    const { plan, columns } = this.#expected;
    const cells = columns.map((column) => {
      const text = cut(showCell(textAt(this.#expected, 0, column)), 100) || "(empty)";
      return `${showCell(plan.sheet.headers[column.field])}: ${text}`;
    });
    return `${plan.definition.shape.rowClass.name} { ${cells.join(", ")} }`;
  }

  toAsymmetricMatcher(): string {
    return this.toString();
  }

  /** Lets Jest show a diff where one side is a matcher and the other an object. */
  getExpectedType(): string {
    return "object";
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

import { refusePromise } from "../comparing/actual-rows";
import { Comparison } from "../comparing/comparison";
import { type Expectations, readExpectations, textAt } from "../comparing/expectations";
import { doubtsIn } from "../explaining/doubts";
import { showCell } from "../explaining/show-value";
import type { Plan } from "../planning/plan";
import { refuseTie } from "../planning/ties";
import { fromCaller } from "../report/stack";
import { cut } from "../report/text";
import { bounded } from "./check";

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
  refuseTie(plan, (other) => readExpectations(other));
  const all = readExpectations(plan);
  return all.records.map((record) => {
    const columns = all.columns.map((column) => ({ ...column, meanings: [column.meanings[record]] }));
    return matcherOf({ ...all, records: [record], columns });
  });
}

/** Made of closures, since Jest copies a matcher, property by property, before it prints a diff. */
function matcherOf(expected: Expectations): RowMatcher {
  const matches = (actual: unknown): boolean =>
    fromCaller(matches, () => expected.plan.call.run(() => isMatch(expected, actual)));
  const toString = (): string => describe(expected);
  const matcher = {
    matches,
    toString,
    $$typeof: Symbol.for("jest.asymmetricMatcher"),
    asymmetricMatch: matches,
    toAsymmetricMatcher: toString,
    getExpectedType: (): string => "object",
    [Symbol.for("nodejs.util.inspect.custom")]: toString,
  };
  return matcher;
}

function isMatch(expected: Expectations, actual: unknown): boolean {
  const { plan, records, columns } = expected;
  refusePromise(actual, plan.definition.subject);
  // A matcher may be used long after it was made, and [past] must go by the time of use.
  const mayAge = columns.some(
    (column) => column.scope.expressions && textAt(expected, 0, column).includes("["),
  );
  const comparison = new Comparison(mayAge ? readExpectations(plan, records) : expected, [actual]);
  const fits = (): boolean => bounded(plan, () => comparison.fits(0, 0));
  if (fits()) {
    comparison.remember(0, 0);
    return true;
  }
  if (!comparison.hasMetDoubt || !comparison.by("some reading", fits)) return false;
  throw plan.sheet.problems.errorOf(doubtsIn(comparison, [{ row: 0, actual: 0 }]));
}

function describe(expected: Expectations): string {
  const { sheet, definition } = expected.plan;
  const cells = expected.columns.map((column) => {
    const text = cut(showCell(textAt(expected, 0, column)), 100) || "(empty)";
    return `${showCell(sheet.headers[column.field])}: ${text}`;
  });
  return `${definition.shape.rowClass.name} { ${cells.join(", ")} }`;
}

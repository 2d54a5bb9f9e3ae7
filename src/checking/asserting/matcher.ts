import { fromCaller } from "../../base/report/stack";
import { cut } from "../../base/report/text";
import { isTiedAgainst, tieProblem } from "../../rows/planning/layout-ties";
import { appliesTo, cellAt, type Plan } from "../../rows/planning/plan";
import { doubtError } from "../diff/doubt-messages";
import { showCell, showOwnCell } from "../diff/show-value";
import { matchOne } from "../doubt";
import { refuseAsRow } from "../pairing/actual-rows";
import { type Expectations, recordsAt, sliceOf, textAt } from "../pairing/expectations";
import { upTo } from "../pairing/pairing";
import { readExpectations } from "../pairing/read-expectations";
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
  const all = readExpectations(plan);
  return all.records.map((_, row) => matcherOf(sliceOf(all, [row, row + 1]), row));
}

/** Made of closures, since Jest copies a matcher, property by property, before it prints a diff. */
function matcherOf(expected: Expectations, row: number): RowMatcher {
  const matches = (actual: unknown): boolean =>
    fromCaller(matches, () => expected.plan.call.run(() => isMatch(expected, row, actual)));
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

function isMatch(expected: Expectations, row: number, actual: unknown): boolean {
  const { plan } = expected;
  refuseAsRow(actual, plan.definition.subject);
  // A matcher may be used long after it was made, and [past] must go by the time of use.
  const mayAge = recordsAt(expected, 0).some((record) =>
    plan.bindings.some(
      (binding) => binding.scope.expressions && cellAt(plan.sheet, record, binding).includes("["),
    ),
  );
  const current = mayAge ? readExpectations(plan, { row }) : expected;
  const answer = bounded(plan, () => matchOne(current, actual));
  if (answer.found) {
    answer.comparison.remember(0, 0);
    return true;
  }
  if (answer.doubts.length > 0) throw doubtError(answer);
  // The other way up, the table may have another number of rows, so none of those can take this one's place.
  if (isTiedAgainst(plan, (other) => hasMatch(other, actual)))
    throw plan.sheet.problems.errorOf([tieProblem(plan)]);
  return false;
}

function hasMatch(plan: Plan, actual: unknown): boolean {
  const all = readExpectations(plan);
  return all.records.some((_, row) => matchOne(sliceOf(all, [row, row + 1]), actual).found);
}

function describe(expected: Expectations): string {
  return `${expected.plan.definition.shape.rowClass.name} ${cellsOf(expected, 0)}`;
}

function cellsOf(expected: Expectations, row: number): string {
  const { headers } = expected.plan.sheet;
  const entry = expected.entries?.[row];
  const cells = expected.columns.flatMap((binding) => {
    if (entry && !appliesTo(entry, binding.column)) return [];
    return `${showCell(headers[binding.field])}: ${cut(showOwnCell(textAt(expected, row, binding), binding), 100) || "(empty)"}`;
  });
  for (const { childList, all, ranges } of expected.children) {
    const range = ranges[row];
    if (range)
      cells.push(
        `${childList.property}: [${upTo(range[1] - range[0])
          .map((i) => cellsOf(all, range[0] + i))
          .join(", ")}]`,
      );
  }
  return `{ ${cells.join(", ")} }`;
}

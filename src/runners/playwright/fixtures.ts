import type { Fixtures, TestType } from "@playwright/test";
import type { RowClass } from "../../../decorators/row-class";
import { checkArgument, checkOptions } from "../../base/arguments/rules";
import { MAPPER_RULES, type MapperOptions } from "../../rows/classes/table-options";
import type { RowContext } from "../../base/context/row-context";
import { fromCaller } from "../../base/report/stack";
import { RowMapper } from "../../row-mapper";
import { type AttemptFixture, BDD_FIXTURES } from "./bdd-context";
import { TestAttempt } from "./test-attempt";
import { refuseOldPlaywrightBdd } from "./versions";

/** Makes a mapper that has the scenario's context. */
export type Rows = <Row extends object>(rowClass: RowClass<Row>, options?: MapperOptions) => RowMapper<Row>;

/** What `withRows` adds. Each scenario, and each retry of one, has its own. */
export interface RowFixtures {
  rows: Rows;
  /** The clock, remembered values and sequences that the scenario's tables share. */
  rowContext: RowContext;
}

const ROW_FIXTURES: Fixtures<RowFixtures & AttemptFixture> = {
  $rowAttempt: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use, testInfo): Promise<void> => {
      const attempt = TestAttempt.start(testInfo);
      await use(attempt);
      attempt.end();
    },
    { auto: true, box: true },
  ],
  rowContext: [({ $rowAttempt }, use): Promise<void> => use($rowAttempt.context), { auto: true, box: true }],
  // With `box` alone, Playwright 1.45 would take the pair for the value.
  rows: [({ rowContext }, use): Promise<void> => use(rowsIn(rowContext)), { scope: "test", box: true }],
};

/** Adds the fixtures `rows` and `rowContext` to playwright-bdd's `test`, and gives tables their places and language. */
export function withRows<Test extends { Given: unknown }, Worker extends object>(
  base: TestType<Test, Worker>,
): TestType<Test & RowFixtures, Worker> {
  fromCaller(withRows, () => {
    refuseOldPlaywrightBdd();
    const allows = (value: unknown): boolean => typeof value === "function" && "extend" in value;
    checkArgument(
      base,
      { wanted: 'the "test" of playwright-bdd, or one that extends it', allows },
      "The argument of withRows()",
    );
  });
  return base.extend<RowFixtures>({ ...ROW_FIXTURES, ...BDD_FIXTURES } as object);
}

function rowsIn(context: RowContext): Rows {
  return function rows(rowClass, options) {
    return fromCaller(rows, () => {
      checkOptions(options, MAPPER_RULES, "rows()");
      return new RowMapper(rowClass, { ...options, context: options?.context ?? context });
    });
  };
}

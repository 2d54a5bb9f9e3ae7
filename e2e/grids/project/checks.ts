// The matchers, for checks that must fail: they stop at a whole reading, and so need not wait for a timeout.
import type { Locator } from "@playwright/test";
import type { RowMapper } from "cucumber-rows";
import { expect, type PageCheckOptions } from "cucumber-rows/playwright";

export type Mode = "matches" | "contains" | "excludes";
export type Table = string[][] | string;
type Mapper = Parameters<ReturnType<typeof expect<Locator>>["toMatchTable"]>[0];

/** A matcher reads what is drawn, then the rows, and then the columns. A grid that is settling may take a few more. */
const MOST_READINGS: number = 8;

export function check(
  locator: Locator,
  mapper: Mapper,
  mode: Mode,
  table: Table,
  options?: PageCheckOptions,
): Promise<void> {
  if (mode === "matches") return expect(locator).toMatchTable(mapper, table, options);
  return (mode === "contains" ? expect(locator) : expect(locator).not).toContainTable(mapper, table, options);
}

/** The mapper, but it gives up once a reading fails for the reason. */
export function until(reason: RegExp, mapper: RowMapper<object>): Mapper {
  return {
    assertMatches: mapper.assertMatches.bind(mapper),
    assertContains: mapper.assertContains.bind(mapper),
    assertExcludes: mapper.assertExcludes.bind(mapper),
    async assertEventually(supplier, table, options) {
      for (let readings = 1; ; readings++) {
        const actual = await supplier();
        try {
          return await mapper.assertEventually(() => actual, table, { ...options, timeout: 1 });
        } catch (error) {
          if (reason.test(String(error)) || readings === MOST_READINGS) throw error;
        }
      }
    },
  };
}

/** The message of a failure, or "passed". */
export function outcomeOf(checking: Promise<unknown>): Promise<string> {
  return checking.then(() => "passed", String);
}

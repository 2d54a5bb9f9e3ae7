import {
  type Expect,
  expect as base,
  type ExpectMatcherState,
  type Locator,
  type MatcherReturnType,
} from "@playwright/test";
import { ANYTHING, checkArgument, checkOptions, type Rule, type Rules } from "../../base/arguments/rules";
import { RowDefinitionError, TableMismatchError } from "../../base/report/errors";
import { type Entry, markCaller } from "../../base/report/stack";
import { formatNumber } from "../../base/report/text";
import { isArray, isObject, isPlainObject } from "../../base/support/values";
import { CHECK_RULES, type CheckOptions, EVENTUALLY_RULES } from "../../checking/asserting/check-options";
import { HTML_RULES, type HtmlRowsOptions } from "../../pages/html-rows";
import { firstReach, PageReader } from "../../pages/page-reader";
import type { RowMapper } from "../../row-mapper";
import type { TableInput } from "../../tables/input";
import { tableAt } from "./page-rows";
import { asMatcher, TestAttempt } from "./test-attempt";
import { refuseOldPlaywright } from "./versions";

/** The options of `toMatchTable` and `toContainTable`. */
export interface PageCheckOptions extends CheckOptions, Pick<HtmlRowsOptions, "loading" | "extent"> {
  /** How to read the page's table, as for `htmlRows`. */
  shown?: HtmlRowsOptions;
  /** How long to keep trying, in milliseconds. By default Playwright's timeout for `expect`. As there, 0 is no limit. */
  timeout?: number;
}

type Check = [
  locator: Locator,
  rows: Pick<RowMapper<object>, "assertEventually" | "assertMatches" | "assertContains" | "assertExcludes">,
  table: TableInput,
  options?: PageCheckOptions,
];

const RULES: Rules = {
  ...CHECK_RULES,
  shown: ANYTHING,
  loading: HTML_RULES.loading,
  extent: HTML_RULES.extent,
  timeout: EVENTUALLY_RULES.timeout,
};
const ASSERTIONS = {
  matches: "assertMatches",
  contains: "assertContains",
  excludes: "assertExcludes",
} as const;
const NO_LIMIT = 2 ** 31 - 1;
const INTERVAL = 100;

refuseOldPlaywright();

/** Playwright's `expect`, with matchers for a table on a page. */
export const expect: Expect<{
  /** Waits until the page's table has these rows, no more and no fewer. */
  toMatchTable: (this: ExpectMatcherState, ...check: Check) => Promise<MatcherReturnType>;
  /** Waits until the page's table has at least these rows or, after `.not`, none of them. */
  toContainTable: (this: ExpectMatcherState, ...check: Check) => Promise<MatcherReturnType>;
}> = base.extend({ toMatchTable, toContainTable });

function toMatchTable(this: ExpectMatcherState, ...check: Check): Promise<MatcherReturnType> {
  return match(toMatchTable, this, "matches", check);
}

function toContainTable(this: ExpectMatcherState, ...check: Check): Promise<MatcherReturnType> {
  return match(toContainTable, this, this.isNot ? "excludes" : "contains", check);
}

async function match(
  matcher: Entry,
  state: ExpectMatcherState,
  mode: keyof typeof ASSERTIONS,
  check: Check,
): Promise<MatcherReturnType> {
  const atCaller = markCaller(matcher);
  const { isNot } = state;
  try {
    if (isNot && mode === "matches") {
      throw new RowDefinitionError(
        ".not.toMatchTable would pass on any difference at all, even a slip in the table.",
        "For rows that must not be there, use .not.toContainTable.",
      );
    }
    checkArguments(matcher.name, check);
    await retry(matcher, state, mode, check);
    return { pass: !isNot, message: () => "" };
  } catch (error) {
    if (!(error instanceof TableMismatchError)) throw atCaller(error);
    const heading = `expect(${String(check[0])})${isNot ? ".not" : ""}.${matcher.name}() failed`;
    return { pass: isNot, message: () => `${heading}\n\n${error.message.trimEnd()}` };
  }
}

function checkArguments(name: string, [locator, rows, , options]: Check): void {
  const having = (method: string, wanted: string): Rule => ({
    wanted,
    allows: (value) => isObject(value) && typeof value[method] === "function",
  });
  const check = (value: unknown, rule: Rule, what: string): void => {
    // A page, printed, is a wall of Playwright's insides.
    if (rule.allows(value) || !isObject(value) || isPlainObject(value) || isArray(value)) {
      checkArgument(value, rule, what);
      return;
    }
    const kind = (value as object).constructor.name.replace(/^_+|\d+$/g, "");
    throw new RowDefinitionError(`${what} is an instance of ${kind}.`, `It must be ${rule.wanted}.`);
  };
  check(
    locator,
    having("evaluateAll", 'a locator, such as page.getByRole("table")'),
    `What expect() is given for ${name}()`,
  );
  check(
    rows,
    having("assertEventually", "a mapper, such as rows(OrderRow)"),
    `The first argument of ${name}()`,
  );
  checkOptions(options, RULES, `${name}()`);
  checkOptions(options?.shown, HTML_RULES, `"shown" in ${name}()`);
}

async function retry(
  matcher: Entry,
  state: ExpectMatcherState,
  mode: keyof typeof ASSERTIONS,
  [locator, rows, table, options]: Check,
): Promise<void> {
  const {
    shown,
    loading = shown?.loading,
    extent = shown?.extent,
    timeout = state.timeout,
    ...rest
  } = options ?? {};
  const retrying = { timeout: Math.min(timeout || NO_LIMIT, NO_LIMIT), interval: INTERVAL };
  const atCaller = markCaller(matcher);
  const reader = new PageReader(firstReach(mode), retrying.timeout);
  function mismatch(): TableMismatchError | undefined {
    try {
      if (reader.last) rows[ASSERTIONS[mode]](reader.last, table, rest);
    } catch (error) {
      // Any other error may only come from checking without waiting for lookups.
      if (error instanceof TableMismatchError) return atCaller(error) as TableMismatchError;
    }
    return undefined;
  }
  const attempt = TestAttempt.current();
  // Once the test's time is up, its After hooks may change the page.
  const read = (): unknown =>
    attempt?.isOutOfTime ? reader.last : reader.read(tableAt(locator), { ...shown, loading, extent });
  try {
    await asMatcher({ entry: matcher, mismatch }, () =>
      rows.assertEventually(read, table, { ...rest, ...retrying, mode }),
    );
  } catch (error) {
    const hadRows = reader.last !== undefined;
    await reader.ended();
    // A first reading that came just too late is still checked.
    if (hadRows || !reader.last || !(error instanceof TableMismatchError)) throw error;
    await rows
      .assertEventually(() => reader.last, table, { ...rest, timeout: INTERVAL, interval: INTERVAL, mode })
      .catch((late: unknown) => {
        if (!(late instanceof TableMismatchError)) throw late;
        const words = `The page was read only once, just after ${formatNumber(retrying.timeout)} ms.`;
        throw atCaller(
          new TableMismatchError(late.message.replace(/Still so after .*\n$/, words), late.diff),
        );
      });
  }
}

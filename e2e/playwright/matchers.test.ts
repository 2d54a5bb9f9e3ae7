// Runs project/ under playwright-bdd, in Chromium, and reads its report.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { chromiumVariables } from "../support/chromium";
import { TARBALL } from "../support/paths";
import { inFreshProject } from "../support/projects";
import { run } from "../support/run";
import { checkManualExample } from "./manual-example";
import { outcomesOf, type Outcomes } from "./outcomes";

const PACKAGES = "playwright-bdd@9.2 typescript@6 @types/node@20";

const PROJECTS = {
  "playwright-bdd": { type: "commonjs", install: `npm install --save-dev @playwright/test@1.66 ${PACKAGES}` },
  // No package sees what it has not declared, but for Playwright, which playwright-bdd needs hoisted.
  "playwright-bdd-pnpm": {
    type: "module",
    install: `npx --yes pnpm@10 add --save-dev --config.hoist-pattern=playwright* @playwright/test@1.60 ${PACKAGES}`,
  },
};

const COMPILER_OPTIONS: object = {
  target: "es2022",
  module: "nodenext",
  types: ["node"],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** The errors of each attempt at the scenarios that fail. */
const FAILURES: Readonly<Record<string, readonly RegExp[]>> = {
  "a wrong cell": Array<RegExp>(2).fill(
    /features.orders.feature:11:14 Total: expected 9, got [^]*in 3,000 ms/,
  ),
  "no await": [
    /orders.feature:40:\d+ The scenario ended while toMatchTable was still checking[^]*steps.orders.ts:\d+/,
  ],
  "the test's time is up": [/Test timeout of [^]*orders.feature:49:\d+ /],
};

/** What the scenarios print that catch their own failure. */
const MESSAGES: Readonly<Record<string, RegExp>> = {
  "excluding on orders": /\.not\.toContainTable\(\) failed[^]*orders.feature:55:\d+ [^]*in 1,500 ms/,
  "matching on an error": /orders.feature:54:\d+ The table is not on the page[^]*text: Orders Please sign in/,
  "excluding on an error": /The table is not on the page[^]*It has no table/,
  "excluding on hidden orders": /The table is not on the page[^]*1\. "\(hidden\) Id Total o1/,
  "excluding by tag on hidden orders": /orders.feature:54:\d+ .*(?:hidden|not visible)/,
  "excluding on two tables": /finds 2 elements[^]*1\. "Id Total o1[^]*2\. "Id Total Loading…"/,
  "excluding on a spinner": /Loading…[^]*no row can be ruled out/,
  "excluding in a frame on orders":
    /orders.feature:54:\d+ The (?:table is not on the page|page could not be read)/,
  "excluding after closing on orders": /The page could not be read: Target .*closed/,
  "excluding on late orders": /^1 problem .*\n.*orders.feature:55:14 Total: "x" is not a number/,
  "a configured timeout on orders": /in 1,600 ms/,
  "not matching on orders": /use \.not\.toContainTable/,
  "a wrong option on orders": /"shown" in toMatchTable\(\) has no option "local"/,
  "no mapper on orders": /It must be a mapper/,
  "no locator on orders": /It must be a locator/,
};

function checkOutcomes(outcomes: Outcomes): void {
  for (const [title, attempts] of Object.entries(outcomes)) {
    const errors = attempts.flatMap((attempt) =>
      attempt.status === "passed" ? [] : attempt.errors.join("\n"),
    );
    const wanted = FAILURES[title] ?? [];
    assert.equal(errors.length, wanted.length, `${title}:\n${errors.join("\n")}`);
    wanted.forEach((pattern, i) => assert.match(errors[i], pattern));
  }
  for (const title of Object.keys(FAILURES)) assert.ok(title in outcomes, title);
  for (const [title, pattern] of Object.entries(MESSAGES)) assert.match(outcomes[title][0].output, pattern);
  assert.equal(new Set(Object.values(outcomes).map(([{ worker }]) => worker)).size, 2);
}

// A stall of the machine can outlast a page's timeout. A real fault fails both times.
jest.retryTimes(1, { logErrorsBeforeRetry: true });

test.each(Object.entries(PROJECTS))("%s", (_, { type, install }) => {
  const files = {
    "package.json": JSON.stringify({ type }),
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
  };
  return inFreshProject(files, (folder) => {
    cpSync(join(__dirname, "project"), folder, { recursive: true });
    run(folder, [...install.split(" "), TARBALL]);
    expect(
      run(folder, ["find", "node_modules", "-name", "cucumber", "-o", "-name", "cucumber-tsflow"]),
    ).not.toMatch(/@cucumber\/cucumber$|tsflow/m);
    run(folder, ["npx", "tsc"]);
    run(folder, ["npx", "bddgen"]);
    const output = run(folder, ["npx", "playwright", "test"], 1, chromiumVariables());
    const outcomes = outcomesOf(join(folder, "report.json"));
    checkOutcomes(outcomes);
    expect(outcomes["1,000 rows"]).toMatchObject([{ status: "passed" }]);
    expect(output.match(/^a wrong cell: a step .*/gm)).toEqual(
      Array(2).fill("a wrong cell: a step with 0 inside"),
    );
    checkManualExample(join(folder, "manual"));
  });
});

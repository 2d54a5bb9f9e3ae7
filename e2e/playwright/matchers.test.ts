// Runs project/ under playwright-bdd, in Chromium, and reads its report.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findChromium } from "../browser/chromium";
import { run } from "../run";
import { samplesOf, shows, writeFiles } from "../../test/support/samples";
import { outcomesOf, type Outcomes } from "./outcomes";

export interface PlaywrightProject {
  readonly type: "commonjs" | "module";
  readonly install: string;
}

const PACKAGES = "playwright-bdd@9.2 typescript@6 @types/node@20";

export const PLAYWRIGHT_PROJECTS: Readonly<Record<string, PlaywrightProject>> = {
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

/** The manual's example passes, and fails as shown. */
export function tryManual(folder: string): void {
  process.env.CHROMIUM_PATH = findChromium();
  const { files, outputs } = samplesOf("docs/playwright.md");
  const feature = "features/orders.feature";
  writeFiles(folder, files);
  run(folder, ["../node_modules/.bin/bddgen"]);
  run(folder, ["../node_modules/.bin/playwright", "test"]);
  writeFiles(folder, { [feature]: files[feature].replace("| 8 ", "| 9 ") });
  run(folder, ["../node_modules/.bin/bddgen"]);
  const output = run(folder, ["../node_modules/.bin/playwright", "test"], 1);
  assert.ok(shows(output, outputs[0]), `The failure is not the manual's:\n${output}`);
}

export function tryPlaywright(folder: string, { type, install }: PlaywrightProject, tarball: string): string {
  process.env.CHROMIUM_PATH = findChromium();
  cpSync(join(__dirname, "project"), folder, { recursive: true });
  writeFiles(folder, {
    "package.json": JSON.stringify({ type }),
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
  });
  run(folder, [...install.split(" "), tarball]);
  assert.doesNotMatch(
    run(folder, ["find", "node_modules", "-name", "cucumber", "-o", "-name", "cucumber-tsflow"]),
    /@cucumber\/cucumber$|tsflow/m,
  );
  run(folder, ["npx", "tsc"]);
  run(folder, ["npx", "bddgen"]);
  const output = run(folder, ["npx", "playwright", "test"], 1);
  const outcomes = outcomesOf(join(folder, "report.json"));
  checkOutcomes(outcomes);
  assert.deepEqual(
    output.match(/^a wrong cell: a step .*/gm),
    Array(2).fill("a wrong cell: a step with 0 inside"),
  );
  tryManual(join(folder, "manual"));

  const versionOf = (name: string): string =>
    (
      JSON.parse(readFileSync(join(folder, "node_modules", name, "package.json"), "utf8")) as {
        version: string;
      }
    ).version;
  return `playwright-bdd ${versionOf("playwright-bdd")}, Playwright ${versionOf("@playwright/test")}, 1,000 rows in ${outcomes["1,000 rows"][0].output.trim()}`;
}

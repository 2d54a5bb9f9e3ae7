// Allure files a failure as "failed", a defect of the product, or "broken", a defect of the test. Its reporters only write files.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Files } from "../../test/support/samples";
import { inFreshProject, install } from "../support/projects";
import { run } from "../support/run";

const PACKAGES: string =
  "@cucumber/cucumber@12 allure-cucumberjs@3 @playwright/test@1.66 playwright-bdd@9.2 allure-playwright@3";

const CHECKS: string = `const { Column, RowMapper } = require("cucumber-rows");
class TotalRow {}
Column(Number)(TotalRow.prototype, "total");
const totals = new RowMapper(TotalRow);
exports.once = (table) => totals.assertMatches([{ total: 1 }], table);
exports.retried = (table) => totals.assertEventually(() => [{ total: 1 }], table, { timeout: 0 });`;

const SCENARIOS: readonly (readonly [name: string, check: string, cell: string])[] = [
  ["a match", "once", "1"],
  ["a mismatch", "once", "2"],
  ["a lasting mismatch", "retried", "2"],
  ["a wrong table", "once", "x"],
];

// Allure also looks for "assert" in the message and its stack, so no name here has it.
const FILES: Files = {
  "checks.js": CHECKS,
  "features/totals.feature": `Feature: Totals\n${SCENARIOS.map(
    ([name, check, cell]) => `Scenario: ${name}\nThen it is checked ${check}\n| Total |\n| ${cell} |\n`,
  ).join("")}`,
  "cucumber-steps.js": `require("cucumber-rows/cucumber");
    require("@cucumber/cucumber").Then("it is checked {word}", (how, table) => require("./checks")[how](table));`,
  "cucumber.js": `exports.default = {
    require: ["cucumber-steps.js"],
    format: ["allure-cucumberjs/reporter"],
    formatOptions: { resultsDir: "cucumber-results" },
  };`,
  "playwright-steps.js": `const { createBdd, test } = require("playwright-bdd");
    exports.test = require("cucumber-rows/playwright").withRows(test);
    createBdd(exports.test).Then("it is checked {word}", ({}, how, table) => require("./checks")[how](table));`,
  "playwright.config.js": `module.exports = {
    testDir: require("playwright-bdd").defineBddConfig({ features: "features/*.feature", steps: "playwright-steps.js" }),
    reporter: [["allure-playwright", { resultsDir: "playwright-results" }]],
  };`,
};

function statusesIn(folder: string): Record<string, string> {
  return Object.fromEntries(
    readdirSync(folder)
      .filter((name) => name.endsWith("-result.json"))
      .map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")) as { name: string; status: string })
      .map(({ name, status }) => [name, status]),
  );
}

test("both of Allure's reporters file a mismatch as failed", () =>
  inFreshProject(FILES, (folder) => {
    install(folder, PACKAGES.split(" "));
    const statuses = { "a match": "passed", "a mismatch": "failed", "a lasting mismatch": "failed" };

    run(folder, ["npx", "cucumber-js"], 1);
    expect(statusesIn(join(folder, "cucumber-results"))).toEqual({ ...statuses, "a wrong table": "broken" });

    run(folder, ["npx", "bddgen"]);
    run(folder, ["npx", "playwright", "test"], 1);
    // This reporter calls only a timeout broken.
    expect(statusesIn(join(folder, "playwright-results"))).toEqual({
      ...statuses,
      "a wrong table": "failed",
    });
  }));

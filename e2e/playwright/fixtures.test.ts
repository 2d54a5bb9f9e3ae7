// Runs playwright-bdd itself. No step asks for a page, so no browser is needed: matchers.test.ts has those that do.
import { join } from "node:path";
import { writeFiles } from "../../test/support/samples";
import { localCommand, localProject } from "../support/projects";
import { attempt, run } from "../support/run";
import { outcomesOf, type Outcomes } from "./outcomes";

const CONFIG = `
import { defineBddConfig } from "playwright-bdd";
export default {
  workers: 1,
  reporter: [["json", { outputFile: "report.json" }]],
  projects: [
    { name: "bdd", testDir: defineBddConfig({ features: "features/*.feature", steps: "steps.ts" }) },
    { name: "plain", testMatch: "plain.spec.ts" },
  ],
};`;

// A failure costs a new worker, so most steps print their error and pass.
const STEPS = `
import { mergeTests } from "@playwright/test";
import { createBdd, test as base } from "playwright-bdd";
import { Fixture, Given as given } from "playwright-bdd/decorators";
import { Column, Expression } from "cucumber-rows";
import { withRows } from "cucumber-rows/playwright";

class Item {
  @Expression() @Column(String) name!: string;
  @Column(Number) price!: number;
}
function print(work) {
  try { console.log(JSON.stringify(work())); } catch (error) { console.log(error.message); }
}
export @Fixture("shelf") class Shelf {
  constructor(private rows) {}
  @given("a decorated table") read(table) { print(() => this.rows(Item).toModels(table)); }
}
export const test = mergeTests(withRows(base), withRows(base)).extend({ shelf: ({ rows }, use) => use(new Shelf(rows)) });
const { Before, Given } = createBdd(test);
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
let kept, release;

Before("@hook", ({ rows }) => print(() => rows(Item).toModels("| Name | Price |\\n| Tee | 1,5 |")));
Given("a table", ({ rows }, table) => print(() => rows(Item).toModels(table)));
Given("a copied table", ({ rows }, table) => print(() => rows(Item).toModels(table.hashes())));
Given("a table to keep", ({}, table) => void (kept = table));
Given("the kept table", ({ rows }, _table) => print(() => rows(Item).toModels(kept)));
Given("a remembered name", ({ rowContext }) => rowContext.remember("name", "tea"));
Given("a wrong option", ({ rows }) => print(() => rows(Item, { local: "de" })));
Given("no await", ({ rows }, table) => void rows(Item).assertEventually(() => [], table, { timeout: 60000 }));
Given("a check that begins late", ({ rows }, table) => {
  void new Promise((resolve) => (release = resolve)).then(() => rows(Item).assertEventually(() => [], table, { timeout: 0 }));
});
Given("its beginning", () => (release(), pause(50)));
Given("a change of playwright-bdd", ({ $bddContext }) => void delete $bddContext.stepIndex);
`;

const FEATURE = `Feature: Places
  Scenario: function
    Given a remembered name
    And a table
      | Name          | Price |
      | [recall name] | 1     |
    But a table
      | Name | Price |
      | tea  | x     |
  Scenario: fresh
    Given a table
      | Name          | Price |
      | [recall name] | 1     |
  Scenario: decorator
    Given a decorated table
      | Name | Price |
      | tea  | x     |
  Scenario: kept
    Given a table to keep
      | Name | Price |
      | tea  | x     |
    And the kept table
      | Name | Price |
      | tea  | x     |
  Scenario: copied
    Given a copied table
      | Name | Price |
      | tea  | x     |
  Scenario: dropped
    Given a table
      | Name | Price
      | tea  | 1
  Scenario: option
    Given a wrong option
  Rule: A rule
    Background:
      Given a table
        | Name | Price |
        | tea  | y     |
    Scenario Outline: outline <n>
      Given a table
        | Name   | Price   |
        | <name> | <price> |
      Examples:
        | n | name | price |
        | 1 | tea  | 2     |
        | 2 | tea  | x     |
      Examples:
        | n | name | prize |
        | 3 | tea  | 2     |
`;

const GERMAN = `# language: de
Funktionalität: Sprache
  @hook
  Szenario: language
    Angenommen a table
      | Name | Price   |
      | Tee  | 1.000,5 |
`;

const LEAKS = `Feature: Leaks
  Scenario: late
    Given a check that begins late
      | Name |
      | tea  |
  Scenario: after late
    Given its beginning
  Scenario: no await
    Given no await
      | Name |
      | tea  |
  Scenario: changed runner
    Given a change of playwright-bdd
    And a remembered name
`;

const STALE = "Feature: Stale\n  Scenario: stale\n    Given a table\n      | Name |\n      | tea  |\n";

const PLAIN = `
import { expect } from "cucumber-rows/playwright";
import { test } from "./steps";
class Page { insides = "x".repeat(99) }
test("no locator", () => expect(new Page()).toMatchTable().catch((error) => console.log(error.message)));
test("plain", ({ rowContext }) => console.log(typeof rowContext.now().getTime()));
test("loaded", () => console.log(Object.keys(require.cache).filter((path) => /@cucumber.cucumber[\\\\/]|cucumber-tsflow/.test(path))));`;

let outcomes: Outcomes;

beforeAll(() => {
  const project = localProject("playwright-fixtures", {
    "tsconfig.json": "{}",
    "playwright.config.ts": CONFIG,
    "steps.ts": STEPS,
    "plain.spec.ts": PLAIN,
    "features/a.feature": FEATURE,
    "features/de.feature": GERMAN,
    "features/leaks.feature": LEAKS,
    "features/stale.feature": STALE,
  });
  expect(attempt(project, [localCommand("bddgen")])).toMatchObject({ status: 0, stderr: "" });
  writeFiles(project, { "features/stale.feature": STALE.replace("tea", "pot") });
  run(project, [localCommand("playwright"), "test"], 1);
  outcomes = outcomesOf(join(project, "report.json"));
});

test.each([
  ["function", /^\[{"name":"tea","price":1}\]\n.*\nfeatures.a.feature:9:16 Price/],
  ["fresh", /a.feature:13:9 .*remembered/],
  ["decorator", /a.feature:17:16 Price/],
  ["kept", /a.feature:21:16 Price/],
  ["copied", /a.feature:28:16 Price/],
  ["dropped", /a.feature:31:16 "Price" stands after the row's last \|/],
  ["option", /^rows\(\) has no option "local". Did you mean "locale"/],
  ["outline 1", /a.feature:39:18 Price.*\n\[{"name":"tea","price":2}\]/],
  ["outline 2", /a.feature:39:18 Price[^]*a.feature:43:20 Price/],
  ["outline 3", /a.feature:43:20 "<price>" is not a column of the Examples/],
  ["language", /^\[{"name":"Tee","price":1.5}\]\n\[{"name":"Tee","price":1000.5}\]/],
  ["after late", /A table was not checked, since its scenario had ended/],
  ["plain", /^number/],
  ["loaded", /^\[\]/],
  ["no locator", /is an instance of Page\.\s+It must be a locator/],
])("the test %j passes, and prints %s", (title, output) => {
  expect(outcomes[title]).toMatchObject([{ status: "passed", output: expect.stringMatching(output) }]);
});

test.each([
  ["no await", /leaks.feature:10:\d+ The scenario ended while assertEventually was still[^]*steps.ts:\d+/],
  ["changed runner", /This playwright-bdd has no \$bddContext.stepIndex/],
  ["stale", /stale.feature has changed since its tests were generated. Run "npx bddgen"/],
])("the test %j fails with %s", (title, error) => {
  expect(outcomes[title]).toMatchObject([{ status: "failed", errors: [expect.stringMatching(error)] }]);
});

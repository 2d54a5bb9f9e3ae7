// A project for `accept`, with a step for each way in which a check or a test can end. The system has tea at 2.
import type { Files } from "../../../test/support/samples";
import { launchOptions } from "../../support/chromium";

const CONFIG = `
import { defineBddConfig } from "playwright-bdd";
const testDir = defineBddConfig({ features: "*.feature", steps: "steps.ts" });
export default {
  workers: 2,
  fullyParallel: true,
  maxFailures: process.env.PROJECTS ? 0 : 1,
  reporter: process.env.PROJECTS ? "dot" : [["html", { open: "always" }]],
  use: { launchOptions: ${JSON.stringify(launchOptions())} },
  projects: [
    ...(process.env.PROJECTS ?? "first").split(",").map((name) => ({ name, testDir, dependencies: process.env.SETUP ? ["plain"] : [] })),
    { name: "plain", testMatch: "plain.spec.ts" },
  ],
};`;

const STEPS = `
import { defineRow } from "cucumber-rows";
import { checks, expect, withRows } from "cucumber-rows/playwright";
import { createBdd, test as base } from "playwright-bdd";

const Item = defineRow({ name: String, price: Number });
const tea = (price = 2) => [{ name: "tea", price }];
let began;
export const test = withRows(base).extend({
  database: [async ({ $tags }, use) => { began = Date.now(); if ($tags.includes("@no-database")) throw new Error("No database"); await use(); }, { auto: true }],
  // The first reading must not be the one that waits for the page to warm up.
  list: [async ({ page, rows }, use) => {
    await page.setContent("<table><tr><th>Name<th>Price<tr><td>tea<td>$2.00</table>");
    await expect(page.getByRole("table")).toMatchTable(rows(Item), [["Name"], ["tea"]], { timeout: 0 });
    await use(page.getByRole("table"));
  }, { timeout: 60_000 }],
});
const { After, AfterStep, Before, BeforeAll, Then } = createBdd(test);
const brief = { timeout: 500, shown: { locale: "en-US" } };
const endless = { ...brief, timeout: 0 };
const setPrice = (list, price) => list.locator("td").last().evaluate((cell, text) => (cell.textContent = text), price);

Then("the page matches", checks(Item, ({ list, rows }, table) => expect(list).toMatchTable(rows(Item), table, brief)));
Then("the page contains", checks(Item, { mode: "contains" }, ({ list, rows }, table) => expect(list).toContainTable(rows(Item), table, brief)));
Then("the page softly matches", ({ list, rows }, table) => expect.soft(list).toMatchTable(rows(Item), table, brief));
Then("the error is wrapped", ({ list, rows }, table) =>
  expect(list).toMatchTable(rows(Item), table, brief).catch((cause) => { throw new Error("Wrong list", { cause }); }));
Then("the table is not there", ({ page, rows }, table) => expect(page.locator("#none")).toMatchTable(rows(Item), table, brief));
Then("a poll gives up", ({ list, rows }, table) =>
  expect.poll(() => list, { timeout: 1500 }).toMatchTable(rows(Item), table, endless));
Then("the time runs out", async ({ list, rows, $testInfo }, table) => {
  $testInfo.setTimeout(Date.now() - began + 3000);
  await expect(list).toMatchTable(rows(Item), table, endless);
});
After("@emptied", async ({ list }) => {
  await setPrice(list, "0");
  await new Promise((resolve) => setTimeout(resolve, 300));
});
Then("a later try passes", async ({ list, rows }, table) => {
  await expect.soft(list).toMatchTable(rows(Item), table, brief);
  await setPrice(list, "9");
  await expect(list).toMatchTable(rows(Item), table, { ...brief, timeout: 5000 });
});

Then("the rows match", ({ rows }, table) => rows(Item).assertMatches(tea(), table));
const live = tea();
Then("the live rows match", ({ rows }, table) => rows(Item).assertMatches(Object.assign(live, tea()), table));
AfterStep("@reset", ({ $step }) => { live[0].price = 0; if ($step.error) console.log("The hook saw an error"); });
Then("toPass gives up", ({ rows }, table) => {
  expect(() => rows(Item).assertMatches(tea(1), table)).toThrow();
  return expect(() => rows(Item).assertMatches(tea(), table)).toPass({ timeout: 1000 });
});
Then("the mismatch is dropped", ({ rows }, table) => {
  expect(() => rows(Item).assertMatches(tea(), table)).toThrow();
  throw new Error("Something else");
});
Then("the rows depend on the run", ({ rows, $testInfo: { project, repeatEachIndex } }, table) =>
  rows(Item).assertMatches(tea(project.name === "odd" || repeatEachIndex > 0 ? 9 : 2), table));
Then("it is skipped", () => test.skip());
Then("it is interrupted once", async () => {
  if (require("node:fs").existsSync("endings/waiting")) return;
  require("node:fs").writeFileSync("endings/waiting", "");
  await new Promise(() => {});
});
Then("the other has begun", () => expect.poll(() => require("node:fs").existsSync("endings/waiting"), { timeout: 20_000 }).toBe(true));
Then("nothing is {word}", ({}, _) => {});
BeforeAll({ tags: "@no-worker" }, () => { throw new Error("No worker"); });
Before("@no-start", () => { throw new Error("No start"); });
After("@no-end", () => { throw new Error("No end"); });
`;

export function check(step: string, price: number | string): string {
  return `    Then ${step}\n      | Name | Price |\n      | tea  | ${price}     |\n`;
}

export function scenario(tag: string, ...steps: string[]): string {
  return `  ${tag}\n  Scenario: ${tag} ${steps[0].trim().split("\n")[0]}\n${steps.join("")}`;
}

export const ENDINGS: Files = {
  "endings/playwright.config.ts": CONFIG,
  "endings/steps.ts": STEPS,
  "endings/plain.spec.ts":
    'require("@playwright/test").test("plain", () => { throw new Error("It has no table"); });',
};

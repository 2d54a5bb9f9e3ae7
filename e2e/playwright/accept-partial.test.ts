// What a page does not show is no reason to edit a table.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromiumVariables } from "../support/chromium";
import { UNPACKED } from "../support/paths";
import { localProject } from "../support/projects";
import { run } from "../support/run";

const FEATURE = `Feature: Orders
Scenario: Paged
Then the page "<nav aria-label=pagination>1–1 of 2 <button>Next</button></nav>" lists
| Id |
| o1 |
| o2 |
Scenario: Loading
Then the page "<div role=progressbar>Loading…</div>" lists
| Id |
| o2 |
Scenario: Paged, with another row in its place
Then the page "<nav aria-label=pagination>1–1 of 2 <button>Next</button></nav>" lists
| Id | Kind | State |
| o2 | tea  | open  |
`;

test("accept keeps a row that may be on another page, and says that a table is still loading", () => {
  const folder = localProject("accept-partial", {
    "a.feature": FEATURE,
    "steps.js": `const { createBdd, test } = require("playwright-bdd");
      const { defineRow } = require("cucumber-rows");
      const { expect, withRows } = require("cucumber-rows/playwright");
      exports.test = withRows(test);
      createBdd(exports.test).Then("the page {string} lists", async ({ page, rows }, beside, table) => {
        await page.setContent("<meta charset=utf-8><div><table><tr><th>Id<th>Kind<th>State<tr><td>o1<td>tea<td>open</table>" + beside + "</div>");
        await expect(page.getByRole("table")).toMatchTable(rows(defineRow({ id: String, kind: String, state: String })), table, { timeout: 3000 });
      });`,
    "playwright.config.js": `module.exports = {
      testDir: require("playwright-bdd").defineBddConfig({ features: "*.feature", steps: "steps.js" }),
      use: { launchOptions: { executablePath: process.env.CHROMIUM_PATH } },
    };`,
  });
  const accept = [process.execPath, join(UNPACKED, "dist/src/tools/main.js"), "accept", "--yes"];
  const output = run(folder, accept, 1, chromiumVariables());
  expect(output).toMatch(/^a.feature:4:1 Not accepted. One of its rows is not on the page that is shown/m);
  expect(output).toMatch(/^a.feature:\d+.*The table is still loading/m);
  expect(output).toMatch(/^a.feature:13:1 Not accepted. One of its rows is not on the page that is shown/m);
  expect(readFileSync(join(folder, "a.feature"), "utf8")).toBe(FEATURE);
});

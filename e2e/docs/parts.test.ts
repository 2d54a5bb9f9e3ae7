// Some samples are parts of a suite that the reader has, so the rest of that suite is here.
import { samplesOf } from "../../test/support/samples";
import { chromiumVariables } from "../support/chromium";
import { localCommand, localProject } from "../support/projects";
import { run } from "../support/run";

test("the README's one line checks a reply by its paths", () => {
  const folder = localProject("first-step", {
    "features/step.js": samplesOf("README.md").files["first-step.js"],
    "features/reply.js":
      'require("@cucumber/cucumber").Before(function () { this.reply = { customer: { name: "Ada" } }; });',
    "features/reply.feature": `Feature: A\n${["Ada", "Bo"].map((name) => `Scenario: B\nThen the reply has\n| customer.name | ${name} |\n`).join("")}`,
  });
  const output = run(folder, [localCommand("cucumber-js")], 1);
  expect(output).toContain("2 scenarios (1 failed, 1 passed)");
  expect(output).toContain("features/reply.feature:7:19 customer.name: expected Bo, got Ada");
});

test("the functions of the reference's page on pages pass a right table, and fail a wrong one", () => {
  const folder = localProject("page-parts", {
    ...samplesOf("docs/reference/pages.md").files,
    "tsconfig.json": "{}",
    "playwright.config.js": `module.exports = {
      expect: { timeout: 3000 },
      use: { launchOptions: { executablePath: process.env.CHROMIUM_PATH } },
    };`,
    "in-page.js": `import { defineRow, RowMapper } from "cucumber-rows";
      import { assertOrders } from "./check-orders";
      window.check = (table) => assertOrders(new RowMapper(defineRow({ id: String })), table);`,
    "parts.spec.ts": `import { expect, test } from "@playwright/test";
      import { defineRow, RowMapper } from "cucumber-rows";
      import { theFirstScreenLists, theGridLists } from "./grid-check";
      test("all", async ({ page }) => {
        await page.setContent("<table id=orders><tr><th>Id<tr><td>o1</table>");
        await page.addScriptTag({ path: "bundle.js" });
        const orders = new RowMapper(defineRow({ id: String }));
        for (const check of [
          (table) => theGridLists(page, orders, table),
          (table) => theFirstScreenLists(page, orders, table),
          (table) => page.evaluate((rows) => window.check(rows), table),
        ]) {
          await check([{ Id: "o1" }]);
          await expect(check([{ Id: "o2" }])).rejects.toThrow("o2");
        }
      });`,
  });
  run(folder, [localCommand("esbuild"), "in-page.js", "--bundle", "--outfile=bundle.js"]);
  expect(run(folder, [localCommand("playwright"), "test"], 0, chromiumVariables())).toContain("1 passed");
});

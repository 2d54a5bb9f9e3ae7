import { launchOptions } from "../support/chromium";
import { localCommand, localProject } from "../support/projects";
import { run } from "../support/run";

const SPEC = `
const { test } = require("@playwright/test");
const { AnyRow, RowMapper } = require("cucumber-rows");
const { expect } = require("cucumber-rows/playwright");

test.use({ launchOptions: ${JSON.stringify(launchOptions())} });
test("a page", async ({ page }) => {
  await page.setContent("<table><tr><th>First name<th>Total<tr><td>Ada<td>5</table>");
  const [table, rows] = [page.getByRole("table"), new RowMapper(AnyRow)];
  await expect(table).toMatchTable(rows, [["first name", "Ada"], ["total", "[> 4]"]]);
  await expect(table).not.toContainTable(rows, [["first name"], ["Bo"]]);
  const misspelt = expect(table).not.toContainTable(rows, [["frist name"], ["Ada"]], { timeout: 300 });
  await expect(misspelt).rejects.toThrow("First name");
});
`;

test("the matchers take AnyRow, and a misspelt header fails an exclusion", () => {
  const project = localProject("any-row", { "page.spec.js": SPEC });
  expect(run(project, [localCommand("playwright"), "test"])).toMatch(/^ +1 passed/m);
});

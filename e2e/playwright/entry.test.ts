import { loadEntry } from "../../test/support/entries";
import { outcomeWithVersion, refusalOf } from "../../test/support/versions";
import { localCommand, localProject } from "../support/projects";
import { run } from "../support/run";

const USES: Record<string, string> = {
  "@playwright/test": 'require("cucumber-rows/playwright")',
  "playwright-bdd": 'require("cucumber-rows/playwright").withRows(require("playwright-bdd").test)',
};

const project = localProject("playwright-entry");
const outcome = (name: string, version: string, use = USES[name]) =>
  outcomeWithVersion(project, name, version, use);

test("cucumber-rows/playwright has its exports, and loads no other runner", () => {
  expect(loadEntry(project, "cucumber-rows/playwright")).toEqual({
    names: "builds checks expect patches withRows",
    runners: ["@playwright/test"],
  });
});

test.each([
  ["@playwright/test", "1.9.0", "1.45"],
  ["playwright-bdd", "7.5.0", "8.0"],
])("%s %s is refused, with what is needed and what to do", (name, version, oldest) => {
  expect(outcome(name, version)).toContain(refusalOf(name, version, oldest));
});

test.each([
  ["@playwright/test", "1.100.0-alpha-2027-01-05"],
  ["playwright-bdd", "10.0.0"],
])("%s %s is let through", (name, version) => {
  expect(outcome(name, version)).toBe("loaded");
});

test("the matchers ask nothing of playwright-bdd", () => {
  expect(outcome("playwright-bdd", "7.5.0", USES["@playwright/test"])).toBe("loaded");
});

const TYPED_STEPS = `
import { defineRow } from "cucumber-rows";
import { builds, checks, patches, type Rows, withRows } from "cucumber-rows/playwright";
import { createBdd, type DataTable, test as base } from "playwright-bdd";
import { Given as given } from "playwright-bdd/decorators";

const Item = defineRow({ name: String });
const test = withRows(base).extend<{ world: { rows: Rows } }>({ world: ({ rows }, use) => use({ rows }) });
const { Given } = createBdd(test);

const inner = Given("a {int}", { tags: "@a" }, checks(Item, { mode: "contains" }, async ({ page }, _: number, __: DataTable) => {
  // @ts-expect-error
  page.nothing;
}));
Given("b", patches(Item, builds(Item, async ({ page, rows }, table: DataTable) => {
  // @ts-expect-error
  rows.nothing;
  await inner({ page }, 1, table);
})));
createBdd(test, { worldFixture: "world" }).Given("c", builds(Item, function (table: DataTable) {
  this.rows(Item).toModels(table);
  // @ts-expect-error
  this.nothing;
}));
export class Page {
  @builds(Item) @given("d") above(_: DataTable): void {}
  @given("e") @checks(Item, { mode: "excludes" }) async below(_: DataTable): Promise<void> {}
}`;

test("a declared step keeps the types of its fixtures and its world", () => {
  const compilerOptions = {
    strict: true,
    module: "node16",
    target: "es2022",
    skipLibCheck: true,
    noEmit: true,
  };
  const files = { "steps.ts": TYPED_STEPS, "tsconfig.json": JSON.stringify({ compilerOptions }) };
  expect(run(localProject("playwright-types", files), [localCommand("tsc")])).toBe("");
});

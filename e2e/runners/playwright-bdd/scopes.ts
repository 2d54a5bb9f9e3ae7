// A project in which one step text has many definitions. Each has a class with one column of its own, so a table's header
// says which definition its author expects.
import type { Files } from "../../../test/support/samples";

const CONFIG = `
import { defineBddProject } from "playwright-bdd";
export default {
  workers: 1,
  webServer: { command: "touch started" },
  projects: [
    defineBddProject({ name: "shop", featuresRoot: "scopes/shop", tags: "not @off" }),
    defineBddProject({ name: "office", features: "scopes/office", steps: "scopes/office/*.ts", language: "de", matchKeywords: true }),
  ],
};`;

const SHARED = `
import { defineRow } from "cucumber-rows";
import { builds, withRows } from "cucumber-rows/playwright";
import { createBdd, test as base } from "playwright-bdd";
export const test = withRows(base).extend({ room: ({ rows }, use) => use({ rows }), hall: ({ rows }, use) => use({ rows }) });
export const rowOf = (column: string) => defineRow({ [column]: Number });
export function reading(column: string) {
  const Row = rowOf(column);
  return builds(Row, ({ rows }, table) => void rows(Row).toModels(table));
}
export const defineOwn = (column: string) => createBdd(test).Given("an own table", reading(column));
const Shared = rowOf("shared");
createBdd(test).Given("a {colour} table", builds(Shared, ({ rows }, _colour, table) => void rows(Shared).toModels(table)));
`;

function stepsWith(colour: string, rest: string): string {
  return `
import { builds } from "cucumber-rows/playwright";
import { createBdd, defineParameterType } from "playwright-bdd";
import { Fixture, Given as given } from "playwright-bdd/decorators";
import { defineOwn, reading, rowOf, test } from "../shared";
export { test };
defineParameterType({ name: "colour", regexp: /${colour}/ });
function pageObject(name: string, tags: string | undefined, column: string) {
  const Row = rowOf(column);
  @Fixture({ name, tags }) class Page {
    @given("a page's table") @builds(Row) read(table) { this.rows(Row).toModels(table); }
  }
}
const { Given, Then } = createBdd(test);
${rest}`;
}

const SHOP_STEPS = `
defineOwn("shop");
Given("a table", reading("plain"));
Given("a table", { tags: "@sale" }, reading("sale"));
createBdd(test, { tags: "@staff" }).Given("a table", reading("staff"));
pageObject("room", "@room", "room");
pageObject("hall", "@hall", "hall");`;

const OFFICE_STEPS = `
defineOwn("office");
Given("a table", reading("given"));
Then("a table", reading("then"));
pageObject("room", undefined, "desk");`;

const step = (text: string, header: string): string => `    ${text}\n      | ${header} |\n      | 1 |\n`;
const scenario = (tags: string, text: string, header: string): string =>
  `  ${tags}\n  Scenario: ${header}\n${step(`Given ${text}`, header)}`;

export const SCOPED_FEATURES: Files = {
  "scopes/shop/shop.feature": [
    "Feature: Shop\n",
    scenario("@any", "a table", "Plain"),
    scenario("@sale", "a table", "Sale"),
    scenario("@staff", "a table", "Staff"),
    scenario("@room", "a page's table", "Room"),
    scenario("@hall", "a page's table", "Hall"),
    scenario("", "an own table", "Shop"),
    scenario("", "a red table", "Shared"),
    scenario("@off", "a table", "Filtered"),
    scenario("@skip", "a table", "Skipped"),
  ].join(""),
  "scopes/shop/@admin.feature": `Feature: Admin\n${scenario("", "a table", "Admin")}`,
  "scopes/office/office.feature": [
    "Funktionalität: Büro\n  Szenario: Alles\n",
    step("Angenommen a table", "Given"),
    step("Und an own table", "Office"),
    step("Und a blue table", "Shared"),
    step("Und a page's table", "Desk"),
    step("Dann a table", "Then"),
  ].join(""),
};

/** The tables of the scenarios that run. */
export const SCOPED_TABLES: number = 13;

export const SCOPES: Files = {
  "scopes.config.ts": CONFIG,
  "scopes/shared.ts": SHARED,
  "scopes/shop/steps.ts": stepsWith("red", SHOP_STEPS),
  "scopes/shop/@admin/steps.ts": `
import { createBdd } from "playwright-bdd";
import { reading, test } from "../../shared";
createBdd(test).Given("a table", reading("admin"));`,
  "scopes/office/steps.ts": stepsWith("blue", OFFICE_STEPS),
  ...SCOPED_FEATURES,
};

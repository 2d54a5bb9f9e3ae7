// A project of ES modules with declared steps in each of playwright-bdd's styles.
import type { Files } from "../../../test/support/samples";

const CONFIG = `
import { defineBddProject } from "playwright-bdd";
export default {
  workers: 1,
  reporter: [["json", { outputFile: "report.json" }]],
  projects: [
    defineBddProject({ name: "rows", features: "styles.feature", steps: "steps.ts" }),
    defineBddProject({ name: "bare", features: "bare.feature", steps: "bare.ts" }),
  ],
};`;

const ITEM = `
import { Column } from "cucumber-rows";
export class Item {
  @Column(String) name!: string;
  @Column(Number) price!: number;
}`;

const STEPS = `
import { configure } from "cucumber-rows";
import { builds, checks, patches, withRows } from "cucumber-rows/playwright";
import { createBdd, type DataTable, test as base } from "playwright-bdd";
import { Fixture, Given as given } from "playwright-bdd/decorators";
import { Item } from "./item.js";

const job = () => process.env.JOB;
function read(rows, table: DataTable) {
  if (job() === "read") rows(Item).toModels(table);
}

export @Fixture("shelf") class Shelf {
  constructor(private rows) {}
  @builds(Item) @given("declared above") above(table: DataTable) { read(this.rows, table); }
  @given("declared below") @builds(Item) async below(table: DataTable) { await 0; read(this.rows, table); }
  @patches(Item) @given("declared twice") @builds(Item) twice(table: DataTable) {
    this.rows(Item).toModels(table);
    if (job() === "read") this.rows(Item).toPatch(table);
  }
}
export const test = withRows(base).extend({
  shelf: ({ rows }, use) => use(new Shelf(rows)),
  world: ({ rows }, use) => use({ rows }),
});
const { Given } = createBdd(test);
const cucumber = createBdd(test, { worldFixture: "world" });

const inner = Given("a function with {int}", builds(Item, async ({ rows }, _: number, table: DataTable) => read(rows, table)));
cucumber.Given("a world with {int}", builds(Item, function (_: number, table: DataTable) { read(this.rows, table); }));
Given("a call of other steps", checks(Item, async ({ rows, shelf }, table: DataTable) => {
  await inner({ rows }, 1, [["Name", "Price"], ["pot", "2"]]);
  rows(Item).assertMatches([{ name: "tea", price: 1 }], table);
}));
Given("an undeclared call", ({ shelf }, _: DataTable) => shelf.above([["Name", "Price"], ["pot", "2"]]));
createBdd(test).BeforeAll(() => { if (job() === "configure") configure({ locale: "de" }); });
`;

const BARE = `
import { RowMapper } from "cucumber-rows";
import { builds } from "cucumber-rows/playwright";
import { createBdd } from "playwright-bdd";
import { Item } from "./item.js";
createBdd().Given("no withRows", builds(Item, ({}, table) => void new RowMapper(Item).toModels(table)));`;

/** Each is a scenario's name, and its one step. */
export const DECLARED: readonly string[] = [
  "a function with 1",
  "a world with 1",
  "declared above",
  "declared below",
  "declared twice",
];
export const CALLING: readonly string[] = ["a call of other steps", "an undeclared call"];

export function featureOf(steps: readonly string[], price: string = "1"): string {
  const scenarios = steps.map(
    (step) =>
      `  Scenario: ${step}\n    Given ${step}\n      | Name | Price |\n      | tea  | ${price}     |\n`,
  );
  return `Feature: Styles\n${scenarios.join("")}`;
}

export const STYLES: Files = {
  "styles/package.json": '{ "type": "module" }',
  "styles/playwright.config.ts": CONFIG,
  "styles/item.ts": ITEM,
  "styles/steps.ts": STEPS,
  "styles/bare.ts": BARE,
  "styles/styles.feature": featureOf([...DECLARED, ...CALLING]),
  "styles/bare.feature": featureOf(["no withRows"]),
};

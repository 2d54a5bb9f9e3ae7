// Serenity/JS gives each scenario fresh actors from its formatter, so accept must run that one.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "../../test/support/samples";
import { inFreshProject, install } from "../support/projects";
import { run } from "../support/run";

const FEATURE = "features/basket.feature";
const feature = (last: string): string =>
  `Feature: Basket\n${[
    ["tea", "tea"],
    ["jam", last],
  ]
    .map(([bought, held]) => `Scenario: A\nGiven Ada buys ${bought}\nThen she has\n| Item |\n| ${held}  |\n`)
    .join("")}`;

const FILES = {
  [FEATURE]: feature("jam"),
  "cucumber.js": 'exports.default = { format: ["@serenity-js/cucumber"] };',
  "features/steps.js": `const { Given, Then } = require("@cucumber/cucumber");
    const { Ability, actorCalled, Cast, configure } = require("@serenity-js/core");
    const { defineRow, RowMapper } = require("cucumber-rows");
    class Shop extends Ability { basket = []; }
    configure({ actors: Cast.where((actor) => actor.whoCan(new Shop())) });
    const basket = () => Shop.as(actorCalled("Ada")).basket;
    Given("Ada buys {word}", (item) => void basket().push({ item }));
    Then("she has", (table) => new RowMapper(defineRow({ item: String })).assertMatches(basket(), table));`,
};

test("accept leaves a green Serenity/JS suite, and mends a red one", () =>
  inFreshProject(FILES, (folder) => {
    install(folder, ["@cucumber/cucumber@12", "@serenity-js/core@3.43", "@serenity-js/cucumber@3.43"]);
    const accept = () => run(folder, ["npx", "cucumber-rows", "accept", "--yes"]);
    expect(accept()).toContain("Accepted 0 tables. 2 scenarios pass.");
    writeFiles(folder, { [FEATURE]: feature("pot") });
    expect(accept()).toContain("Accepted 1 table. 2 scenarios pass.");
    expect(readFileSync(join(folder, FEATURE), "utf8")).toBe(feature("jam"));
  }));

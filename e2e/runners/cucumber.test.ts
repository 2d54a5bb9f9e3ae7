// The shared cases under cucumber-js.
import { testRunner } from "./cases";

const STEPS = `
const { Given, Then, When } = require("@cucumber/cucumber");
const { defineRow } = require("cucumber-rows");
const { builds, checks, scenarioContext, scenarioMapper } = require("cucumber-rows/cucumber");

const accounts = scenarioMapper(defineRow({ name: String, balance: { type: Number, expressions: true } }));
let attempts = 0;

function bank() {
  try {
    return scenarioContext().recall("bank");
  } catch {
    return [];
  }
}

Given("these accounts", builds(accounts, (table) => {
  scenarioContext().remember("bank", [...bank(), ...accounts.toModels(table)]);
}));
When("the number of this attempt is paid in", () => void (bank()[0].balance += ++attempts));
Then("the bank has these accounts", checks(accounts, (table) => accounts.assertMatches(bank(), table)));
`;

testRunner({
  packages: ["@cucumber/cucumber@12.9.0"],
  files: {
    "cucumber.js": 'module.exports = { default: { retry: 1, retryTagFilter: "@retried" } };',
    "features/steps.js": STEPS,
  },
  command: "cucumber-js",
  retryTag: "@retried",
});

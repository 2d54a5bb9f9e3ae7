import { type DataTable, Given, Then, When } from "@wdio/cucumber-framework";
import { builds, checks, scenarioContext, scenarioMapper } from "cucumber-rows/cucumber";
// Only tsconfig.json says where this is.
import { AccountRow } from "@rows/account-row";

const accounts = scenarioMapper(AccountRow);
let attempts = 0;

function bank(): AccountRow[] {
  try {
    return scenarioContext().recall("bank");
  } catch {
    return [];
  }
}

Given(
  "these accounts",
  builds(accounts, (table: DataTable) => {
    scenarioContext().remember("bank", [...bank(), ...accounts.toModels(table)]);
  }),
);
When("the number of this attempt is paid in", () => void (bank()[0].balance += ++attempts));
Then(
  "the bank has these accounts",
  checks(accounts, (table: DataTable) => accounts.assertMatches(bank(), table)),
);

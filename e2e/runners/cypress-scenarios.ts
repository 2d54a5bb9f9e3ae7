// What only a run of Cypress can show. A run is slow, so all of it is in a few features.
import type { Files } from "../../test/support/samples";
import { PREPROCESSOR } from "./cypress-project";

/** A second bundle, with a copy of the package of its own. */
const SUPPORT = `
import { configure, RowMapper } from "cucumber-rows";
import { scenarioContext } from "cucumber-rows/cypress";
import { accounts } from "./accounts";

configure({ synonyms: { Boss: "Bo" } });
beforeEach(() => scenarioContext().remember("opening", 7));
afterEach(() => void scenarioContext().recall("opening"));
Cypress.Commands.add("matchAccounts", (actual, table) => accounts.assertMatches(actual, table));
Cypress.Commands.add("matchRows", (Row, actual, table) => {
  new RowMapper(Row, { context: scenarioContext() }).assertMatches(actual, table);
});`;

const STEPS = `
import "reflect-metadata";
import { BeforeAll, DataTable, Given, Step, Then, When } from "${PREPROCESSOR}";
import { Transform } from "class-transformer";
import { Column, defineRow, htmlRows, RowOf } from "cucumber-rows";
import { builds, checks, scenarioContext, scenarioMapper } from "cucumber-rows/cypress";
import { AccountRow, accounts, bank } from "../cypress/support/accounts";

class Badge {
  @Transform(({ value }) => value.toUpperCase()) name!: string;
}
class BadgeRow extends RowOf(Badge) {
  @Column(String) name!: string;
}

let kept;
let early = "";
BeforeAll(() => {
  try {
    scenarioContext();
  } catch (error) {
    early = error.message;
  }
});

Given("the page", () => void cy.visit("http://127.0.0.1:4100"));
Given("a table for later", (table) => void (kept ??= table));
Given("an account by another step", builds(accounts, function (table) {
  accounts.toModels(table);
  Step(this, "these accounts", new DataTable([["Name", "Balance"], ["Zed", "1"]]));
}));
Given("accounts that are not read", builds(accounts, () => void cy.wrap(1)));
Given("accounts that are pending", builds(accounts, () => cy.wrap("pending")));
When("a check is left running", (table) => void accounts.assertEventually(() => [], table, { timeout: 60000 }));
Then("the page lists", checks(accounts, (table) => {
  cy.get("table", { timeout: 1500 }).should(($table) => accounts.assertMatches(htmlRows($table), table));
}));
Then("rows that come late are", checks(accounts, (table) => {
  const answer = {};
  setTimeout(() => (answer.rows = [{ name: "Ada", balance: 1 }]), 200);
  cy.wrap(answer).should(() => accounts.assertMatches(answer.rows, table));
}));
Then("the bank soon has", (table) => cy.then(() => accounts.assertEventually(bank, table)));
Then("the bank has the kept table", () => accounts.assertMatches(bank(), kept));
Then("a command finds", (table) => cy.matchRows(AccountRow, bank(), table));
Then("a command's own mapper finds", checks(accounts, (table) => void cy.matchAccounts(bank(), table)));
const Namesake = defineRow({ name: String, balance: String }, { name: "AccountRow" });
Then("a namesake finds", checks(Namesake, (table) => void cy.matchAccounts(bank(), table)));
Then("the badge is in capitals", (table) => expect(scenarioMapper(BadgeRow).toModel(table).name).to.equal("ADA"));
Then("BeforeAll had no context", () => expect(early).to.contain("No scenario is running"));`;

const FEATURE = `Feature: In Cypress
  Background:
    Given these accounts
      | Name | Balance |
      | Ada  | 1       |

  Scenario: an earlier table
    Given a table for later
      | Name | Balance |
      | Ada  | 2       |
    And a table for later
      | Name | Balance |
      | Ada  | 2       |
    Then the bank has the kept table

  Scenario: a page on another origin
    Given the page
    Then the page lists
      | Name | Balance |
      | Ada  | 100     |

  Scenario: a wrong page
    Given the page
    Then the page lists
      | Name | Balance |
      | Ada  | 150     |

  Scenario: a bad cell in should
    Given the page
    Then the page lists
      | Name | Balance |
      | Ada  | lots    |

  Scenario: a dropped column
    Then the bank has these accounts
      | Name | Balance
      | Ada  | 5

  Scenario Outline: a placeholder
    Then the bank has these accounts
      | Name  | Balance |
      | <nme> | 1       |
    Examples:
      | name |
      | Ada  |

  Scenario: a stale declaration
    Given accounts that are not read
      | Name | Balance |

  Scenario: a check that is not awaited
    When a check is left running
      | Name | Balance |
      | Ada  | 1       |

  Scenario: a pending step
    Given accounts that are pending
      | Name | Balance |

  Scenario: checks that wait
    Then the bank soon has
      | Name | Balance |
      | Ada  | 1       |
    And rows that come late are
      | Name | Balance |
      | Ada  | 1       |

  Scenario: a step that calls another
    Given an account by another step
      | Name | Balance |
      | Bo   | 2       |

  Scenario: the support file
    Given these accounts
      | Name | Balance          |
      | Boss | [recall opening] |
    Then a command finds
      | Name | Balance |
      | Ada  | 1       |
      | Bo   | 7       |
    And a command's own mapper finds
      | Name | Balance |
      | Ada  | 1       |
      | Bo   | 7       |
    And the badge is in capitals
      | Name |
      | Ada  |
    And BeforeAll had no context

  Scenario: another class of the same name
    Then a namesake finds
      | Name | Balance |
      | Ada  | 1       |
`;

/** Its steps do not import the entry. Only the support file does. */
const GERMAN = `# language: de
Funktionalität: Auf Deutsch
  Szenario: the language
    Dann ist das Konto offen
      | Offen |
      | ja    |

  Szenario: only the support file
    Dann ist das Konto offen
      | Offen |
      | nein  |
`;

const GERMAN_STEPS = `
import { Then } from "${PREPROCESSOR}";
import { defineRow } from "cucumber-rows";

Then("ist das Konto offen", (table) => cy.matchRows(defineRow({ offen: Boolean }), [{ offen: true }], table));`;

export const SCENARIOS: Files = {
  "cypress/support/e2e.ts": SUPPORT,
  ".cypress-cucumber-preprocessorrc.json": JSON.stringify({
    stepDefinitions: "features/[filepath].ts",
    messages: { enabled: true, output: "node_modules/messages.ndjson" },
  }),
  "features/own.feature": FEATURE,
  "features/own.ts": `import "../cypress/support/step_definitions/bank";${STEPS}`,
  "features/german.feature": GERMAN,
  "features/german.ts": GERMAN_STEPS,
};

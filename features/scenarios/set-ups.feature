Feature: Less usual set-ups keep contexts, places and checks

  Scenario: The configuration imports an entry, and a wrapper drops the callback
    Given the file "cucumber.js"
      """
      require("cucumber-rows/tsflow");
      module.exports = { default: {} };
      """
    And the file "steps/steps.ts"
      """
      import assert from "node:assert/strict";
      import { After, Before, setDefinitionFunctionWrapper } from "@cucumber/cucumber";
      import { readList } from "cucumber-rows";
      import { scenarioContext } from "cucumber-rows/cucumber";
      import { RowContext, withDocString, withModels, withTable } from "cucumber-rows/tsflow";
      import { binding, given } from "cucumber-tsflow";
      import { AccountRow } from "<bank>/account-row";
      import { Account } from "<bank>/bank";

      setDefinitionFunctionWrapper((fn: Function) => function (this: unknown, ...args: unknown[]) {
        return fn.apply(this, args.slice(0, fn.length));
      });
      for (const hook of [Before, After]) hook(() => assert.deepEqual(readList("| ja | nein |", Boolean), [true, false]));

      @binding([RowContext])
      class Steps {
        constructor(private context: RowContext) {}

        @given("models") @withModels(AccountRow)
        models(accounts: Account[]) { assert.deepEqual([accounts[0].name, this.context === scenarioContext()], ["Ada", true]); }

        @given("numbers") @withTable(async (table) => readList(table, Number))
        numbers(numbers: number[]) { assert.deepEqual(numbers, [1, 2]); this.document({ a: 1 }); }

        @given("a document") @withDocString()
        document(value: unknown) { assert.deepEqual(value, { a: 1 }); }
      }
      """
    And the file "features/a.feature"
      ```
      # language: de
      Funktionalität: A
        Szenario: Richtig
          Angenommen models
            | Name | Ada |
          Und numbers
            | 1 | 2 |
          Und a document
            """json
            { "a": 1 }
            """
        Szenario: Falsch
          Angenommen models
            | Type | Gold |
      ```
    When I run cucumber-js
    Then it fails with exactly these lines that give a place
      """
      features/a.feature:14:16 Type: "Gold" is not one of Current, Savings.
      """
    And the totals are "2 scenarios (1 failed, 1 passed)"
    And it does not say "(cucumber-rows)"

  Scenario: Support code is loaded twice, and our entry finds another Cucumber than the running one
    Given a second copy of cucumber-rows under "other"
    And a second copy of @cucumber/cucumber under "other"
    And the file "steps.js"
      """
      const assert = require("node:assert/strict");
      const { Given } = require("@cucumber/cucumber");
      const { readList } = require("./other/node_modules/cucumber-rows");
      const { scenarioContext } = require("./other/node_modules/cucumber-rows/dist/src/runners/cucumber");

      Given("numbers", (table) => {
        assert.throws(() => scenarioContext().recall("it"), /Nothing has been remembered/);
        scenarioContext().remember("it", 1);
        readList(table, Number);
      });
      """
    And the file "features/a.feature"
      """
      Feature: A
        Scenario: A
          Given numbers
            | 1 | x |
      """
    And the file "run.js"
      """
      const { loadConfiguration, runCucumber } = require("@cucumber/cucumber/api");

      async function run() {
        delete require.cache[require.resolve("./steps.js")];
        const { runConfiguration } = await loadConfiguration({ provided: { require: ["steps.js"] } });
        process.exitCode = (await runCucumber(runConfiguration)).success ? 0 : 1;
      }
      run().then(run);
      """
    When I run the script "run.js"
    Then it fails with exactly these lines that give a place
      """
      features/a.feature:4:13 "x" is not a number. Write digits, like 12 or -3.5.
      features/a.feature:4:13 "x" is not a number. Write digits, like 12 or -3.5.
      """

  Scenario: An entry is imported too late
    Given the file "steps.js"
      """
      const { Given } = require("@cucumber/cucumber");

      Given("a context", () => void require("cucumber-rows/cucumber").scenarioContext());
      Given("a table", () => void require("cucumber-rows").readList([["a"]], String));
      """
    And the file "features/a.feature"
      """
      Feature: A
        Scenario: A
          Given a context
        Scenario: B
          Given a table
      """
    And the file "run.js"
      """
      process.argv.push("--require", "steps.js");
      require("@cucumber/cucumber/lib/cli/run").default();
      """
    When I run the script "run.js"
    Then the totals are "2 scenarios (2 failed)"
    And it fails, and says once
      """
      Given a context # steps.js:3
      RowDefinitionError: Cucumber is running without the hooks of cucumber-rows: its entry was imported too late
      """

  Scenario: Two copies of the package
    Given a second copy of cucumber-rows under "other"
    And the file "steps/steps.ts"
      """
      import assert from "node:assert/strict";
      import { DataTable, Given } from "@cucumber/cucumber";
      import { scenarioContext } from "cucumber-rows/cucumber";
      import { AccountRow } from "<bank>/account-row";

      const other = require("../other/node_modules/cucumber-rows");
      const otherEntry = require("../other/node_modules/cucumber-rows/dist/src/runners/cucumber");
      Given("nothing passes between them", () => {
        const context = scenarioContext();
        assert.throws(() => new other.RowMapper(AccountRow), /AccountRow: It has decorators from another copy of cucumber-rows/);
        assert.throws(() => other.readList("| 1 |", Number, { context }), /The context comes from another copy/);
        assert.throws(otherEntry.scenarioContext, /This scenario has a context from another copy/);
      });
      Given("numbers", (table: DataTable) => void other.readList(table, Number));
      Given("a slip", () => { throw new Error("A slip"); });
      """
    And the file "features/a.feature"
      """
      Feature: A
        Scenario: A
          Given nothing passes between them
          And numbers
            | 1 | x |
        Scenario: B
          Given these accounts
            | Name | Ada
        Scenario: C
          Given a slip
      """
    When I run cucumber-js
    Then it fails with exactly these lines that give a place
      """
      features/a.feature:5:13 "x" is not a number. Write digits, like 12 or -3.5.
      features/a.feature:8:16 "Ada" stands after the row's last |, so Gherkin drops its whole column. End each row with |.
      """
    And it does not say "AsyncLocalStorage"

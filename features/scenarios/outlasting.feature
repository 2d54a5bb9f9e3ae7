Feature: Work that outlasts its step

  Scenario: A server follows the running scenario, but what has timed out does not
    Given the file "steps/steps.ts"
      """
      import assert from "node:assert/strict";
      import { After, Before, Given } from "@cucumber/cucumber";
      import { Column, Expression, RowMapper } from "cucumber-rows";
      import { scenarioContext, scenarioMapper } from "cucumber-rows/cucumber";
      import { mapperFor } from "cucumber-rows/tsflow";
      import { before, binding } from "cucumber-tsflow";

      class TextRow { @Column() @Expression() text!: string; }
      const texts = scenarioMapper(TextRow);
      const read = (mapper: RowMapper<TextRow>) => mapper.toModel("| Text | [recall who] |").text;

      let ask: (reply: (names: unknown) => void) => void;
      let server: Promise<never> | undefined;
      async function serve(injected: RowMapper<TextRow>): Promise<never> {
        for (;;) {
          const reply = await new Promise<(names: unknown) => void>((resolve) => (ask = resolve));
          reply([scenarioContext().recall("who"), read(texts), read(injected)]);
        }
      }
      @binding([mapperFor(TextRow)])
      class Hooks {
        constructor(private texts: RowMapper<TextRow>) {}
        @before() start() { server ??= serve(this.texts); }
      }

      let release = () => {};
      const released = new Promise<void>((resolve) => (release = resolve));
      const hang = () => released.then(() => scenarioContext().remember("who", "a ghost"));
      Before({ tags: "@before", timeout: 20 }, hang);
      After({ tags: "@after", timeout: 20 }, hang);
      Given("a step hangs", { timeout: 20 }, hang);
      Given("a callback hangs", { timeout: 20 }, (done: () => void) => void hang().then(done));
      Given("all that hung goes on", async () => { release(); await new Promise(setImmediate); });
      Given("{word} is here", (who: string) => scenarioContext().remember("who", who));
      Given("the server sees {word}", async (who: string) => assert.deepEqual(await new Promise(ask), [who, who, who]));
      """
    And the file "features/a.feature"
      """
      Feature: A
        Scenario: Starts the server
          Given Ada is here
          And the server sees Ada
          And a step hangs
        Scenario: By callback
          Given a callback hangs
        @before
        Scenario: Before
          Given Bo is here
        @after
        Scenario: After
          Given Bo is here
        Scenario: Later
          Given Cy is here
          And all that hung goes on
          And the server sees Cy
      """
    When I run cucumber-js
    Then the totals are "5 scenarios (4 failed, 1 passed)"
    And it does not say "AssertionError"

  Scenario Outline: A scenario must not end while assertEventually is trying, <hooks>
    Given the file "steps.js"
      """
      const assert = require("node:assert/strict");
      const { setTimeout: sleep } = require("node:timers/promises");
      const { After, Given } = require("@cucumber/cucumber");
      const { Column } = require("cucumber-rows");
      const { scenarioMapper } = require("cucumber-rows/cucumber");

      class SizeRow {}
      Column(Number)(SizeRow.prototype, "size");
      const sizes = scenarioMapper(SizeRow);
      let tries = 0;
      const check = (table, timeout) => sizes.assertEventually(() => (tries++, { size: 1 }), table, { timeout, interval: 1 });

      Given("a forgotten check", (table) => void check(table, 30));
      Given("a slow check", { timeout: 10 }, (table) => check(table, 60_000));
      Given("a check for later", function (table) { this.later = assert.rejects(check(table, 10), /expected 2, got 1/); });
      Given("it is awaited", function () { return this.later; });
      Given("nothing is trying", async () => {
        const before = tries;
        await sleep(60);
        assert.equal(tries, before);
      });
      After("@awaits", function () { return this.later; });
      After("@forgets", () => void check("| Size | 2 |", 30));
      After("<tags>", (_, done) => done());
      """
    And the file "features/a.feature"
      """
      Feature: A
        Scenario: Forgotten
          Given a forgotten check
            | Size | 2 |
        Scenario: Forgotten, with a bad cell
          Given a forgotten check
            | Size | x |
        Scenario: Timed out
          Given a slow check
            | Size | 2 |
        Scenario: Cut short
          Given a forgotten check
            | Size | 2 |
          And an undefined step
        @forgets
        Scenario: Forgotten in a hook
          Given it is awaited
        Scenario: Left alone
          Given nothing is trying
        Scenario: Awaited by a later step
          Given a check for later
            | Size | 2 |
          And it is awaited
        @awaits
        Scenario: Awaited by a hook
          Given a check for later
            | Size | 2 |
        Scenario: Cut short, last of all
          Given a forgotten check
            | Size | 2 |
          And an undefined step
      """
    And the file "run.js"
      """
      process.argv.push("--require", "steps.js");
      require("@cucumber/cucumber/lib/cli/run").default();
      """
    When I run the script "run.js"
    Then it fails with exactly these lines that give a place
      """
      features/a.feature:4:9 The scenario ended while assertEventually was still checking this table. In the step or hook, put await before it.
      features/a.feature:7:9 The scenario ended while assertEventually was still checking this table. In the step or hook, put await before it.
      """
    And the totals are "9 scenarios (4 failed, 2 undefined, 3 passed)"
    And the top stack frame is in "steps.js"
    And it does not say "TableMismatchError"
    And it does not say "AsyncLocalStorage"

    Examples:
      | hooks               | tags      |
      | with After hooks    | not @none |
      | without After hooks | @none     |

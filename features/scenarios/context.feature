Feature: Each scenario has one fresh context

  Scenario: Binding classes, injected classes, hooks and function steps share it
    Given the file "steps/1-hooks.ts"
      """
      import { RowContext } from "cucumber-rows";
      import { before, binding } from "cucumber-tsflow";

      // Loaded before any runner entry of cucumber-rows, so this hook comes first of all.
      @binding([RowContext])
      class Hooks {
        constructor(private context: RowContext) {}
        @before() freeze() { this.context.setNow(new Date("2001-02-03")); }
      }
      """
    And the file "steps/2-steps.ts"
      """
      import assert from "node:assert/strict";
      import { Before, DataTable, Then } from "@cucumber/cucumber";
      import { Column, Expression, RowMapper } from "cucumber-rows";
      import { scenarioContext, scenarioMapper } from "cucumber-rows/cucumber";
      import { mapperFor, RowContext } from "cucumber-rows/tsflow";
      import { binding, getBindingFromWorld, then } from "cucumber-tsflow";

      class TextRow { @Column() @Expression() text!: string; }
      const texts = scenarioMapper(TextRow);

      @binding([mapperFor(TextRow), RowContext])
      class Helper {
        constructor(public texts: RowMapper<TextRow>, public context: RowContext) {}
      }

      @binding([Helper])
      class Steps {
        constructor(private helper: Helper) {}
        @then("a helper reads {string}")
        read(text: string, table: DataTable) {
          assert.equal(this.helper.texts.toModel(table).text, text);
          assert.equal(this.helper.context, scenarioContext());
          assert.notEqual(new RowContext(), scenarioContext());
        }
      }

      Before(function () { getBindingFromWorld(this as never, RowContext).remember("who", "Ada"); });
      Then("a function reads {string}", (text: string, table: DataTable) => assert.equal(texts.toModel(table).text, text));
      """
    And the file "features/a.feature"
      """
      Feature: A
        Scenario Outline: Twice
          Then a helper reads "Ada 2001-02-03 1"
            | Text | [recall who] [today] [sequence] |
          And a function reads "Ada 2001-02-03 2"
            | Text | [recall who] [today] [sequence] |
          Examples:
            | run |
            | 1   |
            | 2   |
      """
    When I run cucumber-js
    Then 2 scenarios pass

  Scenario: Nothing leaks under --parallel or --retry, even from a step that timed out
    Given the file "steps/steps.ts"
      """
      import assert from "node:assert/strict";
      import { Before, Given, setWorldConstructor, World } from "@cucumber/cucumber";
      import { scenarioContext } from "cucumber-rows/cucumber";

      setWorldConstructor(class extends World { greeting = "hello"; });
      const tried = new Set<string>();
      let release = () => {};
      let late = Promise.resolve();

      Before(() => scenarioContext().setNow(new Date(0)));
      Given("nothing is remembered", async function () {
        release();
        await late;
        assert.throws(() => scenarioContext().recall("secret"), /Nothing has been remembered/);
        assert.deepEqual([this.greeting, scenarioContext().now()], ["hello", new Date(0)]);
        scenarioContext().remember("secret", 1);
      });
      Given("{word} hangs the first time", { timeout: 100 }, (name: string) => {
        if (tried.has(name)) return;
        tried.add(name);
        return (late = new Promise<void>((resolve) => (release = resolve)).then(() => scenarioContext().remember("secret", 2)));
      });
      """
    And the file "features/a.feature"
      """
      Feature: A
        Scenario Outline: Retried
          Given nothing is remembered
          And <name> hangs the first time
          Examples:
            | name |
            | a    |
            | b    |
            | c    |
            | d    |
      """
    When I run cucumber-js with --parallel 2 --retry 1
    Then 4 scenarios pass

  Scenario: Code that was started before all scenarios sees the running one, and none outside it
    Given the file "steps/steps.ts"
      """
      import assert from "node:assert/strict";
      import { BeforeAll, Given } from "@cucumber/cucumber";
      import { scenarioContext } from "cucumber-rows/cucumber";

      let ask: (reply: (context: unknown) => void) => void;
      BeforeAll(() => {
        assert.throws(scenarioContext, /No scenario is running/);
        void new Promise<(context: unknown) => void>((resolve) => (ask = resolve)).then((reply) => reply(scenarioContext()));
      });
      Given("a server shares the context", async () => assert.equal(await new Promise(ask), scenarioContext()));
      """
    And the file "features/a.feature"
      """
      Feature: A
        Scenario: A
          Given a server shares the context
      """
    When I run cucumber-js
    Then 1 scenario passes

  Scenario: A feature's language adds its months and its yes and no, but does not change digits
    Given the file "steps/steps.ts"
      """
      import assert from "node:assert/strict";
      import { DataTable, Given } from "@cucumber/cucumber";
      import { Column } from "cucumber-rows";
      import { scenarioMapper } from "cucumber-rows/cucumber";

      class FactRow { @Column() day!: Date; @Column() open!: boolean; @Column() size!: number; }
      const facts = scenarioMapper(FactRow);
      Given("{boolean} am {date}", (open: boolean, day: Date, table: DataTable) => {
        facts.assertMatches({ day, open, size: 1.5 }, table);
        assert.deepEqual([open, day], [true, new Date("2024-03-03")]);
      });
      Given("no German", () => assert.throws(() => facts.toMatchers("| Open | Ja |"), /not a yes or a no/));
      """
    And the file "features/a.feature"
      """
      # language: de
      Funktionalität: A
        Szenario: A
          Angenommen ja am 3. März 2024
            | Day          | Open | Size  |
            | 3. März 2024 | Ja   | 1.50  |
      """
    And the file "features/b.feature"
      """
      Feature: B
        Scenario: B
          Given no German
      """
    When I run cucumber-js
    Then 2 scenarios pass

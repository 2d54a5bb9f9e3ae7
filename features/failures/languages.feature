Feature: A feature's language never picks how digits are read, but it can make them doubtful

  Background:
    Given the file "steps/steps.ts"
      """
      import assert from "node:assert/strict";
      import { DataTable, Given } from "@cucumber/cucumber";
      import { Column, Default, list } from "cucumber-rows";
      import { scenarioMapper } from "cucumber-rows/cucumber";

      class PartRow {
        @Column() @Default("1.500") size!: number;
        @Column({ type: list(Number), optional: true }) holes?: number[];
      }
      const parts = scenarioMapper(PartRow);
      Given("sizes {string}", (sizes: string, table: DataTable) => {
        const models = parts.toModels(table);
        assert.equal(models.map(({ size }) => size).join(" "), sizes);
        parts.assertMatches(models, parts.toTable(models));
      });
      Given("a part of size 1.125", (table: DataTable) => parts.assertMatches({ size: 1.125 }, table));
      """

  Scenario: What has two readings is refused, and a diff shows what has one
    Given the file "features/a.feature"
      """
      # language: de
      Funktionalität: A
        Szenario: A
          Angenommen sizes "1.125"
            | Size  | Holes |
            | 1.125 | 2,5   |
        Szenario: B
          Angenommen a part of size 1.125
            | Size |
            | 2    |
      """
    When I run cucumber-js
    Then it fails with exactly these lines that give a place
      """
      features/a.feature:6:9 Size: "1.125" could be 1.125 or 1125, since the feature's language groups digits with dots. Write 1.1250 or 1125, or set the option locale ("en" reads the first, "de" the second).
      features/a.feature:6:17 Holes: "2,5" could be one number or several. For several, write "2, 5". For one, put it in quotes.
      features/a.feature:10:9 Size: expected 2, got 1.1250
      """

  Scenario: What has one reading is read, and is written so that it reads back
    Given the file "features/a.feature"
      """
      # language: de
      Funktionalität: A
        Szenario: A
          Angenommen sizes "0.5 1234.5 1.5 1.125 1.5"
            | Size     | Holes  |
            | 0.500    | 1,2,3  |
            | 1234.500 | 2, 5   |
            | 1.50     | "2,5"  |
            | 1.1250   | 1.1250 |
            |          | 1      |
      """
    And the file "features/b.feature"
      """
      # language: fr
      Fonctionnalité: B
        Scénario: French groups digits with spaces
          Soit sizes "1.5"
            | Size  |
            | 1.500 |
      """
    When I run cucumber-js
    Then 2 scenarios pass

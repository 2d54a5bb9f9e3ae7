Feature: Slips that Gherkin hides are errors

  Background:
    Given the file "steps/steps.ts"
      """
      import assert from "node:assert/strict";
      import { readFileSync, rmSync, writeFileSync } from "node:fs";
      import { DataTable, Given } from "@cucumber/cucumber";
      import { readGrid, readList, RowMapper } from "cucumber-rows";
      import { withTable } from "cucumber-rows/tsflow";
      import { binding, given } from "cucumber-tsflow";
      import { AccountRow } from "<bank>/account-row";

      Given("a grid", (table: DataTable) => void readGrid(table, String));
      Given("its body", (table: DataTable) => void readGrid(table.rows(), String));
      Given("records", (table: DataTable) => void new RowMapper(AccountRow).toModels(table.hashes()));
      Given("a table for others", (_: DataTable) => void readList([["z"]], String));
      Given("the texts {}", (json: string, table: DataTable) => assert.deepEqual(readList(table, String), JSON.parse(json)));
      Given("another directory", () => process.chdir("steps"));
      Given("{string} is gone", (path: string) => rmSync(path));
      Given("{string} has changed", (path: string) => writeFileSync(path, readFileSync(path, "utf8").replace("| a |", "| b | c")));

      @binding()
      class Steps {
        @given("raw cells") @withTable((table) => table.raw())
        raw(_: string[][]) {}
      }
      """

  Scenario: The rows lack their last pipe
    Given the file "features/a.feature"
      """
      Feature: A
        Scenario: A mapper
          Given these accounts
            | Name | Balance
            | Ada  | 5
        Scenario: A decorator
          When the user deposits
            | Account | Amount | Note
            | a\|b    | 5      |
            | c       | 6      | #7
        Scenario: A decorator without a mapper
          Given raw cells
            | 😀 | b
        Scenario: A copy
          Given records
            | Name | Type
            | Ada  | Savings
        Scenario: A part
          Given its body
            | a | ?
            | b | !
        Scenario: The only column
          Given a grid
            | Name
            | Ada
        Scenario Outline: The Examples
          Given a grid
            | <name> | <city> |
          Examples:
            | name | city
            | Ada  | Oslo
        Scenario: Comments, stray marks and tables that we are not given
          Given a grid
            | a | # one
            | b | #two
          And a grid
            | a |x
            | b | # two
          And a grid
            | a |.
          And a grid
            | a | // one
            | b |;
          And a table for others
            | a | b
      """
    And the file "features/b.feature"
      """
      Feature: B
        Scenario: A file that no longer agrees
          Given "features/b.feature" has changed
          And a grid
            | a |
      """
    And the file "features/c.feature"
      """
      Feature: C
        Scenario: No file
          Given "features/c.feature" is gone
          And a grid
            | a |
      """
    And the file "features/d.feature"
      """
      Feature: D
        Scenario: After a change of directory
          Given another directory
          And a grid
            | a | b
      """
    When I run cucumber-js
    Then it fails with exactly these lines that give a place
      """
      features/a.feature:4:16 "Balance" stands after the row's last |, so Gherkin drops its whole column. End each row with |.
      features/a.feature:8:28 "Note" stands after the row's last |, so Gherkin drops its whole column. End each row with |.
      features/a.feature:13:13 "b" stands after the row's last |, so Gherkin drops its whole column. End each row with |.
      features/a.feature:16:16 "Type" stands after the row's last |, so Gherkin drops its whole column. End each row with |.
      features/a.feature:20:13 "?" stands after the row's last |, so Gherkin drops its whole column. End each row with |.
      features/a.feature:24:9 "Name" stands after the row's last |, so Gherkin drops its whole column. End each row with |.
      features/a.feature:30:16 "city" stands after the row's last |, so Gherkin drops its whole column. End each row with |.
      features/d.feature:5:13 "b" stands after the row's last |, so Gherkin drops its whole column. End each row with |.
      """
    And the totals are "11 scenarios (8 failed, 3 passed)"

  Scenario: A placeholder is not filled in
    Given the file "features/a.feature"
      """
      Feature: A
        Scenario Outline: Near misses
          Given these accounts
            | Name       |
            | <nmae>     |
            | Dr. <Name> |
            | <di>       |
          Examples:
            | name | id |
            | Ada  | 1  |
        Scenario Outline: Only in other Examples
          Given a grid
            | In <city> |
          Examples:
            | city |
            | Oslo |
          Examples:
            | name |
            | Ada  |
        Scenario Outline: Data
          Given the texts ["<b>", "<i>", "<null>", "<names>Ada</names>", "<nmae>", "<nmae>", "List<Name>"]
            | <b> | <i> | <null> | <names><name></names> | <full> | [text "\u003cnmae>"] | List<Name> |
          Examples:
            | name | id | full   |
            | Ada  | 1  | <nmae> |
      """
    When I run cucumber-js
    Then it fails with exactly these lines that give a place
      """
      features/a.feature:5:9 "<nmae>" is not a column of the Examples, so it is not filled in. Did you mean "<name>"? For this very text, write [text "\u003cnmae>"], or take it from a cell of the Examples.
      features/a.feature:6:9 "<Name>" is not a column of the Examples, so it is not filled in. Did you mean "<name>"? For this very text, take it from a cell of the Examples.
      features/a.feature:7:9 "<di>" is not a column of the Examples, so it is not filled in. Did you mean "<id>"? For this very text, write [text "\u003cdi>"], or take it from a cell of the Examples.
      features/a.feature:13:9 "<city>" is not a column of the Examples, so it is not filled in. Only the outline's other Examples have it, and these have: name. For this very text, take it from a cell of the Examples.
      """
    And the totals are "4 scenarios (2 failed, 2 passed)"

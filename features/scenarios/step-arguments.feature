Feature: Steps receive typed arguments

  Background:
    Given the file "steps/steps.ts"
      """
      import assert from "node:assert/strict";
      import { readList } from "cucumber-rows";
      import { defineDocStringType } from "cucumber-rows/cucumber";
      import { withDocString, withModel, withModels, withTable } from "cucumber-rows/tsflow";
      import { binding, given } from "cucumber-tsflow";
      import { AccountRow } from "<bank>/account-row";
      import { Account } from "<bank>/bank";

      defineDocStringType("lines", (text) => text.split("\n"));

      @binding()
      class Steps {
        @given("{int} accounts, the first of {word}") @withModels(AccountRow)
        async many(total: number, name: string, accounts: Account[]) {
          assert.deepEqual([accounts.length, accounts[0].name, accounts[0] instanceof Account], [total, name, true]);
        }

        @withModel(AccountRow, { locale: "de" }) @given("a balance of {float}, by callback")
        one(balance: number, account: Account, done: (error?: unknown) => void) {
          setTimeout(() => done(account.balance === balance ? undefined : new Error("Wrong balance")), 5);
        }

        @given("a sum of {int}") @withTable(async (table) => readList(table, Number))
        sum(total: number, numbers: number[]) { assert.equal(numbers[0] + numbers[1], total); }

        @given("a sum of {int}, by callback") @withTable(async (table) => readList(table, Number))
        sumLater(total: number, numbers: number[], done: () => void) { this.sum(total, numbers); done(); }

        @given("a document like {}") @withDocString()
        document(json: string, value: unknown) { assert.deepEqual(value, JSON.parse(json)); }
      }
      """

  Scenario: Beside other arguments, in either order of decorators, and on async and callback steps
    Given the file "features/a.feature"
      ```
      Feature: A
        Scenario: Tables
          Given 2 accounts, the first of Ada
            | Name |
            | Ada  |
            | Bo   |
          And a balance of 1.5, by callback
            | Balance | 1,500 |
          And a sum of 3
            | 1 | 2 |
          And a sum of 3, by callback
            | 1 | 2 |
        Scenario: Doc strings
          Given a document like {"a": 1}
            """application/json
            { "a": 1 }
            """
          And a document like ["a", "b"]
            """lines
            a
            b
            """
          And a document like "{}"
            """
            {}
            """
      ```
    When I run cucumber-js
    Then 2 scenarios pass

  Scenario: A missing or wrong argument is a clear error
    Given the file "features/a.feature"
      ```
      Feature: A
        Scenario: No table
          Given 2 accounts, the first of Ada
        Scenario: A doc string for a table
          Given a sum of 3
            """
            | 1 | 2 |
            """
        Scenario: A bad cell
          Given a sum of 3, by callback
            | 1 | x |
        Scenario: No doc string
          Given a document like 1
        Scenario: An unknown media type
          Given a document like 1
            """jsno
            1
            """
        Scenario: A bad date
          Given today is 2026-02-30
        Scenario: No table for a mapper
          Given these accounts
      ```
    When I run cucumber-js
    Then it fails with exactly these lines that give a place
      ```
      features/a.feature:3:5 This step needs a data table. Write one under it.
      features/a.feature:5:5 This step needs a data table. Write one under it.
      features/a.feature:11:13 "x" is not a number. Write digits, like 12 or -3.5.
      features/a.feature:13:5 This step needs a doc string. Write one under it, between two lines of """.
      features/a.feature:15:5 Unknown media type "jsno". Did you mean "json"? Known: json, lines. Add one with defineDocStringType.
      features/a.feature:20:5 "2026-02-30" is not a date. The calendar has no day 30 in month 2 of 2026.
      ```
    And it fails, and says once
      """
      There is no table. Write a data table under the step, and pass it on.
      """
    And the top stack frame is in "steps/steps.ts"

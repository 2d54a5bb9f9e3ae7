Feature: Parameters in step text

  Scenario: A method of a binding class is a parameter type, before any step of that class has run
    Given the file "steps/steps.ts"
      """
      import assert from "node:assert/strict";
      import { Then } from "@cucumber/cucumber";
      import { parameterType } from "cucumber-rows/tsflow";
      import { binding } from "cucumber-tsflow";
      import { Account, Bank } from "<bank>/bank";

      @binding([Bank])
      class Parameters {
        constructor(private bank: Bank) {}

        @parameterType({ name: "account", regexp: /(\w+)'s (\w+) account/ })
        async account(name: string, type: string) {
          return this.bank.accounts.find((account) => account.name === name && account.type === type);
        }
      }

      Then("{account} holds {int}", (account: Account, balance: number) => assert.equal(account.balance, balance));
      """
    And the file "features/a.feature"
      """
      Feature: A
        Scenario Outline: Each with its own bank
          Given these accounts
            | Name | Type    | Balance   |
            | Ada  | Current | 1         |
            | Ada  | Savings | <balance> |
          Then Ada's Savings account holds <balance>
          Examples:
            | balance |
            | 5       |
            | 6       |
      """
    When I run cucumber-js
    Then 2 scenarios pass

  Scenario: A cell type serves step text too
    Given the file "steps/steps.ts"
      """
      import assert from "node:assert/strict";
      import { inspect } from "node:util";
      import { Then } from "@cucumber/cucumber";
      import { duration, list } from "cucumber-rows";
      import { defineStepParameter } from "cucumber-rows/cucumber";

      defineStepParameter("duration", duration(), /\d+(\.\d+)?[hms]/);
      defineStepParameter("names", list(String), /"([^"]*)"/);
      for (const name of ["duration", "names", "boolean", "number", "date", "primitive"]) {
        Then(`the ${name} {${name}} is {}`, (value: unknown, printed: string) => assert.equal(inspect(value), printed));
      }
      """
    And the file "features/a.feature"
      """
      Feature: A
        Scenario: A
          Given today is 2026-03-09
          Then the duration 1.5s is 1500
          And the names "a, b" is [ 'a', 'b' ]
          And the boolean Off is false
          And the number -1 234.5 is -1234.5
          And the date [today + 3 days] is 2026-03-12T00:00:00.000Z
          And the date March 1st, 2026 at 10:30 is 2026-03-01T10:30:00.000Z
          And the date 2026-03-01T10:00:00+02:00 is 2026-03-01T08:00:00.000Z
          And the primitive 007 is '007'
          And the primitive 7 is 7
          And the primitive "true" is 'true'
      """
    When I run cucumber-js
    Then 1 scenario passes

Feature: Problems and differences point at their cell in the feature file

  Scenario: In a background
    Given the file "features/a.feature"
      """
      Feature: A
        Background:
          Given these accounts
            | Name | Type |
            | Ada  | Gold |
        Scenario: Anything
          Given today is 2026-03-09
      """
    When I run cucumber-js
    Then it fails with exactly these lines that give a place
      """
      features/a.feature:5:16 Type: "Gold" is not one of Current, Savings.
      """

  Scenario: In an outline, a rule and a rule's background
    Given the file "features/a.feature"
      """
      Feature: A
        Scenario Outline: Outline
          Given these accounts
            | Name   | Type   |
            | <name> | <type> |
          Examples:
            | name          | type    |
            | Ada           | Current |
            | Bo Lind-Marsh | Gold    |

        Rule: First
          Scenario: In a rule
            Then the bank has these accounts
              | Name |
              | Cy   |

        Rule: Second
          Background:
            Given these accounts
              | Type   |
              | Silver |
          Scenario: Anything
            Given today is 2026-03-09
      """
    When I run cucumber-js
    Then it fails with exactly these lines that give a place
      """
      features/a.feature:5:18 Type: "Gold" is not one of Current, Savings.
      features/a.feature:15:9 Missing: no account is like this row, since none was found at all
      features/a.feature:21:11 Type: "Silver" is not one of Current, Savings.
      """

  Scenario: In a vertical table, and past comment lines
    Given the file "features/a.feature"
      """
      Feature: A
        Scenario: Vertical
          Given these accounts
            | Name | Ada |
          Then the bank has these accounts
            | Field   | Value |
            | Name    | Ada   |
            | Balance | 7     |

        Scenario: Comments
          Given these accounts
            | Name | Type    |
            # | Bo | Current |
            | Ada  | Current |

            # the wrong one
            | C\|y | Gold    |
      """
    When I run cucumber-js
    Then it fails with exactly these lines that give a place
      """
      features/a.feature:8:19 Balance: expected 7, got 0
      features/a.feature:17:16 Type: "Gold" is not one of Current, Savings.
      """
    And it fails, and says once
      """
        7   | Name    | Ada |
        8 - | Balance | 7   |
          + | Balance | 0   |
      """

  Scenario: In a table that was kept or copied, and nowhere where that is not certain
    Given the file "steps/steps.ts"
      """
      import { DataTable, Given } from "@cucumber/cucumber";
      import { scenarioMapper } from "cucumber-rows/cucumber";
      import { AccountRow } from "<bank>/account-row";

      const accounts = scenarioMapper(AccountRow);
      Given("a kept table", function (table: DataTable) { this.kept = table; });
      Given("the kept table is read beside", function (_: DataTable) { accounts.toModels(this.kept); });
      Given("records", (table: DataTable) => void accounts.toModels(table.hashes()));
      Given("turned", (table: DataTable) => void accounts.toModels(table.transpose()));
      Given("its own", (_: DataTable) => void accounts.toModels([["Type"], ["Tin"]]));
      """
    And the file "features/a.feature"
      """
      Feature: A
        Scenario: The earlier of two equal tables
          Given a kept table
            | Type | Gold |
          And the kept table is read beside
            | Type | Gold |
        Scenario: The later of two equal tables
          Given a kept table
            | Type | Iron |
          And these accounts
            | Type | Iron |
        Scenario: A copy
          Given records
            | Type |
            | Lead |
        Scenario: A turned copy
          Given turned
            | Name | Ada  |
            | Type | Zinc |
        Scenario: A copy of either of two tables
          Given a kept table
            | Type  |
            | Brass |
          And records
            | Type  |
            | Brass |
        Scenario: A table from code
          Given its own
            | Type |
            | Gold |
      """
    When I run cucumber-js
    Then it fails with exactly these lines that give a place
      """
      features/a.feature:4:16 Type: "Gold" is not one of Current, Savings.
      features/a.feature:11:16 Type: "Iron" is not one of Current, Savings.
      features/a.feature:15:9 Type: "Lead" is not one of Current, Savings.
      features/a.feature:19:16 Type: "Zinc" is not one of Current, Savings.
      row 2, column 1: Type: "Brass" is not one of Current, Savings.
      row 2, column 1: Type: "Tin" is not one of Current, Savings.
      """

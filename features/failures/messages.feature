Feature: A failure names the place, the cause and the remedy

  Scenario: A table that does not fit its class reports all its problems at once
    Given the file "features/accounts.feature"
      """
      Feature: Accounts
        Scenario: Opening
          When the user opens these accounts
            | Name      | Balanse | Type    | Opened |
            | Ada Okoye | 100.00  | Current | [tody] |
            | Bo Lind   | 250.00  | Savngs  |        |
      """
    When I run cucumber-js
    Then it fails, and says once
      """
      TableError: 3 problems in a table of AccountRow
      features/accounts.feature:4:21 Unknown column "Balanse". Did you mean "Balance"? Columns: Name, Type, Balance, Opened, Number.
      features/accounts.feature:5:41 Opened: Unknown expression [tody]. Did you mean [today]? For a plain bracket, write \[.
      features/accounts.feature:6:31 Type: "Savngs" is not one of Current, Savings. Did you mean "Savings"?
      """
    And the top stack frame is in "account-steps.ts"

  Scenario: Rows that differ are shown as a diff
    Given the file "features/accounts.feature"
      """
      Feature: Accounts
        Scenario: Checking
          Given today is 2026-03-09
          And these accounts
            | Name      | Balance | Opened     |
            | Ada Okoye | 100     |            |
            | Bo Lind   | 205     | 2026-03-02 |
            | Di Novak  | 12.5    |            |
          Then the bank has these accounts
            | Name      | Balance | Opened  |
            | Ada Okoye | 100.00  | [today] |
            | Bo Lind   | 250.00  | [past]  |
            | Cy Marsh  | 0       | [any]   |
      """
    When I run cucumber-js
    Then it fails, and says once
      """
      TableMismatchError: 1 row differs, 1 is missing, 1 is unexpected

             | Name      | Balance | Opened     |
        11   | Ada Okoye | 100.00  | [today]    |
        12 - | Bo Lind   | 250.00  | [past]     |
           + | Bo Lind   | 205.00  | 2026-03-02 |
                           ^^^^^^
        13 - | Cy Marsh  | 0       | [any]      |
           + | Di Novak  | 12.50   | 2026-03-09 |
        (- what the table says, + what was found)
      """
    And it fails with exactly these lines that give a place
      """
      features/accounts.feature:12:21 Balance: expected 250.00, got 205.00
      features/accounts.feature:13:7 Missing: no account is like this row
      """
    And the top stack frame is in "account-steps.ts"

  Scenario: A column whose type is not known is an error, never text
    Given the file "steps/steps.ts"
      """
      import { Column } from "cucumber-rows";
      import { mapperFor } from "cucumber-rows/tsflow";
      import { binding, given } from "cucumber-tsflow";

      class NoteRow {
        @Column() stars!: number | null;
      }

      @binding([mapperFor(NoteRow)])
      class Steps {
        @given("a note") note() {}
      }
      """
    And the file "features/notes.feature"
      """
      Feature: Notes
        Scenario: A note
          Given a note
      """
    When I run cucumber-js
    Then it fails, and says once
      """
      RowDefinitionError: NoteRow.stars: The column's type is not known. Name it: @Column(Number) stars for numbers, @Column(String) stars for text, and so on.
      """
    And the top stack frame is in "steps/steps.ts"

Feature: lint finds what is wrong with a table without running a step

  Scenario: A header, a cell of the Examples and an exclusion
    Given the file "features/a.feature"
      """
      Feature: A
        Scenario Outline: B
          Given these accounts
            | Nmae   | Type   |
            | <name> | <type> |
          Then the bank has no account like
            | Name | Number          |
            | Ada  | [recall number] |
          And the bank has no account like
            | Name |

          Examples:
            | name | type    |
            | Ada  | Current |
            | Bo   | Curent  |
      """
    When I run cucumber-rows lint
    Then it ends with the status 1, and says just
      """
      features/a.feature:4:9 Unknown column "Nmae". Did you mean "Name"? Columns: Name, Type, Balance, Opened, Number.
      features/a.feature:10:7 The table has headers but no rows, so it would check nothing. Add a row.
      features/a.feature:15:16 Type: "Curent" is not one of Current, Savings. Did you mean "Current"?
      3 problems. 2 tables checked, 1 not checked (1 that only a run can check).
      """

Feature: accept makes a table say what the system does

  Scenario: A cell changes, a row is added, and the checks stay
    Given the file "features/a.feature"
      """
      Feature: A
        Scenario: B
          Given these accounts
            | Name | Balance |
            | Ada  | 1250.5  |
            | Bo   | 7       |
          Then the bank has these accounts
            | Name | Balance | Opened  |
            # Her salary
            | Ada  | 1.00    | [today] |
      """
    When I run cucumber-rows accept --yes
    Then the file "features/a.feature" is now
      """
      Feature: A
        Scenario: B
          Given these accounts
            | Name | Balance |
            | Ada  | 1250.5  |
            | Bo   | 7       |
          Then the bank has these accounts
            | Name | Balance | Opened  |
            # Her salary
            | Ada  | 1250.50 | [today] |
            | Bo   | 7.00    | [today] |
      """

Feature: Loading accounts from a table

  AccountRow, in step_definitions/bank/account-row.ts, says what the columns are.
  The steps hand their tables to its mapper, and convert nothing themselves.

  Scenario: Each row becomes an account
    When the user opens these accounts
      | Name      | Type    | Balance  | Opened       |
      | Ada Okoye | Current | 100.00   | 2026-03-01   |
      | Bo Lind   | savings | 1,250.50 | 2 March 2026 |
    Then the bank has these accounts
      | Name      | Type    | Balance | Opened     |
      | Ada Okoye | Current | 100     | 2026-03-01 |
      | Bo Lind   | Savings | 1250.5  | 2026-03-02 |

  Scenario: A missing column or an empty cell gets its default
    When the user opens these accounts
      | Name      | Type    |
      | Ada Okoye |         |
      |           | Savings |
    Then the bank has these accounts
      | Name      | Type    | Balance |
      | Ada Okoye | Current | 0       |
      | Unnamed   | Savings | 0       |

  Scenario: The headers may run down the side
    When the user opens these accounts
      | Name    | Ada Okoye |
      | Balance | 100.00    |
    Then the bank has these accounts
      | Name      | Balance |
      | Ada Okoye | 100.00  |

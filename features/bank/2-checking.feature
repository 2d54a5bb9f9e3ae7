Feature: Checking accounts against a table

  The same row class checks. Defaults play no part: only what the table says is compared.

  Background:
    Given these accounts
      | Name      | Type    | Balance |
      | Ada Okoye | Current | 100.00  |
      | Bo Lind   | Savings | 250.00  |

  Scenario: Only the columns in the table are compared, and the rows may come in any order
    Then the bank has these accounts
      | Name      |
      | Bo Lind   |
      | Ada Okoye |

  Scenario: [any] leaves one cell unchecked
    Then the bank has these accounts
      | Name      | Balance |
      | [any]     | [any]   |
      | Ada Okoye | 100.00  |

  Scenario: A table may name some of the rows, or rows that must not exist
    Then the bank has these accounts among others
      | Name    | Type    |
      | Bo Lind | Savings |
    But the bank has no account like
      | Name      | Type    |
      | Ada Okoye | Savings |

Feature: Markers and expressions

  Markers such as [null] work in every column. Other brackets are expressions where a column has @Expression.

  Background:
    Given today is 9 March 2026

  Scenario: [today] is the default for Opened, and checks it too
    When the user opens these accounts
      | Name      |
      | Ada Okoye |
    Then the bank has these accounts
      | Name      | Opened  |
      | Ada Okoye | [today] |

  Scenario: [past] checks a date without naming it
    When the user opens these accounts
      | Name      | Opened       |
      | Ada Okoye | [3 days ago] |
      | Bo Lind   | [in 1 week]  |
    Then the bank has these accounts
      | Name      | Opened     |
      | Ada Okoye | [past]     |
      | Bo Lind   | 2026-03-16 |

  Scenario: [null] builds a null in spite of the default, and checks for one
    When the user opens these accounts
      | Name   | Balance |
      | [null] | 5       |
    Then the bank has these accounts
      | Name   | Balance |
      | [null] | 5       |
    And the bank has no account like
      | Name    |
      | Unnamed |

  Scenario: A number that the bank made up is remembered for later tables
    Given these accounts
      | Name      |
      | Ada Okoye |
      | Bo Lind   |
    And the bank has these accounts
      | Name      | Number                  |
      | Ada Okoye | [uuid]                  |
      | Bo Lind   | [remember Bo's account] |
    When the user deposits
      | Account               | Amount |
      | [recall Bo's account] | 20.00  |
    Then the bank has these accounts
      | Name      | Balance |
      | Ada Okoye | 0       |
      | Bo Lind   | 20.00   |

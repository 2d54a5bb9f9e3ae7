Feature: Orders

  Background:
    Given a context that no earlier attempt has used

  Scenario: a wrong cell
    Given a page with late orders
    Then the page lists
      | Id | Total   |
      | o1 | 1200.50 |
      | o2 | 9       |

  Scenario: late rows
    Given a page with late orders
    Then the page does not list
      | Id |
      | o3 |
    And the orders include
      | Id | Total |
      | o2 | 8     |
    And the page lists
      | Id | Total   |
      | o2 | 8       |
      | o1 | 1200.50 |

  Scenario: the page's locale
    Given a page with German orders
    Then the page lists, in German
      | Id | Total   |
      | o1 | 1200.50 |

  Scenario: 1,000 rows
    Given a page with many orders
    Then the page lists them all, after one look

  @retries:0
  Scenario: no await
    Given a page with orders
    Then nobody awaits
      | Id |
      | o3 |

  @retries:0
  Scenario: the test's time is up
    Given a page with orders
    And a second is left
    Then the page does not list
      | Id |
      | o2 |

  Scenario Outline: <check> on <page>
    Given a page with <page>
    Then <check> fails
      | Id | Total   |
      | o2 | <total> |

    Examples:
      | check                   | page          | total |
      | excluding               | orders        | 8     |
      | matching                | an error      | 8     |
      | excluding               | an error      | 8     |
      | excluding               | hidden orders | 9     |
      | excluding by tag        | hidden orders | 9     |
      | excluding               | two tables    | 9     |
      | excluding               | a spinner     | 9     |
      | excluding in a frame    | orders        | 9     |
      | excluding after closing | orders        | 9     |
      | excluding               | late orders   | x     |
      | a configured timeout    | orders        | 9     |
      | not matching            | orders        | 9     |
      | a wrong option          | orders        | 8     |
      | no mapper               | orders        | 8     |
      | no locator              | orders        | 8     |

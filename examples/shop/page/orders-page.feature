Feature: The page of orders

  Background:
    Given these products
      | SKU | Price     |
      | TEA | €4.35     |
      | URN | €1,250.00 |

  Scenario: There are no orders yet
    When the clerk opens the page
    Then the page lists
      | SKU | Total |

  Scenario: Orders arrive after the page has opened
    Given these orders
      | SKU | Quantity | Gift wrap |
      | TEA | 3        | no        |
      | URN | 1        | yes       |
    When the clerk opens the page
    Then the page lists
      | SKU | Total    | Gift wrap |
      | URN | [> 1000] | yes       |
      | TEA | 13.05    | no        |

  Scenario: A hidden order is not listed
    Given these orders
      | SKU |
      | TEA |
      | URN |
    When the clerk opens the page
    And the clerk hides the order of URN
    Then the page does not list
      | SKU |
      | URN |
    And the page lists
      | SKU | Quantity |
      | TEA | 1        |

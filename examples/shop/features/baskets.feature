Feature: Changing products, and buying several at once

  Background:
    Given these products
      | SKU | Name   | Price  | Tags         |
      | TEA | Sencha | €4.35  | green, loose |
      | POT | Teapot | €29.00 | glass        |

  Scenario: A patch says only what changes, and an empty cell clears
    When the product TEA is changed
      | Price | €5.00 |
      | Tags  |       |
    Then the catalogue has
      | SKU | Name   | Price  | Tags  |
      | TEA | Sencha | €5.00  |       |
      | POT | Teapot | €29.00 | glass |

  Scenario: A basket has lines
    When these baskets are checked out
      | Customer | SKU | Quantity |
      | Ada      | TEA | 3        |
      |          | POT |          |
      | Bo       | TEA | 1        |
    Then the customers have bought
      | Customer | SKU | Total  |
      | Bo       | TEA | €4.35  |
      | Ada      | POT | €29.00 |
      |          | TEA | €13.05 |

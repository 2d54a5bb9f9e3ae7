Feature: Ordering from the shop

  Background:
    Given these products
      | SKU | Name   | Price  | Tags         |
      | TEA | Sencha | €4.35  | green, loose |
      | POT | Teapot | €29.00 |              |

  Scenario: An order is answered as JSON and stored as a row
    When a customer orders
      | SKU | Quantity |
      | TEA | 3        |
    Then the response is a valid order like
      | Id     | [remember order] |
      | Total  | €13.05           |
      | Status | Placed           |
      | Placed | [now]            |
    And the database has these orders
      | Id             | SKU | Unit price | Total  | Gift wrap | Note   | Placed |
      | [recall order] | TEA | 4.35       | €13.05 | no        | [null] | [past] |

  Scenario: Orders are shipped a moment later
    When a customer orders
      | SKU  | POT           |
      | Note | It is a gift. |
    And a customer orders
      | SKU | TEA |
    Then the service soon lists
      | Id     | SKU | Note            | Status  |
      | [uuid] | TEA |                 | Shipped |
      | [uuid] | POT | [contains gift] | Shipped |

Feature: Calling the shop's API, with no row class

  Background:
    Given these products
      | SKU | Name   | Price  |
      | TEA | Sencha | €4.35  |
      | POT | Teapot | €29.00 |

  Scenario: A body is posted from a table, and the reply is checked by path
    When a client posts to /baskets
      | path              | value |
      | customer          | Ada   |
      | lines[0].sku      | TEA   |
      | lines[0].quantity | 3     |
      | lines[1].sku      | POT   |
      | lines[1].quantity | 1     |
      | lines[1].giftWrap | true  |
    Then the reply has
      | customer           | Ada    |
      | lines.length       | 2      |
      | lines[0].id        | [uuid] |
      | lines[0].total     | 13.05  |
      | lines[0].note      | null   |
      | lines[1].gift_wrap | true   |
      | lines[1].placed    | [now]  |
    And everything at /orders has
      | customer | quantity | placed |
      | Ada      | [> 0]    | [past] |

Feature: Every shape of table fails at its own cell

  Scenario: Children, variants, references and lookups, through injected mappers and typed arguments
    Given the file "steps/steps.ts"
      """
      import assert from "node:assert/strict";
      import { DataTable } from "@cucumber/cucumber";
      import { cellType, Children, Column, reference, RowMapper, variants } from "cucumber-rows";
      import { mapperFor, withModel, withModels } from "cucumber-rows/tsflow";
      import { binding, given, then } from "cucumber-tsflow";

      const asked: string[] = [];
      const product = cellType({
        name: "product",
        async parse(sku) {
          asked.push(sku);
          if (sku === "gin") throw new Error("It is not in the catalogue.");
          return sku.toUpperCase();
        },
      });
      class LineRow { @Column(product) sku!: string; @Column(Number) qty!: number; }
      class SaleRow {
        @Column(String) type!: string;
        @Column(String) id!: string;
        @Children(LineRow, { prefix: "", by: "id" }) lines!: LineRow[];
      }
      class RefundRow { @Column(String) type!: string; @Column(reference("id")) of!: SaleRow; }
      const Order = variants("type", { sale: SaleRow, refund: RefundRow });

      @binding([mapperFor(Order)])
      class Steps {
        private all: object[] = [];
        constructor(private orders: RowMapper<SaleRow | RefundRow>) {}

        @given("these orders") @withModels(Order)
        load(orders: (SaleRow | RefundRow)[]) {
          assert.deepEqual(asked.splice(0), ["tea", "pot"]);
          this.all = orders;
        }

        @given("one line, by callback") @withModel(LineRow)
        one(line: LineRow, done: (error?: unknown) => void) { done(line.sku === "CUP" ? undefined : line); }

        @then("the orders are")
        async check(table: DataTable) { this.orders.assertMatches(this.all, await this.orders.resolve(table)); }
      }
      """
    And the file "features/a.feature"
      """
      Feature: A
        Scenario: A wrong child
          Given these orders
            | Type   | Id | Sku | Qty | Of |
            | refund |    |     |     | o1 |
            | sale   | o1 | tea | 1   |    |
            |        |    | pot | 2   |    |
            |        |    | tea | 3   |    |
          And one line, by callback
            | Sku | Qty |
            | cup | 1   |
          Then the orders are
            | Type   | Id | Sku | Qty | Of |
            | sale   | o1 | tea | 3   |    |
            |        |    | tea | 1   |    |
            |        |    | pot | 5   |    |
            | refund |    |     |     | o1 |
        Scenario: All that is wrong with a table, in one run
          Given these orders
            | Type   | Id | Sku | Qty | Of |
            |        |    | tea | 1   |    |
            | sale   | o1 | gin | 1   |    |
            | refund | o1 |     |     |    |
            | slae   | o2 |     |     |    |
            | refund |    |     |     | o3 |
      """
    When I run cucumber-js
    Then it fails with exactly these lines that give a place
      """
      features/a.feature:16:29 Qty: expected 5, got 2
      features/a.feature:21:23 Sku: This is a child, but there is no parent for it to continue. Fill in Type, Id, Of.
      features/a.feature:22:23 Sku: "gin" is not a valid product: It is not in the catalogue.
      features/a.feature:23:9 Type: "refund" disagrees with "sale" in the first row that has Id "o1". Make them the same, or leave this one empty.
      features/a.feature:24:9 Type: "slae" is not one of sale, refund. Did you mean "sale"?
      features/a.feature:25:35 Of: No row of this table has "o3" in the column "Id". Did you mean "o1"? Add that row, or correct the cell. For a row of an earlier step, have that step remember its model as "o3", write [recall "o3"], and add @Expression() to the column.
      """
    And the top stack frame is in "steps/steps.ts"

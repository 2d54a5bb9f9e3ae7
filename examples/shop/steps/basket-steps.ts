import type { DataTable } from "@cucumber/cucumber";
import type { RowMapper } from "cucumber-rows";
import { builds, checks, mapperFor, patches } from "cucumber-rows/tsflow";
import { binding, then, when } from "cucumber-tsflow";
import { BasketRow, ProductRow } from "./rows";
import { request, shop } from "./shop";

@binding([mapperFor(BasketRow), mapperFor(ProductRow)])
export class BasketSteps {
  constructor(
    private readonly baskets: RowMapper<BasketRow>,
    private readonly products: RowMapper<ProductRow>,
  ) {}

  @when("the product {word} is changed")
  @patches(ProductRow)
  async change(sku: string, table: DataTable): Promise<void> {
    await request(`/products/${sku}`, {
      method: "PATCH",
      body: JSON.stringify(this.products.toPatch(table)),
    });
  }

  @then("the catalogue has")
  @checks(ProductRow)
  async checkProducts(table: DataTable): Promise<void> {
    this.products.assertMatches((await shop.database.query("select * from products")).rows, table);
  }

  @when("these baskets are checked out")
  @builds(BasketRow)
  async checkOut(table: DataTable): Promise<void> {
    for (const basket of this.baskets.toModels(table)) {
      await request("/baskets", { method: "POST", body: JSON.stringify(basket) });
    }
  }

  @then("the customers have bought")
  @checks(BasketRow)
  async checkBaskets(table: DataTable): Promise<void> {
    this.baskets.assertMatches((await request("/baskets")) as object[], table);
  }
}

import type { DataTable } from "@cucumber/cucumber";
import type { RowMapper } from "cucumber-rows";
import { checks, mapperFor, withModel, withModels } from "cucumber-rows/tsflow";
import { binding, given, then, when } from "cucumber-tsflow";
import { z } from "zod";
import { OrderRow, ProductRow } from "./rows";
import { request, shop } from "./shop";

/** What the service promises of every order. The tables then say what is special about each. */
const Order: z.ZodType<object> = z.strictObject({
  id: z.uuid(),
  sku: z.string(),
  quantity: z.int().positive(),
  total: z.string().regex(/^\d+\.\d\d$/),
  unit_price: z.string(),
  gift_wrap: z.boolean(),
  customer: z.string().nullable(),
  note: z.string().nullable(),
  status: z.enum(["placed", "shipped"]),
  placed: z.iso.datetime(),
});

@binding([mapperFor(OrderRow)])
export class OrderSteps {
  private response: unknown;

  constructor(private readonly orders: RowMapper<OrderRow>) {}

  @given("these products")
  @withModels(ProductRow)
  async stock(products: ProductRow[]): Promise<void> {
    await shop.stock(products);
  }

  @when("a customer orders")
  @withModel(OrderRow)
  async order(order: OrderRow): Promise<void> {
    this.response = await request("/orders", { method: "POST", body: JSON.stringify(order) });
  }

  @then("the response is a valid order like")
  @checks(OrderRow)
  checkResponse(table: DataTable): void {
    this.orders.assertMatches(Order.parse(this.response), table);
  }

  @then("the database has these orders")
  @checks(OrderRow)
  async checkDatabase(table: DataTable): Promise<void> {
    this.orders.assertMatches((await shop.database.query("select * from orders")).rows, table);
  }

  @then("the service soon lists")
  @checks(OrderRow)
  async checkSoon(table: DataTable): Promise<void> {
    await this.orders.assertEventually(() => request("/orders"), table, { timeout: 4000 });
  }
}

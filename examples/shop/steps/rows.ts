import { Children, Column, decimal, Default, Expression, integer, list, oneOf, Row } from "cucumber-rows";
import type { Decimal } from "decimal.js";

@Expression()
export class ProductRow {
  @Column(String) @Default("SKU-[sequence]") sku!: string;
  @Column(String) @Default("Something") name!: string;
  @Column(decimal()) price!: Decimal;
  @Column(list(String)) @Default([]) tags!: string[];
}

/** Places orders, and checks them as JSON, as SQL rows and on the page. The database has `unit_price`, and gives it as text. */
@Row({ naming: "snake_case", coerce: true })
@Expression()
export class OrderRow {
  @Column({ type: String, optional: true }) id?: string;
  @Column(String) sku!: string;
  @Column(integer()) @Default(1) quantity!: number;
  @Column(String) @Default(null) note!: string | null;
  @Column(Boolean) @Default(false) giftWrap!: boolean;
  @Column({ type: Number, optional: true }) unitPrice?: number;
  @Column({ type: decimal(), optional: true }) total?: Decimal;
  @Column({ type: oneOf(["placed", "shipped"]), optional: true }) status?: "placed" | "shipped";
  @Column({ type: Date, optional: true }) placed?: Date;
}

/** A row with an empty customer is another line of the basket above. */
export class BasketRow {
  @Column(String) customer!: string;
  @Children(OrderRow, { prefix: "" }) lines!: OrderRow[];
}

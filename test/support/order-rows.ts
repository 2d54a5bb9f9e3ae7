import { Column, Expression, isoDate, json, list, Row, RowMapper } from "cucumber-rows";

@Row({ naming: "snake_case", coerce: true })
@Expression()
class OrderRow {
  @Column(BigInt) orderId!: bigint;
  @Column(Number) itemCount!: number;
  @Column(Number) netTotal!: number;
  @Column(Boolean) isPaid!: boolean;
  @Column(Date) placedAt!: Date;
  @Column(isoDate()) dueOn!: string;
  @Column(list(Number)) boxSizes!: number[];
  @Column(json()) extraData!: unknown;
  @Column(String) zipCode!: string;
}

/** Orders as a database gives them, checked against German tables. */
export const orders: RowMapper<OrderRow> = new RowMapper(OrderRow, { locale: "de" });

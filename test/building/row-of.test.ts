import { Exclude, Expose, Transform, Type } from "class-transformer";
import { cellType, Column, decimal, json, list, Nested, RowMapper, RowOf } from "cucumber-rows";
import { Decimal } from "decimal.js";

class Money {
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  static from(text: string) {
    return new Money(Number(text));
  }
}
const pairs = cellType({ name: "pairs", parse: (text) => new Map([[text, new Money(1)]]) });

test("the model's own decorators apply", () => {
  class Address {
    @Transform(({ value }) => value.toUpperCase()) city!: string;
    zip!: string;
  }
  class Customer {
    @Expose({ name: "full_name" }) name!: string;
    @Type(() => Address) address!: Address;
    @Exclude() secret?: string;
    @Expose() @Transform(({ obj }) => obj.full_name[0]) initial!: string;
    active!: boolean;
    level = "basic";
  }
  class AddressRow {
    @Column() city!: string;
  }
  class CustomerRow extends RowOf(Customer) {
    @Column("Name") full_name!: string;
    @Nested(AddressRow) address!: AddressRow;
    @Column({ path: "address.zip" }) zip!: string;
    @Column() secret!: string;
    @Column() active!: boolean;
    @Column({ optional: true }) level?: string;
  }
  const customer = new RowMapper(CustomerRow).toModel(
    "| Name | Address City | Zip | Secret | Active |\n| Ada | Oslo | 0150 | x | false |",
  );
  expect(customer).toBeInstanceOf(Customer);
  expect(customer.address).toBeInstanceOf(Address);
  expect(customer).toEqual({
    name: "Ada",
    initial: "A",
    address: { city: "OSLO", zip: "0150" },
    active: false,
    level: "basic",
  });
});

class Plain {
  amount!: Decimal;
  price!: Money;
  byName!: Map<string, Money>;
  prices!: Money[];
  data: unknown;
  @Transform(({ value, obj }) => value.plus(obj.amount.toString())) total!: Decimal;
}
class Typed extends Plain {
  @Type(() => Decimal) override amount: Decimal = undefined as never;
  @Type(() => Money) override price: Money = undefined as never;
  @Type(() => Money) override byName: Map<string, Money> = undefined as never;
  @Type(() => Money) override prices: Money[] = [];
}

test.each([Plain, Typed])("parsed values reach %p intact", (model) => {
  class ValuesRow extends RowOf(model) {
    @Column(decimal()) amount!: Decimal;
    @Column() price!: Money;
    @Column(pairs) byName!: Map<string, Money>;
    @Column(list(Money)) prices!: Money[];
    @Column(json()) data: unknown;
    @Column(decimal()) total!: Decimal;
  }
  const [row] = new RowMapper(ValuesRow).toRows(`
    | Amount | Price | By Name | Prices | Data                          | Total |
    | 0.1    | 5     | a       | 6, 7   | {"constructor": 1, "a": [2]} | 0.2   |`);
  const made = row.toModel();
  expect(made).toBeInstanceOf(model);
  expect(made.amount).toBe(row.amount);
  expect(made.price).toBe(row.price);
  expect(made.byName).toBe(row.byName);
  expect(made.prices[1]).toBe(row.prices[1]);
  expect(made.data).toEqual({ constructor: 1, a: [2] });
  expect(made.total.toString()).toBe("0.3");
});

test("a nested model is transformed once", () => {
  class Line {
    @Expose() @Transform(({ value }) => value * 100) cents!: number;
  }
  class Order {
    @Type(() => Line) line!: Line;
  }
  class LineRow extends RowOf(Line) {
    @Column() cents!: number;
  }
  class OrderRow extends RowOf(Order) {
    @Nested(LineRow) line!: Line;
  }
  expect(new RowMapper(OrderRow).toModel("| Line Cents | 2 |").line.cents).toBe(200);
});

test("two columns cannot fill one place", () => {
  class ClashRow extends RowOf(Plain) {
    @Column({ path: "data" }) a!: string;
    @Column({ path: "data.b" }) b!: string;
  }
  expect(() => new RowMapper(ClashRow).toModel("| A | B |\n| 1 | 2 |")).toThrow(
    'Two columns would both set "data"',
  );
});

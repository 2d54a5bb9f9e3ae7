import { Column, Default, Expression, Nested, Row, RowDefinitionError, RowMapper } from "cucumber-rows";
import { frozenAt, problemsOf } from "../../support/helpers";

@Row({ locale: "de" })
class GeoRow {
  @Column() @Default(0) lat!: number;
  toModel() {
    return { lat: this.lat, isModel: true };
  }
}
class AddressRow {
  @Column({ aliases: ["Town", /^place$/i] }) city!: string;
  @Column() @Default("NO") country!: string;
  @Nested(GeoRow, { optional: true }) geo?: { lat: number; isModel: boolean };
}
class CustomerRow {
  @Column() @Default("Ada") name!: string;
  @Nested(AddressRow) address!: AddressRow;
  @Nested(AddressRow, { prefix: "Ship to", optional: true }) @Expression() shipping?: AddressRow;
}
const customers = new RowMapper(CustomerRow, { context: frozenAt("2026-03-01Z") });

test.each(["Address.City", "Address City", "address_city", "addressCity", "Address Town", "Address.Place"])(
  "%s fills a nested row",
  (header) => {
    const table = [[header], ["Oslo"]];
    expect(customers.toModel(table)).toEqual({ name: "Ada", address: { city: "Oslo", country: "NO" } });
    expect(
      ["Oslo", "Rome"].map((city) => customers.compare({ address: { city, country: "IT" } }, table).ok),
    ).toEqual([true, false]);
  },
);

test("nested rows become their models at any depth, with their own options and the outer expressions", () => {
  const table = "| Address City | Ship to City | Ship to.Geo.Lat |\n| [today] | [today] | 1.500 |";
  const customer = customers.toModel(table);
  expect([customer.address.city, customer.shipping?.city]).toEqual(["[today]", "2026-03-01"]);
  expect(customer.shipping?.geo).toEqual({ lat: 1500, isModel: true });
  customers.assertMatches(customer, table);
});

test("an optional one is left out where none of its cells is filled", () => {
  const rows = customers.toModels("| Address City | Ship to City |\n| a | |\n| a | [absent] |\n| a | b |");
  expect(rows.map((row) => "shipping" in row)).toEqual([false, false, true]);
});

test("a required column is named with its prefix", () => {
  expect(
    problemsOf(() => customers.toModels("| Ship to Country |\n| SE |")).map(({ header }) => header),
  ).toEqual(["Address.City", "Ship to.City"]);
});

test("a nested row may have a default, and may be flattened", () => {
  class SiteRow {
    @Nested(AddressRow, { prefix: "" }) @Default({ city: "Rome", country: "IT" }) address!: AddressRow;
  }
  expect(
    new RowMapper(SiteRow).toModels("| City |\n| Oslo |\n| |").map(({ address }) => address.country),
  ).toEqual(["NO", "IT"]);
});

test("a nested model that is null is reported as such", () => {
  expect(() => customers.assertMatches({ address: null }, "| Address City |\n| Oslo |")).toThrow(
    "expected Oslo, but the customer's address is null",
  );
});

test("a class that nests itself is an error", () => {
  class NodeRow {
    @Nested(NodeRow) next!: unknown;
  }
  class ARow {
    b: unknown;
  }
  class BRow {
    @Nested(ARow) a: unknown;
  }
  Nested(BRow)(ARow.prototype, "b");
  expect(() => new RowMapper(NodeRow)).toThrow(RowDefinitionError);
  expect(() => new RowMapper(NodeRow)).toThrow("nests itself");
  expect(() => new RowMapper(ARow)).toThrow("ARow nests itself (ARow > BRow > ARow)");
});

test("path and read say where the value to check is", () => {
  class OrderRow {
    @Column({ path: "customer.name" }) customer!: string;
    @Column({ read: (order: { lines: unknown[] }) => order.lines.length, optional: true }) lines?: number;
  }
  const orders = new RowMapper(OrderRow);
  const order = { customer: { name: "Ada" }, lines: [1, 2] };
  orders.assertMatches(order, "| Customer | Lines |\n| Ada | 2 |");
  expect(() => orders.assertMatches(order, "| Customer | Lines |\n| Bo | 3 |")).toThrow(
    /expected Bo, got Ada\n.*expected 3, got 2/,
  );
  orders.assertMatches(orders.toModels("| Customer | Ada |"), "| Customer | Ada |");
});

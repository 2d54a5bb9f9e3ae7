import {
  cellType,
  Children,
  Column,
  decimal,
  duration,
  epoch,
  integer,
  json,
  list,
  Nested,
  oneOf,
  percent,
  reference,
  Rest,
  Row,
  RowDefinitionError,
  RowMapper,
  time,
  uuid,
} from "cucumber-rows";
import { column, messagesOf } from "../../support/helpers";
import { orders } from "../../support/order-rows";

describe("naming", () => {
  class HomeRow {
    @Column(String) postCode!: string;
  }
  class LineRow {
    @Column(Number) unitPrice!: number;
  }
  class UserRow {
    @Column(String) userID!: string;
    @Column({ type: String, path: "lastName" }) familyName!: string;
    @Column(reference("userID")) reportsTo!: unknown;
    @Nested(HomeRow) homeAddress!: HomeRow;
    @Rest(Number, { pattern: /^q/ }) salesByQuarter!: Record<string, number>;
    @Children(LineRow, { prefix: "" }) orderLines!: LineRow[];
  }
  const table = [
    ["User ID", "Family Name", "Reports To", "Home Address.Post Code", "qOne", "Unit Price"],
    ["u1", "Ng", "u2", "0150", "5", "9"],
  ];

  test.each([
    [
      "snake_case",
      ["user_id", "reports_to", "home_address", "post_code", "sales_by_quarter", "order_lines", "unit_price"],
    ],
    [
      "kebab-case",
      ["user-id", "reports-to", "home-address", "post-code", "sales-by-quarter", "order-lines", "unit-price"],
    ],
    [
      "PascalCase",
      ["UserID", "ReportsTo", "HomeAddress", "PostCode", "SalesByQuarter", "OrderLines", "UnitPrice"],
    ],
    [
      (name: string) => `_${name}`,
      ["_userID", "_reportsTo", "_homeAddress", "_postCode", "_salesByQuarter", "_orderLines", "_unitPrice"],
    ],
  ] as const)(
    "%s renames all but a path and the keys of open columns",
    (naming, [id, boss, home, code, sales, lines, price]) => {
      const users = new RowMapper(UserRow, { naming });
      const user = {
        [id]: "u1",
        lastName: "Ng",
        [boss]: { [id]: "u2" },
        [home]: { [code]: "0150" },
        [sales]: { qOne: 5 },
        [lines]: [{ [price]: 9 }],
      };
      expect(users.compare([user], table).ok).toBe(true);
      expect(users.compare([user], table, { mode: "excludes" }).ok).toBe(false);
      expect(users.compare([{ ...user, [boss]: { [id]: "u3" } }], table).ok).toBe(false);
      expect(users.toTable([user], table[0]).split("\n")[1].split(/[ |]+/).slice(1, -1)).toEqual(table[1]);
    },
  );

  test.each([
    ["userIDs", "user_ids"],
    ["imageURLsByHost", "image_urls_by_host"],
    ["publicAPIs", "public_apis"],
    ["theURLIsValid", "the_url_is_valid"],
    ["lastHTTPStatus", "last_http_status"],
  ])("calls %s %s", (property, name) => {
    class OneRow {}
    Column(String)(OneRow.prototype, property as never);
    const mapper = new RowMapper(OneRow, { naming: "snake_case" });
    expect(mapper.compare([{ [name]: "a" }], [[property], ["a"]]).ok).toBe(true);
  });

  test("is not advised where it is set", () => {
    const homes = new RowMapper(HomeRow, { naming: "snake_case" });
    const rows = [{ post_code: "2" }, { postCode: "1" }];
    expect(messagesOf(() => homes.assertExcludes(rows, "| Post Code |\n| 1 |"))[0]).toContain(
      "change the option naming",
    );
  });

  test("leaves building alone", () => {
    expect(new RowMapper(HomeRow, { naming: "snake_case" }).toModel("| Post Code | 1 |")).toEqual({
      postCode: "1",
    });
  });

  test("of a nested class names its own properties, and not the one that holds it", () => {
    @Row({ naming: "snake_case" })
    class InnerRow extends HomeRow {}
    class OuterRow {
      @Nested(InnerRow) homeAddress!: InnerRow;
    }
    const table = "| Home Address.Post Code |\n| 1 |";
    expect(new RowMapper(OuterRow).compare([{ homeAddress: { post_code: "1" } }], table).ok).toBe(true);
  });

  test("that is wrong, or missing, cannot pass an exclusion", () => {
    const homes = new RowMapper(HomeRow);
    for (const [naming, row] of [
      [undefined, { post_code: "1" }],
      ["snake_case", { postCode: "1" }],
    ] as const) {
      expect(messagesOf(() => homes.assertExcludes([row], "| Post Code |\n| 1 |", { naming }))[0]).toContain(
        "the option naming",
      );
    }
  });

  test("must be a known style, or give a name", () => {
    expect(() => new RowMapper(HomeRow, { naming: "snake" as any })).toThrow('"snake_case"');
    const homes = new RowMapper(HomeRow, { naming: (() => undefined) as any });
    expect(() => homes.assertMatches([{}], "| Post Code |\n| 1 |")).toThrow(RowDefinitionError);
  });
});

describe("coerce", () => {
  enum Level {
    Low = 1,
    High = 2,
  }
  const cents = cellType({ name: "cents", parse: (text) => Math.round(Number(text) * 100) });
  const verdicts = (type: unknown, cell: string, value: unknown, coerce = true) => {
    const { matches } = column(type, { coerce, locale: "de", expressions: [] });
    return [matches(cell, value), matches(`[not ${cell}]`, value)];
  };

  test.each<[unknown, string, unknown, unknown]>([
    [Number, "1,5", "1.500", "1500"],
    [Number, "5", 5n, 6n],
    [integer(), "5", "5.00", "5.5"],
    [BigInt, "5", 5, 6],
    [BigInt, "9007199254740993", "9007199254740993", "9007199254740992"],
    [percent(), "15%", "0.15", "15"],
    [duration(), "90s", "00:01:30", "1h"],
    [Boolean, "ja", 1, 0],
    [Boolean, "nein", 0n, 1n],
    [Boolean, "ja", "on", "0"],
    [Boolean, "ja", "t", "f"],
    [list(Boolean), "ja", "{t}", "{f}"],
    [oneOf(Level), "High", "2", 1n],
    [oneOf(["on_hold", "open"]), "on_hold", "ON HOLD", "OPEN"],
    [epoch("seconds"), "2024-03-01", "1709290000", 1609290000n],
    [json(), "5", "5", "6"],
    [cents, "1.5", "1.50", "2"],
  ])("reads the column's type (%#)", (type, cell, same, other) => {
    expect(verdicts(type, cell, same)).toEqual([true, false]);
    expect(verdicts(type, cell, other)).toEqual([false, true]);
    expect(verdicts(type, cell, same, false)[0]).toBe(false);
  });

  test.each<[unknown, string, unknown]>([
    [Number, "5", "five"],
    [Number, "9007199254740992", 9007199254740993n],
    [Number, "0,1", "0.10000000000000000001"],
    [Number, "1500", "1,500"],
    [Number, "0", ""],
    [BigInt, "9007199254740992", 2 ** 53],
    [Boolean, "ja", 2],
    [Boolean, "ja", "ja"],
    [Date, "2024-02-01", "01/02/2024"],
    [Date, "[today]", "[today]"],
    [String, "5", 5],
    [decimal(), "5", "[any]"],
    [time(), "10:00", "ten"],
    [uuid(), "123e4567-e89b-12d3-a456-426614174000", "123e4567"],
  ])("says neither of what it cannot be sure of (%#)", (type, cell, value) => {
    expect(verdicts(type, cell, value)).toEqual([false, false]);
  });

  test.each([[["1", 2n]], ["1, 2"], ["[1, 2]"], ['["1","2"]'], ["{1,2}"], [new Set(["2", "1"])]])(
    "reads the items of %p",
    (value) => {
      const { matches } = column(list(Number), { coerce: true });
      expect([matches("1, 2", value), matches("1, 3", value)]).toEqual([true, false]);
    },
  );

  test.each<[unknown, string, unknown[], string]>([
    [Number, "9007199254740992", [1, 9007199254740993n], "would lose digits"],
    [Boolean, "yes", [false, 2], "coerce cannot convert it"],
  ])("is not advised where it is set (%#)", (type, cell, values, words) => {
    const { mapper, table } = column(type, { coerce: true });
    const rows = values.map((value) => ({ value }));
    expect(messagesOf(() => mapper.assertExcludes(rows, table(cell)))[0]).toContain(words);
  });

  test("reads the quotes and nulls of a Postgres array, and no markers", () => {
    const { matches } = column(list(String), { coerce: true });
    expect(matches('"a, b", [null], "NULL", c d', '{"a, b",NULL,"NULL","c d"}')).toBe(true);
    expect([matches("[empty]", "{}"), matches("[empty]", "[]"), matches("[empty]", "")]).toEqual([
      true,
      true,
      true,
    ]);
    expect([matches("a, [null]", "a, [null]"), matches("[null]", "[null]")]).toEqual([false, false]);
  });

  test("takes a foreign key for the row that it names", () => {
    class PersonRow {
      @Column(Number) id!: number;
      @Column(reference("id")) boss!: unknown;
    }
    const people = new RowMapper(PersonRow, { coerce: true });
    const ok = (boss: unknown) => people.compare([{ boss }], "| Boss |\n| 7 |").ok;
    expect([ok("7"), ok(7n), ok({ id: "7" }), ok(8), ok(null)]).toEqual([true, true, true, false, false]);
  });

  test("remembers and writes the converted value, and leaves the row as it was", () => {
    const row = Object.freeze({ net_total: "1.50", is_paid: 1 });
    expect(orders.toTable([row], ["Net Total", "Is Paid"])).toMatch(/\| 1,5 +\| true +\|/);
    expect(orders.find([row], "| Net Total |\n| [remember total] |")).toBe(row);
    expect(orders.compare([{ net_total: 1.5 }], "| Net Total |\n| [recall total] |").ok).toBe(true);
  });
});

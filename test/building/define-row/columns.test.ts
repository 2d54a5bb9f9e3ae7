import {
  cellType,
  Children,
  Column,
  defineCellType,
  defineRow,
  expression,
  integer,
  list,
  Nested,
  oneOf,
  reference,
  RowDefinitionError,
  RowMapper,
  textRows,
  variants,
} from "cucumber-rows";
import * as v from "valibot";
import { z } from "zod";
import { type } from "../../support/arktype";
import { frozenAt, messagesOf, mismatchOf, outcomeOf, thrownBy } from "../../support/helpers";

const define = defineRow as (columns: any, options?: any) => new () => any;
const mapperOf = (columns: any, options?: any) => new RowMapper<any>(define(columns, options)) as any;

const AddressRow = defineRow({ cityName: String, zip: { type: String, optional: true } });
const LineRow = defineRow({ sku: String, unitCount: { type: integer(), default: 1 } });
const OrderRow = defineRow({
  orderId: { type: String, header: "Id" },
  note: { type: String, optional: true },
  opened: { type: Date, expressions: true, default: "[today]" },
  label: { type: String, default: (row) => `#${row.orderId}` },
  home: { nested: AddressRow },
  lines: { children: LineRow, prefix: "", by: "orderId" },
  extra: { rest: Number, pattern: /^x-/ },
});
const orderTable = `
  | Id | Note | Home.City Name | Sku | Unit Count | x-a |
  | o1 |      | Oslo           | tea | 2          | 5   |
  | o1 |      |                | pot | 1          |     |`;

describe("models", () => {
  test("are plain objects at every depth, with no key for what is left out", () => {
    const orders = new RowMapper(OrderRow, { context: frozenAt("2026-03-09T10:00Z") });
    expect(orders.toModels(orderTable)).toStrictEqual([
      {
        orderId: "o1",
        opened: new Date("2026-03-09"),
        label: "#o1",
        home: { cityName: "Oslo" },
        lines: [
          { sku: "tea", unitCount: 2 },
          { sku: "pot", unitCount: 1 },
        ],
        extra: { "x-a": 5 },
      },
    ]);
    expect(Object.getPrototypeOf(orders.toModel(orderTable))).toBe(Object.prototype);
  });

  test.each([undefined, "snake_case", "PascalCase"] as const)(
    "match their own table, with naming %s",
    (naming) => {
      const orders = new RowMapper(OrderRow, { naming });
      const models = orders.toModels(orderTable);
      expect(outcomeOf(() => orders.assertMatches(models, orderTable))).toBe("pass");
      expect(outcomeOf(() => orders.assertMatches(models, orders.toTable(models)))).toBe("pass");
      expect(outcomeOf(() => orders.assertMatches(models, orderTable.replace("Oslo", "Rome")))).toBe(
        "mismatch",
      );
      expect(outcomeOf(() => orders.assertExcludes(models, "| Home.City Name |\n| Oslo |"))).toBe("mismatch");
    },
  );

  test("match where only a nested class has a naming", () => {
    const mapper = mapperOf({ home: { nested: defineRow({ cityName: String }, { naming: "snake_case" }) } });
    const table = "| Home.City Name |\n| Oslo |";
    expect(mapper.compare(mapper.toModels(table), table).ok).toBe(true);
  });

  test("have each value at its path", () => {
    const mapper = mapperOf({
      id: Number,
      city: { type: String, path: "address.city" },
      first: { type: String, path: "lines[0].sku", optional: true },
    });
    const table = "| Id | City | First |\n| 1 | Oslo | tea |\n| 2 | Rome | |";
    const models = mapper.toModels(table);
    expect(models).toStrictEqual([
      { id: 1, address: { city: "Oslo" }, lines: [{ sku: "tea" }] },
      { id: 2, address: { city: "Rome" } },
    ]);
    expect(mapper.compare(models, table).ok).toBe(true);
  });

  test("come from toModel, which is given a plain row", () => {
    const mapper = mapperOf({ size: Number }, { toModel: (row: object) => [row] });
    expect(mapper.toModel("| Size | 2 |")).toStrictEqual([{ size: 2 }]);
  });

  test("of a subclass are its instances", () => {
    class FullAddressRow extends AddressRow {
      @Column(Number) floor!: number;
    }
    const model = new RowMapper(FullAddressRow).toModel("| City Name | Floor |\n| Oslo | 2 |");
    expect([model instanceof FullAddressRow, { ...model }]).toEqual([true, { cityName: "Oslo", floor: 2 }]);
  });
});

test("it stands in decorators, variants, references, patches and text", () => {
  class HolderRow {
    @Nested(AddressRow) home!: { cityName: string };
    @Children(LineRow) lines!: { sku: string }[];
  }
  expect({
    ...new RowMapper(HolderRow).toModel("| Home City Name | Lines Sku |\n| Oslo | tea |"),
  }).toStrictEqual({
    home: { cityName: "Oslo" },
    lines: [{ sku: "tea", unitCount: 1 }],
  });
  const kinds = variants("kind", {
    a: defineRow({ kind: oneOf(["a"]), size: Number }),
    b: defineRow({ kind: oneOf(["b"]) }),
  });
  expect(new RowMapper(kinds).toModels("| Kind | Size |\n| a | 1 |\n| b | |")).toStrictEqual([
    { kind: "a", size: 1 },
    { kind: "b" },
  ]);
  const staff = mapperOf(
    { fullName: String, boss: { type: reference("fullName"), optional: true } },
    { naming: "snake_case" },
  );
  const table = "| Full Name | Boss |\n| Bo | Ada |\n| Ada | |";
  const [bo, ada] = staff.toModels(table);
  expect([bo.boss === ada, staff.compare([bo, ada], table).ok]).toEqual([true, true]);
  const lines = new RowMapper(LineRow);
  expect(lines.apply(lines.build({ sku: "tea" }), "| Unit Count | 3 |")).toStrictEqual({
    sku: "tea",
    unitCount: 3,
  });
  expect(
    lines.compare(
      textRows([
        ["Sku", "Unit Count"],
        ["tea", "3"],
      ]),
      "| Unit Count |\n| 3 |",
    ).ok,
  ).toBe(true);
});

test("it takes the options of a row, own expressions and secrets", () => {
  const answer = expression("answer", { value: () => 42 });
  const mapper = mapperOf(
    { a: Number, b: { type: Number, expressions: [answer] }, pin: { type: String, secret: true } },
    { name: "sum", locale: "de", schema: z.object({ a: z.number().max(2, "Too big") }) },
  );
  expect(mapper.toModel("| A | B | Pin |\n| 1,5 | [answer] | x |")).toStrictEqual({
    a: 1.5,
    b: 42,
    pin: "x",
  });
  expect(thrownBy(() => mapper.toModel("| A | B | Pin |\n| 3 | 1 | x |")).message).toMatch(
    /table of sum[^]*Too big/,
  );
  expect(mismatchOf(() => mapper.assertMatches({ pin: "4711" }, "| Pin | 1234 |")).message).not.toMatch(
    /4711|1234/,
  );
  expect(AddressRow.name).toBe("Row");
});

test("a cell type may be defined after the row", () => {
  class Coin {
    constructor(readonly face: string) {}
  }
  const CoinRow = defineRow({ coin: Coin });
  defineCellType(Coin, cellType({ name: "coin", parse: (text) => new Coin(text) }));
  expect(new RowMapper(CoinRow).toModel("| Coin | head |")).toStrictEqual({ coin: new Coin("head") });
});

test.each<[unknown, string, object?]>([
  [
    { a: { type: Number, optinal: true } },
    'Row.a: a column has no option "optinal". Did you mean "optional"?',
  ],
  [{ a: { nested: LineRow, by: "x" } }, 'Row.a: a nested row has no option "by".'],
  [{ a: { type: Number, nested: LineRow } }, "Row.a: It has both type and nested. Keep one of them."],
  [{ a: { tpye: Number } }, 'none of the options type, nested, children and rest. Did you mean "type"?'],
  [{ a: { city: String } }, "write { nested: defineRow({ ... }) }"],
  [{ a: [String] }, "For a list, write list(String)."],
  [{ a: undefined }, "Row.a: undefined is no column."],
  [{ a: { type: undefined } }, 'Row.a: The option "type" is undefined.'],
  [{ a: { children: undefined } }, "an import cycle"],
  [{ a: { nested: { city: String } } }, "defineRow(columns)"],
  [{ a: { type: String, expressions: ["x"] } }, 'Row.a: "x" is not an expression.'],
  [{ a: { type: String, path: "a.__proto__" } }, 'The option "path" of a column'],
  [{ ["__proto__"]: String }, 'A column cannot be named "__proto__".'],
  [{ __proto__: String, a: String }, "No column can be named __proto__."],
  [{ toModel: String }, 'A column cannot be named "toModel".'],
  [{ [Symbol("a")]: String }, "a symbol"],
  [{}, "no columns"],
  [null, "The first argument of defineRow() is null."],
  [{ a: String }, 'defineRow() has no option "local". Did you mean "locale"?', { local: "de" }],
])("wrong columns are refused at once: %#", (...[columns, message, options]) => {
  const error = thrownBy(() => define(columns, options));
  expect(error).toBeInstanceOf(RowDefinitionError);
  expect(error.message).toContain(message);
  expect(error.stack.split("\n")[1]).toContain("columns.test.ts");
});

describe("a remedy speaks of options, and works", () => {
  const Kinds = variants("k", { a: defineRow({ k: oneOf(["a"]) }) });
  const build = (table: string) => (mapper: any) => mapper.toModels(table);
  const exclude = (table: string) => (mapper: any) => mapper.assertExcludes([{ a: "x" }], table);
  const EXPRESSIONS = "add expressions: true to the column";

  test.each<[string, object, (mapper: any) => unknown, object]>([
    [EXPRESSIONS, { type: Date }, build("| A |\n| [today] |"), { expressions: true }],
    [
      EXPRESSIONS,
      { type: list(String) },
      (mapper) => mapper.toMatchers("| A |\n| [contains a, b] |"),
      { expressions: true },
    ],
    ["a default or optional: true", { type: Number }, build("| B |\n| x |"), { default: 1 }],
    ["a default or optional: true", { type: Number }, build("| A | B |\n| | x |"), { optional: true }],
    ["a default or optional: true", { type: Number }, (mapper) => mapper.build(), { optional: true }],
    ["a default or optional: true", { nested: Kinds }, build("| B |\n| x |"), { optional: true }],
    ["add a pattern beside rest", { rest: String }, build("| Bannana | B |\n| x | y |"), { pattern: /nn/ }],
    ["Write: a: { type: integer() }.", { type: integer }, build("| A | 1 |"), { type: integer() }],
    ["a: { type: list(Number) } for numbers", { type: Array }, build("| A | 1 |"), { type: list(Number) }],
    ["Name a column that has a type", { children: LineRow, by: "c" }, build("| B | x |"), { by: "b" }],
    [
      "Name a column that has a type",
      { type: reference("c") },
      build("| A | B |\n| [null] | x |"),
      { type: reference("b") },
    ],
  ])("%s: %#", (remedy, a, use, change) => {
    const text = { type: String, optional: true };
    const { message } = thrownBy(() => use(mapperOf({ a, b: text, banana: text })));
    expect(message).toContain(remedy);
    expect(message).not.toMatch(/@|compiler/);
    use(mapperOf({ a: { ...a, ...change }, b: text, banana: text }));
  });

  test("in a doubt", () => {
    expect(messagesOf(() => exclude("| A |\n| [starts with x] |")(mapperOf({ a: String })))[0]).toContain(
      EXPRESSIONS,
    );
  });

  test("for a row class as a type", () => {
    expect(() => mapperOf({ a: LineRow })).toThrow(
      "write { nested: ... } or { children: ... } for a row class",
    );
  });

  test("but of decorators in a subclass that has some", () => {
    class SubRow extends AddressRow {
      @Column(Date) day!: Date;
    }
    expect(() => new RowMapper(SubRow).toModel("| Day | [today] |")).toThrow(
      "add @Expression() to the column",
    );
  });
});

test.each([
  ["a plain object", { a: String }, "defineRow(columns)"],
  ["zod", z.object({ a: z.string() }), "defineRow(schema)"],
  ["Valibot", v.object({ a: v.string() }), "defineRow(schema)"],
  ["ArkType", type({ a: "string" }), "defineRow(schema)"],
])("a mapper that is given %s names defineRow", (_, given: any, remedy) => {
  expect(() => new RowMapper(given)).toThrow(remedy);
});

describe("a column's schema that takes no text", () => {
  const refusalOf = (schema: unknown) => messagesOf(() => mapperOf({ a: schema }).toModel("| A | x |"))[0];

  test.each([
    ["Number", [z.number(), z.int().optional(), v.number(), type("number"), type("number.integer > 5")]],
    ["Boolean", [z.boolean(), v.boolean(), type("boolean")]],
    ["Date", [z.date(), v.optional(v.date()), type("Date")]],
    ["BigInt", [z.bigint(), v.bigint(), type("bigint")]],
    ["list(String)", [z.array(z.string()), v.array(v.string()), type("string[]")]],
  ])("says to write %s", (name, schemas) => {
    for (const schema of schemas) expect(refusalOf(schema)).toContain(`Give the column the type ${name}`);
  });

  test("is not one that converts it", () => {
    const schemas = [
      z.coerce.number(),
      z.coerce.date(),
      v.pipe(v.string(), v.transform(Number), v.number()),
      type("string.numeric.parse"),
    ];
    for (const schema of schemas) expect(refusalOf(schema)).not.toContain("Give the column");
  });
});

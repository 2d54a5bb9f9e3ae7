import {
  Children,
  Column,
  Expression,
  integer,
  json,
  Nested,
  Rest,
  RowMapper,
  textRows,
} from "cucumber-rows";
import { messagesOf, mismatchOf, outcomeOf, problemsOf } from "../../support/helpers";

class StockRow {
  @Column() name!: string;
  @Rest(integer()) @Expression() stock!: Record<string, number>;
}
const stock = new RowMapper(StockRow);
const rows = (...texts: string[]) => texts.map((text) => text.split(","));
const TABLE = rows("Name,Oslo West,rome.2,# why", "tea,5,,x", "pot,[absent],[null],y");
const MODELS = [
  { name: "tea", stock: { "Oslo West": 5 } },
  { name: "pot", stock: { "rome.2": null } },
];

test("undeclared headers are gathered as written, without empty cells and comments", () => {
  expect(stock.toModels(TABLE).map((model) => ({ ...model }))).toStrictEqual(MODELS);
  expect([stock.toModel(rows("Name", "tea")).stock, stock.build({ name: "a" }).stock]).toEqual([{}, {}]);
  expect(stock.with({ stock: { a: 1 } }).toModel(rows("Name,b", "tea,")).stock).toEqual({ a: 1 });
  expect(stock.toModel(rows("Name,tea", "Oslo West,5"), { layout: "vertical" })).toEqual(MODELS[0]);
  expect(stock.toModels(stock.toTable(MODELS))).toEqual(MODELS);
});

test("a check is sparse, by key", () => {
  const outcomes = (table: string[][], record: unknown) =>
    (["assertMatches", "assertExcludes"] as const)
      .map((method) => outcomeOf(() => stock[method]({ name: "tea", stock: record }, table))[0])
      .join("");
  const table = rows("Name,Oslo,Rome", "tea,[> 4],");
  expect(
    [{ Oslo: 5, Bern: 1 }, { Oslo: 4 }, { Oslo: 5, Rome: 1 }, { Bern: 5 }, { oslo: 5 }, { Olso: 5 }].map(
      (record) => outcomes(table, record),
    ),
  ).toEqual(["pm", "mp", "mp", "mp", "md", "md"]);
  expect(mismatchOf(() => stock.assertMatches({ name: "tea", stock: { Oslo: 4 } }, table)).message).toContain(
    "row 2, column 2: Oslo: expected [> 4], got 4",
  );
  expect(() => stock.assertExcludes({ name: "tea", levels: { Oslo: 5 } }, table)).toThrow(
    'no property "stock"',
  );
});

test("a near miss of a declared header, a repeated header and a bad cell are errors", () => {
  for (const unknownColumns of ["error", "ignore"] as const) {
    expect(
      messagesOf(() => stock.assertExcludes([], rows("Nmae,Oslo", "tea,1"), { unknownColumns })),
    ).toEqual([
      expect.stringContaining('Did you mean "Name"? If it is a column of its own, give @Rest a pattern.'),
    ]);
  }
  expect(problemsOf(() => stock.toModels(rows("Name,a,a,b,", "tea,1,2,x,3")))).toMatchObject([
    { row: 0, column: 2 },
    { row: 0, column: 4 },
    { row: 1, column: 3, text: "x" },
  ]);
});

test("a lone row may be headers, so it needs a layout unless a row is wanted", () => {
  expect(() => stock.toModels("| Name | Oslo |")).toThrow("two ways");
  expect(stock.toModel("| Name | Oslo |").name).toBe("Oslo");
  stock.assertMatches([], "| Name | Oslo |", { layout: "horizontal" });
});

test("no header reaches a prototype", () => {
  class BagRow {
    @Rest(json()) bag!: Record<string, any>;
  }
  const bags = new RowMapper(BagRow);
  const table = rows("__proto__,constructor,toString,a[0]", '{"polluted":1},2,,3');
  const target = { bag: {} };
  for (const { bag } of [bags.toModel(table), bags.toPatch(table), bags.apply(target, table)] as any[]) {
    expect(Object.entries(bag)).toEqual([
      ["__proto__", { polluted: 1 }],
      ["constructor", 2],
      ["a[0]", 3],
    ]);
    expect([Object.getPrototypeOf(bag), ({} as any).polluted]).toEqual([Object.prototype, undefined]);
    bags.assertMatches({ bag }, table);
  }
  expect(bags.compare({ bag: {} }, rows("constructor", "[absent]")).ok).toBe(true);
});

test("a pattern takes its own headers, near misses too, and leaves the others", () => {
  class PriceRow {
    @Column() name!: string;
    @Rest(Number, { pattern: /^[A-Z]{3}$|^Names$/g }) prices!: Record<string, number>;
    @Rest(String, { pattern: /^tag|^TAG/ }) tags!: Record<string, string>;
  }
  const prices = new RowMapper(PriceRow);
  expect(prices.toModel(rows("Name,EUR,USD,Names,tag a", "tea,1,2,3,x"))).toEqual({
    name: "tea",
    prices: { EUR: 1, USD: 2, Names: 3 },
    tags: { "tag a": "x" },
  });
  expect(prices.toModel(rows("Name,tea", "EUR,1")).prices).toEqual({ EUR: 1 });
  expect(messagesOf(() => prices.toModels(rows("Name,Euro,TAG", "tea,1,2")))).toEqual([
    expect.stringMatching(/Unknown column "Euro".*any that fits \/\^tag/),
    '"TAG" fits the patterns of prices, tags. Narrow one of them.',
  ]);
  expect(() => prices.toTable([{ name: "a", prices: { Euro: 1 }, tags: {} }])).toThrow(
    'its key "Euro" would not be read',
  );
});

test("in a nested row or a child, it takes the headers with that prefix", () => {
  class PlaceRow {
    @Column({ optional: true }) zip?: string;
    @Rest(String) more!: Record<string, string>;
  }
  class ShopRow {
    @Nested(PlaceRow) place!: PlaceRow;
    @Children(StockRow, { prefix: "Item" }) items!: StockRow[];
    @Rest(String) notes!: Record<string, string>;
  }
  const shops = new RowMapper(ShopRow);
  const table = rows("Place.Zone,Placement,Item Name,Item Oslo", "A,top,tea,1", ",,pot,");
  const model = {
    place: { more: { Zone: "A" } },
    notes: { Placement: "top" },
    items: [
      { name: "tea", stock: { Oslo: 1 } },
      { name: "pot", stock: {} },
    ],
  };
  expect(shops.toModel(table)).toEqual(model);
  shops.assertMatches(model, table);
  expect(shops.toModel(shops.toTable([model]))).toEqual(model);
});

test("two without a pattern are an error of the class", () => {
  class GreedyRow extends StockRow {
    @Rest(String) more!: Record<string, string>;
  }
  expect(() => new RowMapper(GreedyRow)).toThrow("GreedyRow.more: It would take the same headers as stock.");
});

test("a key keeps its sign after a prefix", () => {
  class ShopRow {
    @Nested(StockRow) s!: StockRow;
  }
  const { s } = new RowMapper(ShopRow).toModel(rows("S Name,S -5,S.-6,S - 7,S-8", "a,1,2,3,4"));
  expect(s.stock).toEqual({ "-5": 1, "-6": 2, "7": 3, "8": 4 });
});

test("a value beside the record is not taken for none", () => {
  const [row, words] = [{ name: "a", 2024: 5 }, "a property of the row itself"];
  expect(() => stock.assertMatches(row, rows("Name,2024", "a,"))).toThrow(words);
  expect(() => stock.assertExcludes(row, rows("Name,2024", "a,5"))).toThrow(words);
});

test.each([
  [
    "a Map",
    new Map<unknown, number>([
      [2024, 5],
      ["size", 6],
    ]),
    "2024,size",
  ],
  ["nested data", { shop: { oslo: 5 }, years: [{ total: 6 }] }, "shop.oslo,years[0].total"],
])("the record may be %s", (_, record, headers) => {
  const row = { name: "a", stock: record };
  const table = (cells: string) => rows(`Name,${headers}`, `a,${cells}`);
  stock.assertMatches(row, table("5,6"));
  expect(() => stock.assertMatches(row, table(",6"))).toThrow("got 5");
  expect(() => stock.assertMatches(row, table("5,[absent]"))).toThrow("got 6");
  expect(() => stock.assertExcludes(row, table("5,6"))).toThrow("should not be there");
});

test("toTable writes a record that is a Map", () => {
  expect(stock.toTable([{ name: "a", stock: new Map([["Oslo", 5]]) }])).toBe(
    "| Name | Oslo |\n| a    | 5    |",
  );
});

test("a column with the empty header is the corner of a matrix", () => {
  const ratesBy = (...args: any[]) => {
    class RateRow {
      @((Column as any)(...args)) from!: string;
      @Rest(Number) to!: Record<string, number>;
    }
    return new RowMapper(RateRow);
  };
  const table = rows(",EUR,USD", "EUR,1,1.1", "NOK,0.1,0.11");
  const models = [
    { from: "EUR", to: { EUR: 1, USD: 1.1 } },
    { from: "NOK", to: { EUR: 0.1, USD: 0.11 } },
  ];
  expect(() => ratesBy(String).assertMatches(models, table)).toThrow('give a column the alias ""');
  for (const rates of [
    ratesBy({ type: String, aliases: [""] }),
    ratesBy({ type: String, aliases: [/^$/] }),
    ratesBy("", String),
  ]) {
    expect(rates.toModels(table)).toEqual(models);
    rates.assertMatches(models, table);
    rates.assertMatches(models, rates.toTable(models));
    rates.assertMatches(textRows(table), table);
    expect(() => rates.assertMatches([models[0], { ...models[1], from: "SEK" }], table)).toThrow(
      "From: expected NOK, got SEK",
    );
  }
});

test("a key that Gherkin would trim is not written", () => {
  expect(() => stock.toTable([{ name: "a", stock: { " x": 1 } }])).toThrow('its key " x" would not be read');
});

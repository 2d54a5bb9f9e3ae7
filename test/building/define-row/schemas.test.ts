import { toStandardJsonSchema as standard } from "@valibot/to-json-schema";
import { cellType, decimal, defineRow, isoDate, json, RowDefinitionError, RowMapper } from "cucumber-rows";
import Decimal from "decimal.js";
import * as v from "valibot";
import { z } from "zod";
import { scope, type } from "../../support/arktype";
import { frozenAt, messagesOf, mismatchOf, outcomeOf, problemsOf, thrownBy } from "../../support/helpers";

const define = defineRow as (schema: any, options?: any) => new () => any;
const mapperOf = (schema: any, options?: any) =>
  new RowMapper<any>(define(schema, options), { context: frozenAt("2026-03-09T10:00Z") }) as any;
const one = (cell: string) => [["A"], [cell]];
const placesOf = (work: () => unknown) => problemsOf(work).map(({ row, header }) => `${row} ${header}`);

let next = 0;
const serial = () => ++next;

const VENDORS = {
  zod: {
    flat: z.object({
      name: z.string(),
      age: z.int(),
      rate: z.number().nullable(),
      open: z.boolean(),
      kind: z.enum(["a", "b"]),
      id: z.uuid(),
      at: z.iso.datetime(),
      born: z.date(),
      big: z.bigint(),
      tags: z.array(z.number()),
      data: z.record(z.string(), z.number()),
      pair: z.tuple([z.string(), z.number()]),
      closed: z.date().optional(),
      size: z.number().default(7),
      serial: z.number().default(serial),
    }),
    order: z.object({
      id: z.string(),
      home: z.object({ zip: z.string().min(4) }),
      lines: z.array(z.object({ qty: z.number().min(1), box: z.object({ size: z.number().max(5) }) })),
    }),
    union: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("card"), pin: z.number().min(10) }),
      z.object({ kind: z.enum(["bank", "giro"]), iban: z.string() }),
    ]),
    parsed: z.object({ a: z.string().transform(Number).pipe(z.number()) }),
    untold: z.object({ a: z.string().transform(Number) }),
    cycle: z.object({
      id: z.string(),
      get a(): any {
        return VENDORS.zod.cycle.optional();
      },
    }),
    unknown: z.object({ a: z.unknown() }),
    alike: z.object({ a: z.union([z.object({ x: z.number() }), z.object({ y: z.number() })]) }),
  } as any,
  Valibot: {
    flat: standard(
      v.object({
        name: v.string(),
        age: v.pipe(v.number(), v.integer()),
        rate: v.nullable(v.number()),
        open: v.boolean(),
        kind: v.picklist(["a", "b"]),
        id: v.pipe(v.string(), v.uuid()),
        at: v.pipe(v.string(), v.isoTimestamp()),
        born: v.date(),
        big: v.bigint(),
        tags: v.array(v.number()),
        data: v.record(v.string(), v.number()),
        pair: v.tuple([v.string(), v.number()]),
        closed: v.optional(v.date()),
        size: v.optional(v.number(), 7),
        serial: v.optional(v.number(), serial),
      }),
    ),
    order: standard(
      v.object({
        id: v.string(),
        home: v.object({ zip: v.pipe(v.string(), v.minLength(4)) }),
        lines: v.array(
          v.object({
            qty: v.pipe(v.number(), v.minValue(1)),
            box: v.object({ size: v.pipe(v.number(), v.maxValue(5)) }),
          }),
        ),
      }),
    ),
    union: standard(
      v.variant("kind", [
        v.object({ kind: v.literal("card"), pin: v.pipe(v.number(), v.minValue(10)) }),
        v.object({ kind: v.picklist(["bank", "giro"]), iban: v.string() }),
      ]),
    ),
    parsed: standard(v.object({ a: v.pipe(v.string(), v.toNumber()) })),
    untold: standard(v.object({ a: v.pipe(v.string(), v.transform(Number)) })),
    cycle: standard(valibotCycle()),
    unknown: standard(v.object({ a: v.unknown() })),
    alike: standard(v.object({ a: v.union([v.object({ x: v.number() }), v.object({ y: v.number() })]) })),
  },
  ArkType: {
    flat: type({
      name: "string",
      age: "number.integer",
      rate: "number | null",
      open: "boolean",
      kind: "'a' | 'b'",
      id: "string.uuid",
      at: "string.date.iso",
      born: "Date",
      big: "bigint",
      tags: "number[]",
      data: "Record<string, number>",
      pair: ["string", "number"],
      "closed?": "Date",
      size: "number = 7",
      serial: ["number", "=", serial],
    }),
    order: type({
      id: "string",
      home: { zip: "string >= 4" },
      lines: type({ qty: "number >= 1", box: { size: "number <= 5" } }).array(),
    }),
    union: type({ kind: "'card'", pin: "number >= 10" }).or({ kind: "'bank' | 'giro'", iban: "string" }),
    parsed: type({ a: "string.numeric.parse" }),
    untold: type({ a: type("string").pipe((text: string) => Number(text)) }),
    cycle: scope({ node: { id: "string", "a?": "node" } }).export().node,
    unknown: type({ a: "unknown" }),
    alike: type({ a: type({ x: "number" }).or({ y: "number" }) }),
  },
};

function valibotCycle() {
  const node: any = v.object({ id: v.string(), a: v.optional(v.lazy(() => node)) });
  return node;
}

describe.each(Object.entries(VENDORS))("%s", (_, schemas) => {
  const ID = "123e4567-e89b-42d3-a456-426614174000";
  const cells = {
    name: "007",
    age: "36",
    rate: "[null]",
    open: "yes",
    kind: "B",
    id: ID,
    at: "2026-03-01 10:30",
    born: "1990-01-02",
    big: "12345678901234567890",
    tags: "1, 2",
    data: '{"a":1}',
    pair: '["a",1]',
    closed: "",
  };

  test("gives the columns their types, and applies its own defaults for each row", () => {
    const mapper = mapperOf(schemas.flat);
    const models = mapper.toModels([cells, cells]);
    expect(models[0]).toStrictEqual({
      name: "007",
      age: 36,
      rate: null,
      open: true,
      kind: "b",
      id: ID,
      at: "2026-03-01T10:30:00.000Z",
      born: new Date("1990-01-02"),
      big: 12345678901234567890n,
      tags: [1, 2],
      data: { a: 1 },
      pair: ["a", 1],
      size: 7,
      serial: next - 1,
    });
    expect(models[1].serial).toBe(next);
    expect(mapper.compare(models, [cells, cells]).ok).toBe(true);
    expect(mapper.compare(models, mapper.toTable(models)).ok).toBe(true);
    expect(placesOf(() => mapper.toModels([{ ...cells, age: "1.5", kind: "c", id: "x" }]))).toEqual([
      "1 age",
      "1 kind",
      "1 id",
    ]);
  });

  test("builds nested rows and children, and has each issue at its cell", () => {
    const mapper = mapperOf(schemas.order, {
      columns: { lines: { prefix: "" }, "home.zip": { header: "Code" } },
    });
    const table = `
      | Id | Home.Code | Qty | Box.Size |
      | o1 | 0150      | 1   | 2        |
      | o2 | 0151      | 3   | 4        |
      |    |           | 6   | 5        |`;
    const models = mapper.toModels(table);
    expect(models[0]).toStrictEqual({
      id: "o1",
      home: { zip: "0150" },
      lines: [{ qty: 1, box: { size: 2 } }],
    });
    expect(mapper.compare(models, table).ok).toBe(true);
    const wrong = table.replace("0151", "1").replace("| 6 ", "| 0 ").replace("| 5 ", "| 9 ");
    expect(placesOf(() => mapper.toModels(wrong))).toEqual(["2 Home.Code", "3 Qty", "3 Box.Size"]);
  });

  test("makes variants of a discriminated union", () => {
    const mapper = mapperOf(schemas.union);
    const table = "| Kind | Pin | Iban |\n| card | 12 | |\n| giro | | NO93 |";
    const models = mapper.toModels(table);
    expect(models).toStrictEqual([
      { kind: "card", pin: 12 },
      { kind: "giro", iban: "NO93" },
    ]);
    expect(mapper.compare(models, table).ok).toBe(true);
    expect(placesOf(() => mapper.toModels(table.replace("12", "1")))).toEqual(["1 Pin"]);
  });

  test("builds a transform from its input, and checks its output", () => {
    const mapper = mapperOf(schemas.parsed);
    const models = mapper.toModels(one("5"));
    expect(models).toStrictEqual([{ a: 5 }]);
    expect(outcomeOf(() => mapper.assertMatches(models, one("5")))).toBe("pass");
    expect(outcomeOf(() => mapper.assertMatches(models, one("6")))).toBe("mismatch");
    expect(outcomeOf(() => mapper.assertExcludes(models, one("5.0")))).toBe("mismatch");
    expect(outcomeOf(() => mapper.assertMatches([{ a: "5" }], one("5")))).toBe("mismatch");
    expect(messagesOf(() => mapper.assertExcludes(models, one("five")))[0]).toContain(
      "Write the value that comes out.",
    );
  });

  test("passes no check of an output whose type it does not tell, until the column has one", () => {
    const mapper = mapperOf(schemas.untold, { expressions: true });
    const models = mapper.toModels(one("5"));
    for (const cell of ["5", "5.0", "[not 5]"]) {
      expect(outcomeOf(() => mapper.assertMatches(models, one(cell)))).not.toBe("pass");
      expect(outcomeOf(() => mapper.assertExcludes(models, one(cell)))).not.toBe("pass");
    }
    expect(() => mapper.assertMatches(models, one("5"))).toThrow("got 5 (number)");
    const typed = mapperOf(schemas.untold, { columns: { a: Number } });
    expect(typed.compare(typed.toModels(one("5")), one("5")).ok).toBe(true);
  });

  test.each([
    ["unknown", "The schema does not tell how to read it from a cell.", { a: '{"x":1}' }],
    ["alike", "It is a union of objects that no column tells apart.", { a: '{"x":1}' }],
    ["cycle", "It holds itself", { id: "1", a: '{"id":"2"}' }],
  ])("refuses %s, with a remedy that works", (name, reason, row) => {
    const error = thrownBy(() => define(schemas[name]));
    expect(error).toBeInstanceOf(RowDefinitionError);
    expect(error.message).toContain(`Row.${error.property}: ${reason}`);
    const [, column] = /columns: \{ "?([a.]+)"?: json\(\) \}/.exec(error.remedy)!;
    const { a, ...others } = row;
    // Valibot's JSON Schema has the first level of a cycle written out.
    const above = column === "a.a" ? { "a.id": "0" } : {};
    const model = mapperOf(schemas[name], { columns: { [column]: json() } }).toModel([
      { ...others, ...above, [column]: a },
    ]);
    expect(column.split(".").reduce((holder, key) => holder[key], model)).toEqual(JSON.parse(a));
  });
});

describe("a date-time", () => {
  const mapper = mapperOf(z.object({ a: z.iso.datetime({ offset: true }) }), {
    expressions: true,
    timeZone: "Europe/Oslo",
  });

  test.each([
    ["2026-03-01T10:00:00+05:00", "2026-03-01T10:00:00+05:00"],
    ["2026-03-01T10:00:00.123456Z", "2026-03-01T10:00:00.123456Z"],
    ["2026-03-01", "2026-02-28T23:00:00.000Z"],
    ["[today]", "2026-03-08T23:00:00.000Z"],
    ["[now]", "2026-03-09T10:00:00.000Z"],
  ])("builds %s as %s, which it matches", (cell, a) => {
    expect(mapper.toModel(one(cell))).toEqual({ a });
    expect(mapper.compare([{ a }], one(cell)).ok).toBe(true);
    expect(mapper.compare([{ a: "2025-01-01T00:00:00Z" }], one(cell)).ok).toBe(false);
  });

  test("is compared as a date, and must be one", () => {
    expect(mapper.compare([{ a: "2026-03-01T05:00:00Z" }], one("2026-03-01T10:00:00+05:00")).ok).toBe(true);
    expect(placesOf(() => mapper.assertExcludes([], one("2026-02-30T10:00:00Z")))).toEqual(["1 A"]);
  });

  test("has the precision that the schema wants", () => {
    const seconds = mapperOf(z.object({ a: z.iso.datetime({ precision: 0 }) }));
    expect(seconds.toModel(one("2026-03-01")).a).toBe("2026-03-01T00:00:00Z");
  });

  test("without a zone is text", () => {
    const local = mapperOf(standard(v.object({ a: v.pipe(v.string(), v.isoDateTime()) })));
    expect(local.toModel(one("2026-03-01T10:00")).a).toBe("2026-03-01T10:00");
  });
});

test("references, intersections, nullable and optional parts are resolved", () => {
  const Place = z.object({ city: z.string() }).meta({ id: "a/place" });
  const mapper = mapperOf(
    z.object({
      day: z.iso.date(),
      mixed: z.union([z.number(), z.literal("auto")]),
      home: Place.and(z.object({ near: Place })),
      work: Place.nullable(),
      spare: Place.optional(),
      usual: Place.default({ city: "Bern" }),
      stops: z.array(Place).optional(),
      grid: z.array(z.array(z.number())).optional(),
      never: z.never().optional(),
    }),
    { locale: "en-GB" },
  );
  expect(
    mapper.toModel([
      { day: "01/02/2026", mixed: "2", "home.city": "Oslo", "home.near.city": "Ski", grid: "[[1]]" },
    ]),
  ).toStrictEqual({
    day: "2026-02-01",
    mixed: 2,
    home: { city: "Oslo", near: { city: "Ski" } },
    work: null,
    usual: { city: "Bern" },
    grid: [[1]],
  });
});

test("unions may be nested, children, and told apart in two steps", () => {
  const Result = z.union([
    z.object({ ok: z.literal(true) }),
    z.object({ ok: z.literal(false), why: z.literal("late"), days: z.number().min(1) }),
    z.object({ ok: z.literal(false), why: z.literal("lost") }),
  ]);
  const mapper = mapperOf(z.object({ last: Result, all: z.array(Result) }));
  const table =
    "| Last.Ok | All.Ok | All.Why | All.Days |\n| true | false | lost | |\n| | false | late | 2 |";
  expect(mapper.toModel(table)).toStrictEqual({
    last: { ok: true },
    all: [
      { ok: false, why: "lost" },
      { ok: false, why: "late", days: 2 },
    ],
  });
  expect(placesOf(() => mapper.toModel(table.replace("2", "0")))).toEqual(["2 All.Days"]);
});

test("each row is validated once, and again only where it may have changed", () => {
  const seen = jest.fn(() => true);
  const mapper = mapperOf(
    z.strictObject({ a: z.number().max(5), b: z.object({ c: z.number().default(1) }).refine(seen) }),
  );
  mapper.toModels(one("1"));
  expect(seen).toHaveBeenCalledTimes(1);
  const [row] = mapper.toRows(one("1"));
  row.a = 2;
  expect(row.toModel()).toStrictEqual({ a: 2, b: { c: 1 } });
  row.a = 9;
  expect(() => row.toModel()).toThrow("The schema refuses the row: a: Too big");
});

test("a transform of the whole row gives the model, which toModel is handed", () => {
  const schema = z.object({ a: z.number() }).transform(({ a }) => ({ b: a }));
  const mapper = mapperOf(schema, { columns: { a: { path: "b" } } });
  expect(mapper.compare(mapper.toModels(one("1")), one("1")).ok).toBe(true);
  expect(mapperOf(schema, { toModel: ({ b }: any) => b + 1 }).toModel(one("1"))).toBe(2);
  expect(outcomeOf(() => mapperOf(schema).assertExcludes([{ b: 1 }], one("1")))).toBe("doubt");
});

test("a column that has a default in the schema is not optional in a check", () => {
  const mapper = mapperOf(z.object({ a: z.number().default(1), b: z.number() }), { naming: "PascalCase" });
  expect(mapper.compare(mapper.toModels("| B | 2 |"), "| A | B |\n| 1 | 2 |").ok).toBe(true);
  expect(mismatchOf(() => mapper.assertMatches([{ B: 2 }], "| A | B |\n| 1 | 2 |")).message).toContain(
    "1 row differs",
  );
});

describe("the option columns", () => {
  const schema = z.object({
    a: z.iso.date().optional(),
    price: z.string().transform((text) => new Decimal(text)),
  });

  test("gives a type for the input or for the output, and keeps the rest", () => {
    const mapper = mapperOf(schema, { columns: { a: isoDate({ format: "dd.MM.yy" }), price: decimal() } });
    const table = "| A | Price |\n| 01.03.26 | 1.50 |\n| | 2 |";
    const models = mapper.toModels(table);
    expect(models).toEqual([{ a: "2026-03-01", price: new Decimal("1.5") }, { price: new Decimal(2) }]);
    expect(mapper.compare(models, table).ok).toBe(true);
  });

  test("gives options, which outrank the schema's", () => {
    const mapper = mapperOf(
      z.object({
        a: z.number().default(1),
        pin: z.string().refine((pin) => pin.length > 4, { error: ({ input }) => `${input} is short` }),
      }),
      {
        columns: { a: { default: 2 }, pin: { secret: true } },
      },
    );
    expect(mapper.toModel("| Pin | 12345 |")).toEqual({ a: 2, pin: "12345" });
    expect(thrownBy(() => mapper.toModel("| Pin | 4711 |")).message).not.toContain("4711");
  });

  test("gives another kind, or a type of one's own", () => {
    const set = cellType({ name: "set", parse: (text) => new Set(text.split(" ")) });
    const open = z.object({ a: z.set(z.string()), stock: z.record(z.string(), z.number()) });
    expect(
      mapperOf(open, { columns: { a: set, stock: { rest: Number } } }).toModel("| A | Oslo |\n| x y | 5 |"),
    ).toEqual({ a: new Set(["x", "y"]), stock: { Oslo: 5 } });
  });

  test("refuses an unknown name or option", () => {
    expect(() => define(schema, { columns: { prise: Number } })).toThrow(
      'names "prise", which is no column of the schema. Did you mean "price"?',
    );
    expect(() => define(schema, { columns: { a: { heder: "B" } } })).toThrow(
      'Row.a: a column has no option "heder"',
    );
  });
});

test("a remedy speaks of the schema", () => {
  const mapper = mapperOf(z.object({ a: z.date() }));
  expect(() => mapper.toModel(one("[today]"))).toThrow("add expressions: true to the options of defineRow");
  expect(() => mapper.build()).toThrow("a default or make it optional in the schema");
});

test.each([
  [z.string(), "Make it a property of an object schema"],
  [z.record(z.string(), z.string()), "not that of an object with properties"],
  [z.array(z.object({ a: z.string() })), "Pass the schema of one item"],
  [z.union([z.object({ a: z.string() }), z.object({ b: z.string() })]), "a literal value of its own"],
  [v.object({ a: v.string() }), "Write defineRow(toStandardJsonSchema(schema))"],
  [
    { "~standard": { version: 1, vendor: "other", validate: () => ({ value: 1 }) } },
    "name the columns yourself",
  ],
  [z.object({ home: z.object({ pets: z.set(z.string()) }) }), 'columns: { "home.pets": json() }'],
])("a schema that gives no columns is refused: %#", (schema, remedy) => {
  const error = thrownBy(() => define(schema));
  expect(error).toBeInstanceOf(RowDefinitionError);
  expect(error.message).toContain(remedy);
});

test.each([
  z.object({ a: z.string().refine(async () => true) }),
  z.object({ a: z.string().transform(async (text) => text) }),
  standard(
    v.objectAsync({
      a: v.pipeAsync(
        v.string(),
        v.checkAsync(async () => true),
      ),
    }) as any,
  ),
])("an asynchronous schema can check, but not build: %#", (schema) => {
  const mapper = mapperOf(schema);
  expect(messagesOf(() => mapper.toModel(one("x")))).toEqual([
    expect.stringContaining('The schema is asynchronous in "a"'),
  ]);
  expect(mapper.compare([{ a: "x" }], one("x")).ok).toBe(true);
});

import {
  cellType,
  Column,
  configure,
  decimal,
  defineCellType,
  list,
  RowDefinitionError,
  RowMapper,
} from "cucumber-rows";
import { Decimal } from "decimal.js";
import { Temporal } from "@js-temporal/polyfill";
import * as v from "valibot";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { column, frozenAt, problemsOf, thrownBy } from "../../support/helpers";

describe("cellType", () => {
  const version = cellType({
    name: "version",
    parse: (text) => text.split(".").map(Number),
    format: (parts) => parts.join("."),
    equals: (a, b) => a[0] === b[0],
    compare: (a, b) => a[0] - b[0] || a[1] - b[1],
  });

  test("parses, formats, and compares as it says", () => {
    const { build, matches, difference } = column(version, { expressions: [] });
    expect(build("1.2")).toEqual([1, 2]);
    expect([matches("1.2", [1, 9]), matches("1.2", null)]).toEqual([true, false]);
    expect([matches("[> 1.9]", [1, 10]), matches("[> 1.9]", [1, 8])]).toEqual([true, false]);
    expect(difference("1.2", [2, 0])).toBe("Value: expected 1.2, got 2.0");
  });

  test("gets the context", () => {
    const context = frozenAt("2026-03-01Z");
    expect(column(cellType({ name: "it", parse: (_, given) => given }), { context }).build("x")).toBe(
      context,
    );
  });

  test("keeps what its parser threw as the cause", () => {
    const cause = new RangeError("too\nsmall");
    const { mapper, table } = column(
      cellType({
        name: "size",
        parse: () => {
          throw cause;
        },
      }),
    );
    const error = thrownBy(() => mapper.toModels(table("3")));
    expect(error.problems).toMatchObject([
      { row: 1, column: 0, message: 'Value: "3" is not a valid size: too\\nsmall' },
    ]);
    expect(error.problems[0].cause).toBe(cause);
    expect(error.cause).toBe(cause);
  });

  test.each([
    [async () => 1, /returned a promise/],
    [() => Promise.reject(new Error("late")), /returned a promise/],
    [() => undefined, /gave undefined/],
    [() => NaN, /gave NaN/],
    [() => new Date(NaN), /gave Invalid Date/],
  ])("refuses a parser that gives no value", (parse, reason) => {
    expect(column(cellType<unknown>({ name: "thing", parse })).refusal("x")).toMatch(reason);
  });

  test("refuses an equals that does not answer", () => {
    const { matches } = column(
      cellType({ name: "thing", parse: String, equals: (async () => false) as any }),
    );
    expect(problemsOf(() => matches("x", "x"))[0].message).toContain("equals returned a promise");
  });

  test.each([{ name: "x" }, { parse: String }, { name: "x", parse: String, equal: Object.is }, undefined])(
    "refuses the definition %j",
    (definition) => expect(() => cellType(definition as any)).toThrow(RowDefinitionError),
  );
});

describe("deep equality", () => {
  const same = (expected: unknown, actual: unknown) =>
    column(cellType({ name: "thing", parse: () => expected })).matches("x", actual);
  class Sealed {
    readonly #cents: number;
    currency = "EUR";
    constructor(cents: number) {
      this.#cents = cents;
    }
    isFree() {
      return this.#cents === 0;
    }
  }
  class Shown {
    readonly #cents: number;
    constructor(cents: number) {
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
    get negated(): Shown {
      return new Shown(-this.#cents);
    }
  }
  class Cat {
    name = "Kit";
  }
  class Dog {
    name = "Kit";
  }

  test("never takes hidden state to be equal", () => {
    expect([same(new Shown(1), new Shown(1)), same(new Shown(1), new Shown(2))]).toEqual([true, false]);
    const sealed = new Sealed(1);
    expect([same(sealed, sealed), same(sealed, new Sealed(2))]).toEqual([true, false]);
    expect(same({ price: sealed }, { price: new Sealed(2) })).toBe(false);
    expect(column(cellType({ name: "money", parse: () => sealed })).difference("x", new Sealed(2))).toContain(
      "does not print",
    );
  });

  test.each([
    [new Map([["a", { b: 1 }]]), new Map([["a", { b: 1 }]]), new Map([["a", { b: 2 }]])],
    [new Map([[{ a: 1 }, 1]]), new Map([[{ a: 1 }, 1]]), new Map([[{ a: 2 }, 1]])],
    [new Set([{ a: 1 }, { a: 2 }]), new Set([{ a: 2 }, { a: 1 }]), new Set([{ a: 1 }, { a: 1 }])],
    [new Date(1), new Date(1), new Date(2)],
    [/a/i, /a/i, /a/],
    [Buffer.from("a"), Buffer.from("a"), Buffer.from("b")],
    [new URL("https://example.com/a"), new URL("https://example.com/a"), new URL("https://example.com/b")],
    [new Error("a"), new Error("a"), new Error("b")],
    [new Cat(), { name: "Kit" }, new Dog()],
  ])("tells apart values like %p", (expected, equal, other) => {
    expect([same(expected, equal), same(expected, other)]).toEqual([true, false]);
  });
});

describe.each([
  ["zod", z.email().transform((text) => ({ address: text })), z.string().refine(async () => true)],
  [
    "valibot",
    v.pipe(
      v.string(),
      v.email(),
      v.transform((text) => ({ address: text })),
    ),
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
])("a %s schema", (_, schema, asynchronous) => {
  test("gives its output, which is compared deeply", () => {
    const { build, matches, refusal } = column(schema);
    expect(build("ada@example.com")).toEqual({ address: "ada@example.com" });
    expect(matches("ada@example.com", { address: "ada@example.com" })).toBe(true);
    expect(matches("ada@example.com", { address: "bo@example.com" })).toBe(false);
    expect(refusal("ada")).toMatch(/"ada" is not accepted by the column's schema\. Invalid email/);
  });

  test("must be synchronous", () =>
    expect(column(asynchronous).refusal("x")).toContain("returned a promise"));
});

test.each<[string, (transform: () => unknown) => unknown]>([
  ["zod", (transform) => z.string().transform(transform)],
  ["zod/mini", (transform) => mini.transform(transform)],
  ["zod/v3", (transform) => z3.string().transform(transform)],
  ["valibot", (transform) => v.pipe(v.string(), v.transform(transform))],
])("a transform of %s that throws is not called asynchronous", (_, schemaWith) => {
  const cause = new Error("No such customer");
  const schema = schemaWith(() => {
    throw cause;
  });
  const [problem] = problemsOf(() => column(schema).build("x"));
  expect(problem.message).toBe('Value: "x" is not a valid value: No such customer');
  expect(problem.cause).toBe(cause);
});

test("an asynchronous transform of zod is called so", () => {
  for (const schema of [z.string().transform(async () => 1), z3.string().transform(async () => 1)]) {
    expect(column(schema).refusal("x")).toContain("returned a promise");
  }
});

describe("a class", () => {
  afterEach(() => configure({ fallbackType: undefined }));

  test("is read by its static from, and compared by its equals and compare", () => {
    const { build, matches, refusal } = column(Temporal.PlainDate, {
      expressions: [],
      context: frozenAt("2026-03-01T10:00Z"),
    });
    const day = (text: string) => Temporal.PlainDate.from(text);
    expect(build("2026-03-01").equals(day("2026-03-01"))).toBe(true);
    expect(["[tomorrow]", "[now]"].map((text) => String(build(text)))).toEqual(["2026-03-02", "2026-03-01"]);
    const texts = ["2026-03-01", "[today]", "[after 2026-02-28]", "2026-03-02", "[past]", "[> today]"];
    expect(texts.map((text) => matches(text, day("2026-03-01")))).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(matches("2026-03-01", 5)).toBe(false);
    expect(refusal("soon")).toContain('"soon" is not a valid PlainDate');
  });

  test.each([Temporal.Instant, Temporal.ZonedDateTime, Temporal.PlainDateTime])(
    "takes the values of time expressions",
    (type) => {
      const { build, matches } = column(type, { expressions: [], context: frozenAt("2026-03-01T10:00Z") });
      expect(String(build("[now]"))).toContain("2026-03-01T10:00:00");
      expect(
        ["[today]", "[past]", "[yesterday]"].map((text) => matches(text, build("[now - 1 hour]"))),
      ).toEqual([true, true, false]);
    },
  );

  test("is read by its static parse, which may not answer null", () => {
    class Code {
      constructor(readonly text: string) {}
      static parse(text: string) {
        return text.length === 2 ? new this(text) : null;
      }
    }
    expect(column(Code).build("NO")).toStrictEqual(new Code("NO"));
    expect(column(Code).refusal("NOR")).toContain("not a valid Code");
  });

  test("is read by defineCellType first, also from emitted metadata and in a list", () => {
    class Colour {
      constructor(readonly name: string) {}
      static from() {
        return new Colour("from");
      }
    }
    class PaintRow {
      @Column() colour!: Colour;
      @Column(list(Colour)) others!: Colour[];
    }
    const paints = new RowMapper(PaintRow);
    defineCellType(Colour, cellType({ name: "colour", parse: (text) => new Colour(text) }));
    expect(paints.toModel("| Colour | Others |\n| red | blue |")).toEqual({
      colour: { name: "red" },
      others: [{ name: "blue" }],
    });
  });

  test("may be given a built-in cell type, but not itself", () => {
    expect(() => column(Decimal)).toThrow("Write: @Column(decimal()) value");
    defineCellType(Decimal, decimal());
    expect(column(Decimal).matches("$1.50", 1.5)).toBe(true);
    class Loop {}
    defineCellType(Loop, list(Loop));
    expect(() => column(Loop)).toThrow("made of itself");
  });

  test("is otherwise read by fallbackType", () => {
    class Sku {
      constructor(readonly code: string) {}
    }
    expect(() => column(Sku)).toThrow(/Nothing says how to read Sku.*defineCellType\(Sku/);
    configure({ fallbackType: (text, Class) => new Class(text) });
    expect(column(Sku).build("A1")).toStrictEqual(new Sku("A1"));
    expect(() => column(Object)).toThrow(RowDefinitionError);
  });
});

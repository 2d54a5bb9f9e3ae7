import { Exclude, Expose, Transform, Type } from "class-transformer";
import {
  cellType,
  Column,
  decimal,
  json,
  list,
  Nested,
  RowDefinitionError,
  RowMapper,
  RowOf,
} from "cucumber-rows";
import { Decimal } from "decimal.js";

class Line {
  readonly #sku: string;
  constructor(sku: string) {
    this.#sku = sku;
  }
  get sku() {
    return this.#sku;
  }
  static from(text: string) {
    return new Line(text);
  }
}

/** The model of a row whose only column, `value`, holds this. */
function modelOf<Model extends object>(model: new () => Model, value: unknown) {
  class ValueRow extends RowOf(model) {
    @Column(cellType({ name: "value", parse: () => value })) value: unknown;
  }
  return new RowMapper(ValueRow).toModel([{ value: "x" }]);
}

describe("parsed objects", () => {
  class Steps extends Array {}
  test.each(
    [
      new Decimal("0.1"),
      new Map([["a", 1]]),
      new Set([1]),
      new Date(0),
      new Line("tea"),
      Object.freeze(new Line("tea")),
      Buffer.from("a"),
      { toString: () => "own" },
      Steps.of(1),
    ].map((value) => [value]),
  )("%p is itself in value, in obj, in a @Type's function and in the model", (value) => {
    const seen: unknown[] = [];
    class Model {
      @Type((help) => (seen.push(help?.object.value), Line))
      @Transform(({ value, obj, key }) => (seen.push(value, obj[key]), obj[key]))
      value: unknown;
      @Expose() @Transform(({ value, obj }) => value ?? obj.value) other: unknown;
    }
    const model = modelOf(Model, value);
    expect([...seen, model.value, model.other].map((item) => item === value)).toEqual(Array(5).fill(true));
  });

  test("a nested model of a class with @Exclude() is not built again", () => {
    @Exclude()
    class Price {
      #cents = 0;
      @Expose()
      @Transform(({ value }) => value * 100)
      set cents(value: number) {
        this.#cents = value;
      }
      get cents() {
        return this.#cents;
      }
    }
    class Order {
      @Type(() => Price) price!: Price;
    }
    class PriceRow extends RowOf(Price) {
      @Column() cents!: number;
    }
    class OrderRow extends RowOf(Order) {
      @Nested(PriceRow) price!: Price;
    }
    const [row] = new RowMapper(OrderRow).toRows([{ "Price Cents": "2" }]);
    expect(row.toModel().price).toBe(row.price);
    expect(row.price.cents).toBe(200);
  });

  test("a @Transform can spread a nested model", () => {
    class Address {
      city = "Oslo";
    }
    class Customer {
      @Type(() => Address) @Transform(({ value }) => ({ ...value, country: "NO" })) value!: Address;
    }
    expect(modelOf(Customer, new Address()).value).toEqual({ city: "Oslo", country: "NO" });
  });

  test("they fill a Set, and reach an inherited setter", () => {
    class Base {
      #total?: Decimal;
      @Type(() => Decimal)
      set total(value: Decimal) {
        this.#total = value;
      }
      due() {
        return this.#total;
      }
    }
    class Order extends Base {
      @Type(() => Line) lines!: Set<Line>;
    }
    class OrderRow extends RowOf(Order) {
      @Column(list(Line)) lines!: Line[];
      @Column(decimal()) total!: Decimal;
    }
    const [row] = new RowMapper(OrderRow).toRows([{ Lines: "tea, pot", Total: "0.1" }]);
    const order = row.toModel();
    expect(row.lines.map((line) => order.lines.has(line))).toEqual([true, true]);
    expect(order.due()).toBe(row.total);
  });

  test("a discriminator is taken neither from a built model nor from the row's data", () => {
    class Card {
      kind? = "card";
    }
    class Cash {}
    const discriminator = { property: "kind", subTypes: [{ name: "cash", value: Cash }] };
    class Model {
      @Type(() => Card, { discriminator }) value: unknown;
    }
    const [card, cash] = [new Card(), { kind: "cash" }];
    expect(modelOf(Model, card).value).toBe(card);
    expect(modelOf(Model, [card, cash, cash, null]).value).toStrictEqual([
      card,
      new Cash(),
      new Cash(),
      null,
    ]);
    expect([card.kind, cash.kind]).toEqual(["card", "cash"]);
  });

  test.each([
    [String, new Decimal("0.1"), "0.1"],
    [Number, new Date(5), 5],
    [Date, "1970-01-01T00:00:00Z", new Date(0)],
    [Buffer, "a", Buffer.from("a")],
    [String, new Set(["a"]), new Set(["a"])],
  ])("@Type(() => %p) takes %p to %p", (type, value, expected) => {
    class Model {
      @Type(() => type) value: unknown;
    }
    expect(modelOf(Model, value).value).toEqual(expected);
  });
});

describe("odd data", () => {
  class Model {
    value: any;
  }

  test("may hold itself, or be very deep", () => {
    const ring: any = { name: "a" };
    ring.next = ring;
    expect(modelOf(Model, ring).value.next.next.name).toBe("a");
    let [value, depth] = [modelOf(Model, JSON.parse("[".repeat(20_000) + "]".repeat(20_000))).value, 0];
    for (; value; value = value[0]) depth++;
    expect(depth).toBe(20_000);
  });

  test("keeps its keys, and sets no prototype", () => {
    const data = JSON.parse('{"__proto__": {"admin": true}, "size": 1}');
    class Counts {
      @Type(() => Object) value!: Map<string, unknown>;
    }
    class Typed {
      @Type(() => Model) value: any;
    }
    expect(Object.keys(modelOf(Model, data).value)).toEqual(["__proto__", "size"]);
    expect([...modelOf(Counts, data).value.keys()]).toEqual(["__proto__", "size"]);
    expect(Object.getPrototypeOf(modelOf(Typed, data).value)).toBe(Model.prototype);
  });
});

describe("an index in a path", () => {
  class Item {
    sku!: string;
  }
  class Order {
    @Type(() => Item) lines!: Item[];
  }

  /** Builds from one JSON cell for each path. */
  function build(...cells: [path: string, text: string][]) {
    class PathRow extends RowOf(Order) {}
    cells.forEach(([path], i) =>
      Column({ type: json(), path, optional: true })(PathRow.prototype as any, `c${i}`),
    );
    const table = [cells.map((_, i) => `c${i}`), cells.map(([, text]) => text)];
    return new RowMapper(PathRow).toModel(table, { layout: "horizontal" });
  }

  test("builds an array, in any order of columns", () => {
    const { lines } = build(
      ["lines[1].sku", '"pot"'],
      ["lines[0].sku", '"tea"'],
      ["lines[0].qty", "2"],
      ["lines[2].sku", ""],
    );
    expect(lines).toEqual([{ sku: "tea", qty: 2 }, { sku: "pot" }]);
    expect(lines[1]).toBeInstanceOf(Item);
    expect(build(["grid[0][0]", "null"], ["grid[0][1]", "2"])).toEqual({ grid: [[null, 2]] });
    expect(build(["tags", "[1]"], ["tags[1]", "2"])).toEqual({ tags: [1, 2] });
  });

  test("leaves no gap", () => {
    expect(() => build(["lines[0].sku", ""], ["lines[1].sku", "1"])).toThrow(
      '"lines[1]" has a value, but "lines[0]" has none',
    );
    expect(() => build(["a.b[0][999999]", "1"])).toThrow('but "a.b[0][0]" has none');
  });

  test.each([
    ["lines[0]", "lines.x", "lines"],
    ["lines.x", "lines[0]", "lines"],
    ["lines[0]", "lines.length", "lines"],
    ["lines[0]", "lines", "lines"],
    ["lines", "lines[0]", "lines"],
    ["lines[0]", "lines[0].sku", "lines[0]"],
    ["lines[0].sku", "lines[0].sku", "lines[0].sku"],
  ])("%s clashes with %s", (first, second, place) => {
    expect(() => build([first, "1"], [second, "2"])).toThrow(`Two columns would both set "${place}"`);
  });

  test.each([
    "__proto__[0]",
    "a.constructor[0]",
    "a[-1]",
    "a[01]",
    "a[0]b",
    "a[0",
    "[0]",
    "a[1.5]",
    "a[1000000]",
  ])("%s is no path", (path) => expect(() => build([path, "1"])).toThrow(RowDefinitionError));

  test("other brackets are part of a name", () => {
    expect(build(["filter[name]", "1"], ["tags[]", "2"])).toEqual({ "filter[name]": 1, "tags[]": 2 });
  });
});

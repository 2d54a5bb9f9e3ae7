import { Type } from "class-transformer";
import {
  Children,
  Column,
  Default,
  Expression,
  integer,
  Nested,
  Row,
  RowContext,
  RowMapper,
  RowOf,
} from "cucumber-rows";
import { z } from "zod";
import { messagesOf, mismatchOf, outcomeOf, problemsOf } from "../../support/helpers";

class LineRow {
  @Column() sku!: string;
  @Column(integer()) @Default(1) qty!: number;
}
@Expression()
class OrderRow {
  @Column() id!: string;
  @Column() @Default("Anon") customer!: string;
  @Children(LineRow, { prefix: "", by: "id" }) lines!: LineRow[];
}
const orders = new RowMapper(OrderRow);
const line = (sku: string, qty: unknown = 1) => ({ sku, qty });
const order = (id: string, customer: string, ...lines: object[]) => ({ id, customer, lines });
const [TEA, POT, CUP] = [line("tea"), line("pot", 2), line("cup")];
const ORDERS = [order("o1", "Ada", TEA, POT), order("o2", "Bo")];
const TABLE = `
  | Id | Customer | Sku | Qty |
  | o1 | Ada      | tea | 1   |
  |    |          | pot | 2   |
  | o2 | Bo       |     |     |`;
const rows = (...texts: string[]) => texts.map((text) => text.split(","));
const HEADERS = "Id,Customer,Sku,Qty";

describe("building", () => {
  test.each([
    ["rows that continue the one above", TABLE],
    ["a join, in any order", rows(HEADERS, "o1,Ada,tea,1", "o2,Bo,,", "o1,Ada,pot,2")],
    ["a join that repeats only the key", rows(HEADERS, "o1,Ada,,", "o2,Bo,,", "o1,,tea,", ",,pot,2", ",,,")],
    ["a vertical table", rows("Id,o1,,o2", "Customer,Ada,,Bo", "Sku,tea,pot,", "Qty,1,2,")],
  ])("takes %s", (_, table) => {
    expect(orders.toModels(table)).toEqual(ORDERS);
    orders.assertMatches(ORDERS, table, { emptyCells: "skip" });
  });

  test("a headerless table has the children's columns where they are declared", () => {
    expect(orders.toModel(rows("o1,Ada,tea,1", ",,pot,2"), { layout: "headerless" })).toEqual(ORDERS[0]);
  });

  test("toModel, toMap, toRows and build count parents", () => {
    expect(orders.toModel(rows(HEADERS, "o1,Ada,tea,1", ",,pot,2"))).toEqual(ORDERS[0]);
    expect(problemsOf(() => orders.toModel(TABLE))).toMatchObject([
      { row: 3, message: expect.stringContaining("besides those that continue it, but has 2") },
    ]);
    expect([...orders.toMap(TABLE)]).toEqual(ORDERS.map((one) => [one.id, one]));
    expect(() => orders.toMap(rows("Sku,Id", "tea,o1"))).toThrow("The first column is the children's");
    expect(orders.toRows(TABLE)[0]).toBeInstanceOf(OrderRow);
    expect(orders.build({ id: "o" })).toEqual(order("o", "Anon"));
  });

  test("without columns for children, each row is a parent and the default applies", () => {
    const stocked = orders.with({ lines: [{ sku: "tea", qty: 1 }] });
    expect(stocked.toModels(rows("Id", "o1", "o1"))).toEqual(Array(2).fill(order("o1", "Anon", TEA)));
    expect(stocked.toModel(rows("Id,Sku", "o1,")).lines).toEqual([]);
    expect(orders.toModel(rows("Id", "o1"), { missingColumns: "omit" })).toEqual({
      id: "o1",
      customer: "Anon",
    });
  });

  test("without columns for the parent, all children have one", () => {
    expect(orders.with({ id: "o" }).toModel(rows("Sku", "tea", "cup"))).toEqual(order("o", "Anon", TEA, CUP));
  });

  test("a key is a value, and a generated one is a new parent each time", () => {
    @Expression()
    class CartRow {
      @Column(integer()) id!: number;
      @Column(Date) day!: Date;
      @Children(LineRow, { by: "id" }) lines!: LineRow[];
    }
    const table = rows(
      "Id,Day,Lines.Sku",
      "7,2026-03-01,a",
      "07,1 March 2026,b",
      "[sequence],2026-03-01,c",
      "[sequence],2026-03-01,d",
    );
    expect(new RowMapper(CartRow).toModels(table).map(({ id, lines }) => [id, lines.length])).toEqual([
      [7, 2],
      [1, 1],
      [2, 1],
    ]);
  });

  test("a synonym for an empty cell continues a parent too, and so does an empty cell that has one", () => {
    const table = rows(HEADERS, "o1,,tea,1", "-,-,pot,2", ",,cup,1");
    expect(orders.toModel(table, { synonyms: { "-": "", "": "[null]" } })).toEqual({
      ...order("o1", "", TEA, POT, CUP),
      customer: null,
    });
  });

  test("a child with no parent, cells that disagree and a bad cell are all reported, each at its cell", () => {
    const table = rows(HEADERS, ",,tea,1", "o1,Ada,pot,x", "o1,Bo,cup,1", "o2,,tea,1", "o2,Cy,cup,1");
    for (const use of [() => orders.toModels(table), () => orders.assertMatches([], table)]) {
      expect(problemsOf(use)).toMatchObject([
        {
          row: 1,
          column: 2,
          message: "Sku: This is a child, but there is no parent for it to continue. Fill in Id, Customer.",
        },
        { row: 2, column: 3, text: "x" },
        {
          row: 3,
          column: 1,
          message:
            'Customer: "Bo" disagrees with "Ada" in the first row that has Id "o1". Make them the same, or leave this one empty.',
        },
        { row: 5, column: 1, message: expect.stringContaining("disagrees with the empty cell") },
      ]);
    }
  });

  test("children become models before their parent's defaults, schema and toModel", () => {
    class Line {
      sku!: string;
    }
    class Order {
      @Type(() => Line) lines!: Line[];
      size!: number;
    }
    class PathRow {
      @Column({ path: "sku" }) code!: string;
    }
    @Row({ schema: z.object({ lines: z.array(z.unknown()).max(2) }) })
    class TypedRow extends RowOf(Order) {
      @Column() @Default((row: TypedRow) => row.lines.length) size!: number;
      @Children(PathRow, { prefix: "" }) lines!: PathRow[];
    }
    const model = new RowMapper(TypedRow).toModel(rows("Code", "a", "b"));
    expect(model).toEqual({ size: 2, lines: [{ sku: "a" }, { sku: "b" }] });
    expect(model.lines[1]).toBeInstanceOf(Line);
    expect(problemsOf(() => new RowMapper(TypedRow).toModel(rows("Code", "a", "b", "c")))).toMatchObject([
      { row: 1, header: "lines" },
    ]);
  });
});

describe("checking", () => {
  const outcomes = (actual: object, table: string[][], mapper: RowMapper<any> = orders) =>
    (["assertMatches", "assertContains", "assertExcludes"] as const)
      .map((method) => outcomeOf(() => mapper[method]([actual], table))[0])
      .join("");
  const BOTH = rows("Id,Sku", "o1,tea", ",pot");

  test.each<[string, unknown, string[][], string]>([
    // pass, mismatch or doubt, for matches, contains and excludes
    ["the same, in any order", [POT, TEA], BOTH, "ppm"],
    ["one more", [CUP, POT, TEA], BOTH, "mpm"],
    ["one fewer", [TEA], BOTH, "mmp"],
    ["one that differs", [TEA, CUP], BOTH, "mmp"],
    ["one child for two rows", [TEA, CUP], rows("Id,Sku", "o1,tea", ",tea"), "mmp"],
    ["a pairing that takes a search", [TEA, POT], rows("Id,Sku", "o1,[any]", ",tea"), "ppm"],
    ["some, for none", [TEA], rows("Id,Sku", "o1,"), "mpm"],
    ["some, unchecked", [TEA], rows("Id", "o1"), "ppm"],
    ["null, for none", null, rows("Id,Sku", "o1,"), "ppm"],
    ["null, for some", null, BOTH, "mmp"],
    ["a Set", new Set([POT, TEA]), BOTH, "ppm"],
    [
      "a Map",
      new Map([
        [1, POT],
        [2, TEA],
      ]),
      BOTH,
      "ppm",
    ],
    ["JSON text", JSON.stringify([TEA, POT]), BOTH, "mmd"],
    ["JSON text, for none", "[]", rows("Id,Sku", "o1,"), "mmd"],
    ["a promise", Promise.resolve([]), BOTH, "ddd"],
    ["a value of another type", [line("cup"), line("tea", "1")], rows("Id,Sku,Qty", "o1,tea,1"), "mmd"],
    [
      "a value that is another in any reading",
      [line("cup"), line("tea", "2")],
      rows("Id,Sku,Qty", "o1,tea,1"),
      "mmp",
    ],
    ["a cell with two readings", [TEA], rows("Id,Sku", "o1,[not tea or pot]"), "ddd"],
    ["children that lack the property", [{ code: "tea" }], rows("Id,Sku", "o1,tea"), "mmd"],
  ])("%s", (_, lines, table, expected) => expect(outcomes({ id: "o1", lines }, table)).toBe(expected));

  test("a parent that lacks the property, or has it under another name, never passes for one without children", () => {
    expect(outcomes({ id: "o1", items: [TEA] }, rows("Id,Sku", "o1,tea"))).toBe("mmd");
    expect(outcomes({ id: "o1", Lines: [TEA] }, rows("Id,Sku", "o1,"))).toBe("mmd");
    expect(() => orders.assertMatches({ id: "o1", items: [] }, BOTH)).toThrow(
      'Lines: expected children, but the order has no property "lines"',
    );
  });

  test("ordered children are a sequence", () => {
    class ListRow {
      @Column() id!: string;
      @Children(LineRow, { prefix: "", ordered: true }) lines!: LineRow[];
    }
    const lists = new RowMapper(ListRow);
    const all = [
      [TEA, POT],
      [POT, TEA],
      [TEA, CUP, POT],
    ].map((lines) => outcomes({ id: "o1", lines }, BOTH, lists));
    expect(all).toEqual(["ppm", "mmp", "mpm"]);
    expect(() => lists.assertMatches({ id: "o1", lines: [POT, TEA] }, BOTH)).toThrow(
      /Lines: Out of order: this line was found as number \d of 2/,
    );
  });

  test("parents that are alike are told apart by their children", () => {
    const actual = Array.from({ length: 12 }, (_, i) => order("", "Ada", line(`s${i}`)));
    const table = rows("Customer,Sku", ...actual.map((_, i) => `Ada,s${i}`));
    expect(orders.compare(actual.toReversed(), table).ok).toBe(true);
    expect(
      orders.compare(
        actual.map(() => actual[0]),
        table,
      ).ok,
    ).toBe(false);
  });

  test("the diff points at the child's cell", () => {
    const actual = [
      order("o1", "Ada", line("pot", 3), TEA),
      order("o2", "Bo", CUP),
      order("o3", "Cy", TEA, POT),
    ];
    const { message, diff } = mismatchOf(() => orders.assertMatches(actual, TABLE));
    expect(message).toBe(`2 rows differ, 1 is unexpected

      | Id | Customer | Sku | Qty |
  2   | o1 | Ada      | tea | 1   |
  3 - |    |          | pot | 2   |
    + |    |          | pot | 3   |
                              ^
  4   | o2 | Bo       |     |     |
    + |    |          | cup | 1   |
    + | o3 | Cy       | tea | 1   |
    + |    |          | pot | 2   |
  (- what the table says, + what was found)

row 3, column 4: Qty: expected 2, got 3
row 4, column 3: Lines: Unexpected: the order also has the line found as number 1 of 1, with Sku cup, Qty 1
`);
    expect(diff.rows[0]).toMatchObject({
      status: "different",
      row: 1,
      differences: [{ row: 2, column: 3, header: "Qty", text: "2", actual: 3 }],
    });
  });

  test("a missing first child is shown on its parent's line, beside what was there", () => {
    expect(
      mismatchOf(() =>
        orders.assertContains(
          [order("o1", "Ada", line("cup", 5), POT)],
          rows(HEADERS, "o1,Ada,tea,1", ",,pot,2"),
        ),
      ).message,
    ).toBe(`1 row differs

      | Id | Customer | Sku | Qty |
  2 - | o1 | Ada      | tea | 1   |
    + | o1 | Ada      |     |     |
                        ^     ^
  3   |    |          | pot | 2   |
    + |    |          | cup | 5   |
  (- what the table says, + what was found)

row 2, column 3: Lines: Missing: no line is like this row
`);
  });

  test("of many children, only those around a difference are shown", () => {
    const lines = Array.from({ length: 500 }, (_, i) => line(`s${i}`));
    const table = rows(HEADERS, ...lines.map(({ sku }, i) => `o1,Ada,${sku},${i === 250 ? 9 : 1}`));
    const { message } = mismatchOf(() => orders.assertMatches(order("o1", "Ada", ...lines), table));
    expect(message).toMatch(
      /… 249 more rows[^]*252 - [^]*… 248 more rows[^]*row 252, column 4: Qty: expected 9, got 1/,
    );
    expect(message.split("\n").length).toBeLessThan(20);
  });

  test("a doubt says which child", () => {
    expect(
      problemsOf(() =>
        orders.assertExcludes(
          [order("o1", "", CUP, line("tea", "1"))],
          rows("Id,Sku,Qty", "o1,cup,1", ",tea,1"),
        ),
      ),
    ).toMatchObject([{ row: 2, column: 2, message: expect.stringContaining("child 2 of actual row 1") }]);
  });

  test("a child's cell remembers, and its getters are read once", () => {
    const context = new RowContext();
    let reads = 0;
    const counted = (sku: string, qty: number) => ({
      sku,
      get qty() {
        return ++reads && qty;
      },
    });
    const actual = [
      order("o1", "Ada", counted("pot", 2), counted("tea", 7)),
      order("o2", "Ada", counted("pot", 3), counted("cup", 8)),
    ];
    new RowMapper(OrderRow, { context }).assertContains(
      actual,
      rows("Customer,Sku,Qty", "Ada,cup,[remember cups]", ",pot,3"),
    );
    expect([context.recall("cups"), reads]).toEqual([8, 4]);
  });

  test("find and filter want at least the children, and a matcher exactly them", () => {
    const table = rows("Id,Sku", "o1,pot");
    expect([orders.find(ORDERS, table), ...orders.filter(ORDERS, table)]).toEqual([ORDERS[0], ORDERS[0]]);
    expect(ORDERS).toEqual(orders.toMatchers(TABLE));
    expect(orders.toMatcher(table).matches(ORDERS[0])).toBe(false);
    expect(String(orders.toMatchers(BOTH)[0])).toBe(
      "OrderRow { Id: o1, lines: [{ Sku: tea }, { Sku: pot }] }",
    );
  });
});

test("toTable writes children under their parent, unless that would merge parents", () => {
  expect(orders.toTable(ORDERS)).toBe(TABLE.trim().replace(/^ +/gm, ""));
  expect(orders.toModels(orders.toTable(ORDERS, undefined, { layout: "vertical" }))).toEqual(ORDERS);
  expect(() => orders.toTable([ORDERS[0], ORDERS[0]])).toThrow("fewer parents");
  expect(messagesOf(() => orders.toTable([{ id: "o", customer: "A", lines: "x" }]))).toEqual([
    expect.stringContaining('no list under "lines"'),
  ]);
});

describe("children with children, inside a nested row", () => {
  class BoxRow {
    @Column() label!: string;
    @Children(LineRow, { prefix: "" }) lines!: LineRow[];
  }
  class CargoRow {
    @Children(BoxRow, { prefix: "" }) boxes!: BoxRow[];
  }
  class TruckRow {
    @Column() plate!: string;
    @Nested(CargoRow, { prefix: "" }) cargo!: CargoRow;
  }
  const trucks = new RowMapper(TruckRow);
  const table = rows("Plate,Label,Sku,Qty", "t1,a,tea,1", ",,pot,2", ",b,,", "t2,,,");
  const TRUCKS = [
    {
      plate: "t1",
      cargo: {
        boxes: [
          { label: "a", lines: [TEA, POT] },
          { label: "b", lines: [] },
        ],
      },
    },
    { plate: "t2", cargo: { boxes: [] } },
  ];

  test("build, check and are written", () => {
    expect(trucks.toModels(table)).toEqual(TRUCKS);
    trucks.assertMatches(TRUCKS, trucks.toTable(TRUCKS));
    const { diff } = mismatchOf(() => trucks.assertMatches(TRUCKS, table.with(2, ["", "", "pot", "3"])));
    expect(diff.rows[0].differences).toMatchObject([{ row: 2, column: 3, actual: 2 }]);
  });

  test("a grandchild needs a child of the same parent", () => {
    expect(problemsOf(() => trucks.toModels([...table, ["", "", "cup", "1"]]))).toMatchObject([
      { row: 5, column: 2, message: expect.stringContaining("Fill in Label") },
    ]);
  });
});

describe("a class with two kinds of children", () => {
  class NoteRow {
    @Column() text!: string;
  }
  class CaseRow {
    @Column() id!: string;
    @Children(LineRow) lines!: LineRow[];
    @Children(NoteRow) notes!: NoteRow[];
  }
  const cases = new RowMapper(CaseRow);

  test("takes one in each table", () => {
    expect(cases.toModel(rows("Id,Notes Text", "c,a", ",b"))).toEqual({
      id: "c",
      lines: [],
      notes: [{ text: "a" }, { text: "b" }],
    });
    expect(problemsOf(() => cases.toModel(rows("Id,Lines.Sku,Notes.Text", "c,a,b")))).toMatchObject([
      { row: 0, column: 2, message: expect.stringContaining("one table fills one kind of children") },
    ]);
  });
});

test.each<[string, (target: object) => void, string]>([
  [
    "an unknown key",
    (target) => Children(LineRow, { by: "idd" })(target as any, "lines"),
    'names the column "idd", which the class does not have. Did you mean "id"?',
  ],
  [
    "an unknown option",
    (target) => Children(LineRow, { order: true } as any)(target as any, "lines"),
    'Did you mean "ordered"',
  ],
  [
    "no class",
    (target) => Children(undefined as any)(target as any, "lines"),
    "@Children was given undefined",
  ],
  ["its own class", (target) => Children(target.constructor as any)(target as any, "lines"), "nests itself"],
  [
    "a header that the parent has",
    (target) => Children(OrderRow, { prefix: "" })(target as any, "lines"),
    'The header "id" already belongs',
  ],
])("@Children with %s is an error of the class", (_, decorate, reason) => {
  class BadRow {
    @Column() id!: string;
  }
  decorate(BadRow.prototype);
  expect(() => new RowMapper(BadRow)).toThrow(
    expect.objectContaining({ name: "RowDefinitionError", message: expect.stringContaining(reason) }),
  );
});

describe("parents that differ only in their children", () => {
  @Expression()
  class PartRow {
    @Column() size!: number;
  }
  class KitRow {
    @Column() kind!: string;
    @Children(PartRow, { prefix: "" }) parts!: PartRow[];
  }
  const kits = new RowMapper(KitRow);
  /** Each part is common, and only the five together tell a kit from the rest. */
  const sizesOf = (kit: number) =>
    [0, 1, 2, 3, 4].map((place) => 10 * place + (Math.floor(kit / 10 ** place) % 10));
  const many = (
    length: number,
    sizes: (kit: number) => number[],
    cell: (size: number) => string = String,
  ) => ({
    actual: Array.from({ length }, (_, i) => ({
      kind: "a",
      parts: sizes((i * 1237) % length)
        .reverse()
        .map((size) => ({ size })),
    })),
    table: [
      ["Kind", "Size"],
      ...Array.from({ length }, (_, i) =>
        sizes(i).map((size, at) => [at === 0 ? "a" : "", cell(size)]),
      ).flat(),
    ],
  });

  test("are found by their plain cells, where trying each pair would go past the limit", () => {
    const whole = many(5000, sizesOf);
    kits.assertMatches(whole.actual, whole.table);
    const some = many(5000, (kit) => [0, kit + 1]);
    kits.assertContains(
      some.actual.map((kit) => ({ ...kit, parts: [...kit.parts, { size: -1 }] })),
      some.table,
    );
    expect(kits.filter(some.actual, some.table.slice(0, 5))).toHaveLength(2);
  });

  test("cannot be ruled out by children that are no list", () => {
    const { actual } = many(20, sizesOf);
    expect(
      outcomeOf(() => kits.assertExcludes([...actual, { kind: "a", parts: "99" }], [["Size"], ["99"]])),
    ).toBe("doubt");
  });

  test("count their children's pairs against the limit", () => {
    const { actual, table } = many(2500, sizesOf, (size) => `[between ${size} and ${size}]`);
    expect(problemsOf(() => kits.assertMatches(actual, table))).toMatchObject([{ code: "too-large" }]);
  });
});

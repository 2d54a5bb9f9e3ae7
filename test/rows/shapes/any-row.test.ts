import assert from "node:assert/strict";
import { AnyRow, Column, Row, RowMapper, textRows } from "cucumber-rows";
import Decimal from "decimal.js";
import fc from "fast-check";
import { frozenAt, messagesOf, mismatchOf, outcomeOf, problemsOf, SEEDED } from "../../support/helpers";

const rows = (...texts: string[]) => texts.map((text) => text.split("|"));
const any = new RowMapper(AnyRow, { context: frozenAt("2026-03-09T12:00Z") });
const ORDER = {
  id: 7,
  firstName: "Ada",
  customer: { name: "Ada", email: null },
  lines: [{ sku: "tea" }, { sku: "pot" }],
  labels: { "app.kind": "web" },
};
const outcome = (
  method: "assertMatches" | "assertContains" | "assertExcludes",
  actual: any,
  ...texts: string[]
) => outcomeOf(() => any[method](actual, rows(...texts)));

describe("a cell is read as the type of the value that it meets", () => {
  /** Among other rows, so that the index is asked too. */
  const verdict = (cell: string, value: unknown) => {
    const actual = [...Array(9).fill({ n: "other", v: value }), { n: "this", v: value }];
    const table = [
      ["n", "v"],
      ["this", cell],
    ];
    const [isIn, isOut] = (["assertContains", "assertExcludes"] as const).map(
      (method) => outcomeOf(() => any[method](actual, table, { layout: "horizontal" })) === "pass",
    );
    return isIn && isOut ? "both" : isIn ? "yes" : isOut ? "no" : "neither";
  };
  const NOON = new Date("2026-03-09T12:00Z");

  test.each<[string, unknown[], unknown[], unknown[]]>([
    // The cell, what it matches, what it rules out, and what it does neither to.
    [
      "5",
      [5, "5", 5n, new Decimal(5), [5]],
      [6, "6", "five", null],
      ["5.0", "05", true, { amount: 5 }, [5, 6], NaN],
    ],
    ["007", ["007"], ["008"], [7, "7", 7n]],
    ["12.50", [12.5, "12.50"], [12.51], ["12.5", "$12.50"]],
    ["9007199254740993", [9007199254740993n, "9007199254740993"], [9007199254740992n], [9007199254740992]],
    ["1,500", ["1,500"], ["x"], [1500, 1.5, "1500"]],
    ["true", [true, "true"], [false], [1, "TRUE"]],
    ["active", ["active"], ["Active", ""], [1, 2, false, { name: "active" }]],
    ["null", [null, "null"], [0, "", false, undefined], []],
    ["", [null, "", [], undefined], [0, "a", false], []],
    ["[empty]", ["", [], {}], ["a", [1], { a: 1 }], []],
    ['[text "5"]', ["5"], [5, "6"], []],
    ["2026-03-09", [NOON, "2026-03-09"], [new Date(0), "2026-03-10"], [NOON.toISOString(), NOON.getTime()]],
    [
      "1, a, true",
      [[1, "a", true], ["1", "a", "true"], "1, a, true"],
      [
        [1, "b", true],
        [1, "a"],
      ],
      [["01", "a", true]],
    ],
    ["[1, 2]", [[1, 2], "[1, 2]"], [[2, 1], [1]], [["1", "2"], "[1,2]"]],
    ['{"a":[null]}', [{ a: [null] }], [{ a: [] }], ['{ "a": [null] }']],
    ["[draft] news [", ["[draft] news ["], ["news"], []],
    ["\\[today]", ["[today]"], ["2026-03-09"], []],
    ["[today]", [NOON, NOON.toISOString(), "2026-03-09"], ["2026-03-10T00:00Z"], [5]],
    ["[today] 12:00", [NOON, NOON.toISOString()], ["2026-03-09T13:00Z"], []],
    ["[> 5]", [6, "6.50", 6n], [5, "4"], ["abc", true]],
    ["[contains a]", ["bar", ["a", "b"]], ["x", ["bar"]], [5]],
    ["[one of 5, abc]", [5, "5", "abc"], ["x"], []],
    ["[not admin]", ["user", ["user"]], ["admin"], [["admin", "user"], 1]],
    ["[> 0], b", [[1, "b"]], [[0, "b"]], []],
    ["INV-[uuid]", ["INV-0f8fad5b-d9cb-469f-a165-70867728950e"], ["INV-1"], []],
    ["[contians a]", ["[contians a]"], ["x"], ["bar"]],
    ["[anny]", ["[anny]"], [], ["x"]],
  ])("%j", (cell, matched, ruledOut, undecided) => {
    expect(
      [matched, ruledOut, undecided].map((values) => values.map((value) => verdict(cell, value))),
    ).toEqual([matched.map(() => "yes"), ruledOut.map(() => "no"), undecided.map(() => "neither")]);
  });

  test("in a column of mixed types, each row is found", () => {
    const values = [1, "2", 3n, true, null, "x", [1, 2], { a: 1 }, NOON, "007", 7];
    const cells = ["7", "007", "2026-03-09", '{"a":1}', "1, 2", "x", "null", "true", "3", "2", "1"];
    expect(
      outcome(
        "assertMatches",
        values.map((v) => ({ v })),
        "v",
        ...cells,
      ),
    ).toBe("pass");
    expect(outcome("assertExcludes", [{ v: "x" }, { v: 5 }], "v", "y")).toBe("pass");
  });

  test("what is remembered keeps its value", () => {
    any.assertMatches(ORDER, rows("id|[remember order]", "customer|[remember buyer]"));
    expect(
      outcome("assertMatches", { ref: "7", by: ORDER.customer }, "ref|[recall order]", "by|[recall buyer]"),
    ).toBe("pass");
    expect(any.toModel(rows("ref|[recall order]"))).toEqual({ ref: 7 });
  });
});

describe("a header is a path", () => {
  test("which finds its property exactly, or else loosely", () => {
    const table = [
      "First name|Ada",
      "Customer.Name|Ada",
      "lines[1].sku|pot",
      "lines.length|2",
      'labels["app.kind"]|web',
    ];
    expect(outcome("assertMatches", ORDER, ...table)).toBe("pass");
    expect(
      outcome(
        "assertMatches",
        { headers: new Headers({ "x-id": "1" }), "a.b": 2 },
        "headers.X-Id|1",
        "a.b|2",
      ),
    ).toBe("pass");
    const both = { first_name: "a", firstName: "b" };
    any.assertMatches(both, rows("first_name|a"));
    expect(() => any.assertMatches(both, rows("First name|a"))).toThrow(
      'could be any of "first_name", "firstName"',
    );
  });

  test("and a failure gives it, what is there, and the nearest name", () => {
    const message = (...texts: string[]) =>
      mismatchOf(() => any.assertMatches(ORDER, rows("id|7", ...texts))).message;
    expect(message("customer.nmae|Ada")).toContain(
      'row 2, column 2: customer.nmae: expected Ada, but the row has no property "customer.nmae". Did you mean "name"? It has: name, email.',
    );
    expect(message("lines[2].sku|x")).toContain('no property "lines[2]". Its lines is a list of 2 items.');
    expect(message("customer.name|Bo")).toContain("customer.name: expected Bo, got Ada");
  });

  test.each([
    ["password", "pass"],
    ["customer.password", "pass"],
    ["lines[2]", "pass"],
    ["customer.emial", "refused"],
    ["custommer.password", "refused"],
    ["account.password", "refused"],
    ["customer.email.domain", "refused"],
    ["lines.sku", "refused"],
    ["customerName", "refused"],
  ])("%s, which no row has, gives %s where nothing is expected", (path, expected) => {
    const outcomes = [
      outcome("assertMatches", ORDER, "id|7", `${path}|[absent]`),
      outcome("assertMatches", ORDER, `id|${path}`, "7|"),
      outcome("assertExcludes", [ORDER], `id|${path}`, "7|x"),
    ];
    expect(outcomes).toEqual(
      expected === "pass" ? ["pass", "pass", "pass"] : ["mismatch", "mismatch", "doubt"],
    );
    for (const cell of ["[any]", "[not x]", "null"])
      expect(outcome("assertMatches", ORDER, "id|7", `${path}|${cell}`)).toBe("mismatch");
  });

  test("a wrapper or an error in place of the rows is no pass", () => {
    for (const actual of [
      { data: [{ name: "Ada", age: 3 }] },
      { error: "Unauthorized" },
      [[{ name: "Ada", age: 3 }]],
      ["Ada"],
    ]) {
      expect(outcome("assertExcludes", actual, "name|age", "Ada|3")).toBe("doubt");
      expect(outcome("assertContains", actual, "name|age", "[absent]|")).toBe("mismatch");
    }
    expect(outcome("assertExcludes", { data: [{ name: "Ada" }] }, "name", "Ada")).toBe("doubt");
    expect(outcome("assertMatches", ORDER, "id|7", "password|[absent]", "token|[absent]")).toBe("pass");
  });

  test.each([
    ["a..b", "not a path"],
    ["lines[-1]", "not a path"],
    ["lines[0", "not a path"],
    ["[0].a", "not a path"],
    ["__proto__.x", "prototype"],
    ['a["__proto__"]', "prototype"],
    ["constructor.prototype.x", "prototype"],
    ["a[999999]", "past the limit"],
    ["a[99999999999]", "past the limit"],
  ])("%s is refused", (path, words) => {
    const table = [
      ["id", path],
      ["1", "2"],
    ];
    for (const method of ["toModels", "toPatches", "toMatchers"] as const)
      expect(problemsOf(() => any[method](table, { layout: "horizontal" }))).toMatchObject([
        { row: 0, column: 1, message: expect.stringContaining(words) },
      ]);
  });

  test("a name with a path's signs in it is quoted, as the message says", () => {
    const [message] = messagesOf(() => any.toModel([["Qty.", "1"]]));
    const header = /write (.*)\.$/.exec(message)![1];
    expect(any.toModel([[header, "1"]])).toEqual({ "Qty.": 1 });
    any.assertMatches(textRows([["Qty."], ["1"]]), [[header], ["1"]]);
  });

  test("which reaches nothing that objects inherit", () => {
    for (const path of ["constructor.name", "toString", "lines.map", "firstName.trim"])
      expect(outcome("assertMatches", ORDER, "id|7", `${path}|[not null]`)).toBe("mismatch");
    const built = any.toModel(rows("path|value", "constructor.name|a", "toModel|b", "toString|c"));
    expect([Object.entries(built), Object.name]).toEqual([
      [
        ["constructor", { name: "a" }],
        ["toModel", "b"],
        ["toString", "c"],
      ],
      "Object",
    ]);
  });
});

describe("the direction is the one whose headers the actual rows have", () => {
  const ADA = { name: "Ada", age: 3 };

  test.each([
    [["name|age", "Ada|3"]],
    [["name|Ada", "age|3"]],
    [["path|value", "name|Ada", "age|3"]],
    [["Field|Value", "age|3"]],
    [["name|Ada"]],
    [["name", "Ada"]],
    [["name|#why", "Ada|x"]],
  ])("%j", async (texts) => {
    expect([ADA, { name: "Bo", age: 4 }].map((row) => outcome("assertMatches", row, ...texts))).toEqual([
      "pass",
      "mismatch",
    ]);
    expect([ADA, { name: "Bo", age: 4 }].map((row) => outcome("assertExcludes", row, ...texts))).toEqual([
      "mismatch",
      "pass",
    ]);
    expect(any.find([{ name: "Bo", age: 4 }, ADA], rows(...texts))).toBe(ADA);
    const answers = [[], [ADA]];
    await any.assertEventually(() => answers.shift(), rows(...texts), { interval: 1 });
  });

  test("also where they are called key and value", () => {
    expect(outcome("assertMatches", [{ key: "a", value: 1 }], "key|value", "a|1")).toBe("pass");
    expect(outcome("assertMatches", { a: 1 }, "key|value", "a|1")).toBe("pass");
  });

  test("where both are, a match settles it, and an exclusion is in doubt", () => {
    const row = { type: "amount", amount: 1, fee: 5 };
    expect(outcome("assertMatches", row, "type|amount", "fee|5")).toBe("pass");
    expect(outcome("assertExcludes", row, "type|amount", "fee|5")).toBe("doubt");
  });

  test("no actual rows pass headers alone, but not what may be a name and its value", () => {
    expect(
      ["id|name|price", "name|Ada", "name|price", "name|Ada|Bo"].map((text) =>
        outcome("assertMatches", [], text),
      ),
    ).toEqual(["pass", "doubt", "doubt", "doubt"]);
    any.assertMatches([], rows("name|price"), { layout: "horizontal" });
    expect(outcome("assertMatches", [], "name|Ada", "age|3")).toBe("mismatch");
  });

  test("a matcher is in doubt of a row that fits the other way", () => {
    expect(any.toMatcher(rows("name|Ada", "age|3")).matches(ADA)).toBe(true);
    expect(
      outcomeOf(() => any.toMatcher(rows("name|ada", "nick|bo")).matches({ name: "ada", nick: "bo" })),
    ).toBe("doubt");
  });
});

describe("building", () => {
  test("gives plain nested objects", () => {
    const table = rows(
      "path|value",
      "id|7",
      "zip|007",
      "paid|true",
      "note|",
      "gone|[absent]",
      "customer.email|null",
      "lines[0].sku|tea",
      'lines[1]|{"sku":"pot"}',
      "tags|[1, 2]",
      'code|"5"',
      "title|[draft] a, b",
      "due|[tomorrow]",
      "price|1.50",
    );
    assert.deepEqual(any.toModel(table), {
      id: 7,
      zip: "007",
      paid: true,
      note: "",
      customer: { email: null },
      lines: [{ sku: "tea" }, { sku: "pot" }],
      tags: [1, 2],
      code: "5",
      title: "[draft] a, b",
      due: "2026-03-10",
      price: "1.50",
    });
    any.assertMatches(any.toModel(table), table);
  });

  test("needs a layout or a title for two columns and several rows", () => {
    const table = rows("name|Ada", "age|3");
    expect(problemsOf(() => any.toModels(table))).toMatchObject([{ code: "ambiguous-layout" }]);
    expect(any.toModel(table, { layout: "vertical" })).toEqual({ name: "Ada", age: 3 });
    expect(any.toModel(table, { layout: "horizontal" })).toEqual({ name: "age", Ada: 3 });
    expect(any.toModel([["Feld", "Wert"], ...table], { titleRow: ["Feld", "Wert"] })).toEqual({
      name: "Ada",
      age: 3,
    });
    expect(any.toModels(rows("a|b|c", "1|2|3"))).toEqual([{ a: 1, b: 2, c: 3 }]);
  });

  test.each([
    ["a|a.b", "would both set"],
    ["a[0]|a.b", "would both set"],
    ['a.b|a["b"]', "are the same path"],
    ["a|a", "are the same column"],
    ["a[0]|a[2]", "cannot have a gap"],
  ])("refuses %s", (headers, words) => {
    expect(() => any.toModels(rows(headers, "1|2"), { layout: "horizontal" })).toThrow(words);
  });

  test("a patch goes to the property that the object has", () => {
    expect(
      any.apply(
        { firstName: "a", home: { zip_code: 1 } },
        rows("path|value", "First name|b", "Home.Zip code|2", "new|"),
      ),
    ).toEqual({ firstName: "b", home: { zip_code: 2 }, new: "" });
  });

  test("a class that extends it may have options, but no columns", () => {
    @Row({ layout: "vertical" })
    class BodyRow extends AnyRow {}
    expect(new RowMapper(BodyRow).toModel(rows("a|1", "b|2"))).toEqual({ a: 1, b: 2 });
    class MixedRow extends AnyRow {
      @Column() id!: string;
    }
    expect(() => new RowMapper(MixedRow)).toThrow("can have no columns");
  });
});

test("text is checked by its headers, in any style", () => {
  const text = textRows(rows("First Name|Total|Note", "Ada|1,200.00|"));
  expect(outcome("assertMatches", text, "first name|note", "Ada|")).toBe("pass");
  expect(outcome("assertExcludes", text, "total", "1200")).toBe("doubt");
  expect(outcome("assertExcludes", text, "nmae", "Bo")).toBe("mismatch");
});

test("toTable writes a path for each value, and its text matches any JSON", () => {
  expect(
    any
      .toTable({ ...ORDER, tags: ["a", "b"], none: [] }, undefined, { layout: "vertical" })
      .replace(/ +/g, " ")
      .split("\n"),
  ).toEqual(
    [
      "id | 7",
      "firstName | Ada",
      "customer.name | Ada",
      "customer.email | null",
      "lines[0].sku | tea",
      "lines[1].sku | pot",
      'labels["app.kind"] | web',
      "tags | a, b",
      "none | []",
    ].map((line) => `| ${line} |`),
  );
  const key = fc.constantFrom("a", "b.c", "d e", "#f", "g[0]", "7");
  const leaf = fc.oneof(
    fc.jsonValue({ maxDepth: 0 }),
    fc.constantFrom("null", "[any]", "[today]", "5", '"x"', "a, b", "[1]", "\\[", "{}"),
  );
  const value = fc.oneof(
    leaf,
    fc.array(leaf, { maxLength: 3 }),
    fc.dictionary(key, leaf, { maxKeys: 2 }),
    fc.array(fc.dictionary(key, leaf, { maxKeys: 2 }), { maxLength: 2 }),
  );
  fc.assert(
    fc.property(
      fc.array(fc.dictionary(key, value, { maxKeys: 3 }), { minLength: 1, maxLength: 3 }),
      (parts) => {
        const models = parts.map((part, id) => ({ id, ...part }));
        any.assertMatches(models, any.toTable(models));
      },
    ),
    SEEDED,
  );
});

describe("values as other packages give them", () => {
  class Frozen {
    constructor(private readonly items: unknown) {}
    toJSON() {
      return this.items;
    }
  }
  const withText = (text: string) =>
    new (class {
      toString = () => text;
    })();

  test("a response that shares a key with its rows is no pass, until it is said which is meant", () => {
    const reply = { status: "ok", count: 1, data: [{ status: "failed", name: "Ada", count: 5 }] };
    expect(outcome("assertExcludes", reply, "status", "failed")).toBe("doubt");
    expect(outcome("assertExcludes", [reply], "name|count", "Ada|5")).toBe("doubt");
    expect(
      [[reply], reply.data].map((actual) => outcome("assertExcludes", actual, "status", "failed")),
    ).toEqual(["pass", "mismatch"]);
    class JobRow {
      @Column() status!: string;
    }
    expect(() => new RowMapper(JobRow).assertExcludes(reply, rows("Status", "failed"))).toThrow(
      'a row in its "data" does',
    );
  });

  test("a body that is not read or not parsed hides nothing", () => {
    const body = '{"password":"x"}';
    for (const reply of [
      new Response(body),
      { status: 200, body },
      { status: 200, body: Buffer.from(body) },
    ]) {
      for (const path of ["password", "body.password"])
        expect(outcome("assertMatches", reply, "status|200", `${path}|[absent]`)).toBe("mismatch");
    }
  });

  test("a collection or a document is its JSON, and a decimal its number", () => {
    const row = {
      list: new Frozen(["a", "b"]),
      none: new Frozen([]),
      lines: [new Frozen({ sku: "t" })],
      sum: withText("12.50"),
    };
    expect(
      outcome("assertMatches", row, "list|a, b", "none|[empty]", 'lines|[{"sku":"t"}]', "sum|12.5"),
    ).toBe("pass");
  });

  test.each<[string, string, unknown]>([
    ["v.length", "1", new Set(["x"])],
    ["v.length", "1", '["x"]'],
    ["v.name", "Bo", withText("507f1f77bcf86cd799439011")],
  ])("%s is not ruled out where it cannot be seen", (path, cell, v) => {
    expect(outcome("assertExcludes", [{ v }], path, cell)).toBe("doubt");
  });

  test("a Map with plain values is one row, and an error has its name", () => {
    expect(
      outcome(
        "assertExcludes",
        new Map<string, unknown>([
          ["pw", "x"],
          ["o", { a: 1 }],
        ]),
        "pw",
        "x",
      ),
    ).toBe("mismatch");
    expect(outcome("assertMatches", new TypeError("boom"), "name|message", "TypeError|boom")).toBe("pass");
  });

  test("a method behind a getter is no near name", () => {
    const headers = new (class {
      type = "x";
      get getSetCookie() {
        return () => [];
      }
    })();
    expect(
      outcome("assertMatches", { status: 200, headers }, "status|200", "headers.set-cookie|[absent]"),
    ).toBe("pass");
  });
});

test("a comment column under a title is refused, and a comment row is not", () => {
  expect(() => any.toModel(rows("path|value|# note", "id|7|keep"))).toThrow("a row that starts with #");
  expect(any.toModel(rows("path|value", "id|7", "# note|keep"))).toEqual({ id: 7 });
});

import { DataTable } from "@cucumber/cucumber";
import {
  Column,
  Default,
  integer,
  oneOf,
  readGrid,
  readList,
  readMap,
  readMatrix,
  RowMapper,
} from "cucumber-rows";
import { messagesOf, problemsOf } from "../support/helpers";

class AccountRow {
  @Column() @Default("Unnamed") name!: string;
  @Column() @Default(0) balance!: number;
}
const accounts = new RowMapper(AccountRow);
const ADA = { name: "Ada", balance: 5 };
const BO = { name: "Bo", balance: 6 };
const frozen = (rows: string[][]) => Object.freeze(rows.map((cells) => Object.freeze(cells)));

describe("inputs", () => {
  const rows = frozen([
    ["Name", "Balance"],
    ["Ada", "5"],
  ]);
  test.each([
    ["a DataTable", new DataTable(rows as string[][])],
    ["anything with raw()", { raw: () => rows }],
    ["rows of cells", rows],
    ["records", Object.freeze([Object.freeze({ Name: "Ada", Balance: "5" })])],
    ["text", "| Name | Balance |\n| Ada | 5 |"],
    [
      "untidy text",
      "\ufeff\r\n  # accounts\r\n\t|Name|Balance|  \r\n\r\n  # | Bo | 6 |\r  | Ada\u00a0|\t5 | # rich\r\n",
    ],
  ])("%s is read, and left as it was", (_, table) => {
    expect(accounts.toModels(table)).toEqual([ADA]);
    accounts.assertMatches([ADA], table);
  });

  test("text has Gherkin's escapes", () => {
    expect(readList(String.raw`| a\|b | c\\ | d\ne | \[f \g | \\n | \n |`, String)).toEqual([
      "a|b",
      "c\\",
      "d\ne",
      "\\[f \\g",
      "\\n",
      "\n",
    ]);
  });

  test.each([
    [undefined, /There is no table/],
    [null, /There is no table/],
    [() => undefined, /There is no table/],
    ["Dear Ada,\nhello", /doc string/],
    ["", /no rows at all/],
    [[], /no rows at all/],
    ["|", /lone \|/],
    [new DataTable([[]]), /lone \|/],
    [42, /Expected a table, but got 42/],
    [Promise.resolve([]), /await/],
    ["| Name | Balance |\n| Ada |", /row 2: The row has 1 cell, but the first row has 2/],
    ["| Name |\n| Ada | 5", /"5" stands after/],
    [[["Name"], [5]], /row 2, column 1: The cell is 5, not text/],
    [["Name", "Ada"], /not an array of cells/],
    [[{ Name: "Ada" }, { Name: "Bo", Balance: "6" }], /row 3: .*"Balance"/],
    [[{ Name: "Ada" }, null], /not a record/],
  ])("%p is refused", (table, reason) => {
    for (const use of [
      () => accounts.toModels(table as any),
      () => accounts.assertMatches([], table as any),
    ]) {
      expect(problemsOf(use)).not.toHaveLength(0);
      expect(use).toThrow(reason);
    }
  });
});

describe("layouts", () => {
  test.each([
    ["| Name | Ada | Bo |\n| Balance | 5 | 6 |", undefined, [ADA, BO]],
    ["| Field | Value |\n| Name | Ada |\n| Balance | 5 |", undefined, [ADA]],
    ["| Name | Ada |\n| # note | x |\n| Balance | 5 |", undefined, [ADA]],
    ["| Name | Ada |", undefined, [{ name: "Ada", balance: 0 }]],
    ["| Name | #fff |", undefined, [{ name: "#fff", balance: 0 }]],
    ["| Name | Balance |", undefined, []],
    ["| Name | Balance |", "vertical", [{ name: "Balance", balance: 0 }]],
    ["| Name |\n| Balance |", undefined, [{ name: "Balance", balance: 0 }]],
    ["| Ada | 5 |\n| Bo | 6 |", "headerless", [ADA, BO]],
    ["| Ada |", "headerless", [{ name: "Ada", balance: 0 }]],
  ] as const)("%j (%s)", (table, layout, models) => {
    expect(accounts.toModels(table, { layout })).toEqual(models);
    accounts.assertMatches(models, table, { layout });
    expect(accounts.compare([{ name: "Cy", balance: 1 }], table, { layout }).ok).toBe(false);
  });

  test("a row of empty cells is a row of defaults", () => {
    expect(accounts.toModels("| Name | Balance |\n| | |")).toEqual([{ name: "Unnamed", balance: 0 }]);
  });

  test("a lone row with a misspelt header is not taken for a value", () => {
    expect(() => accounts.toModels("| Name | Balanse |")).toThrow(/Did you mean "Balance"\?.*layout/);
    expect(() => accounts.toModels("| Name | Balance | Extra |")).toThrow('Unknown column "Extra"');
  });

  test("problems stand where they were written", () => {
    const problems = problemsOf(() =>
      accounts.toModels("| Field | Value |\n| Nmae | Ada |\n| Balance | x |"),
    );
    expect(problems).toMatchObject([
      { row: 1, column: 0, text: "Nmae" },
      { row: 2, column: 1, text: "x" },
    ]);
    expect(problemsOf(() => accounts.toModels("| Nmae | Ada |\n| Balance | 5 |"))).toMatchObject([
      { row: 0, column: 0 },
    ]);
    expect(problemsOf(() => accounts.toModels("| Ada | x |", { layout: "headerless" }))).toMatchObject([
      { row: 0, column: 1 },
    ]);
  });

  test("a set layout is kept to", () => {
    expect(() => accounts.toModels("| Name | Ada |", { layout: "horizontal" })).toThrow(
      'Unknown column "Ada"',
    );
    expect(() => accounts.toModels("| Ada | 5 | x |", { layout: "headerless" })).toThrow(
      "wider than the class",
    );
  });

  test.each(["| Name |", "| Name |\n| a |\n| b |"])(
    "toModel and toMatcher need exactly one row, unlike %j",
    (table) => {
      expect(() => accounts.toModel(table)).toThrow("exactly one row");
      expect(() => accounts.toMatcher(table)).toThrow("exactly one row");
    },
  );
});

describe("toMap", () => {
  test("is keyed by the first column's value", () => {
    expect([...accounts.toMap("| Name | Balance |\n| Ada | 5 |\n| Bo | 6 |")]).toEqual([
      ["Ada", ADA],
      ["Bo", BO],
    ]);
    expect([...accounts.toMap("| Balance | Name |\n| 5 | Ada |")]).toEqual([[5, ADA]]);
  });

  test("takes a column without a header as only the key, either way up", () => {
    expect([...accounts.toMap("| | Name | Balance |\n| first | Ada | 5 |")]).toEqual([["first", ADA]]);
    expect([...accounts.toMap("| | first |\n| Name | Ada |\n| Balance | 5 |")]).toEqual([["first", ADA]]);
  });

  test("refuses a repeated or empty key", () => {
    expect(() => accounts.toMap("| Balance |\n| 5 |\n| 5.0 |")).toThrow(
      'row 3, column 1: Balance: The key "5.0" is repeated (earlier as "5")',
    );
    expect(() => accounts.toMap("| | Name |\n| | Ada |")).toThrow("The key is empty");
  });
});

describe("without a row class", () => {
  test("readList reads a column or a row", () => {
    expect(readList("| 1 |\n| [null] |", Number)).toEqual([1, null]);
    expect(readList("| 1,500 | 2 |", Number, { locale: "de" })).toEqual([1.5, 2]);
    expect(() => readList("| 1 | 2 |\n| 3 | 4 |", Number)).toThrow("one column or one row");
  });

  test("readGrid reads every cell, and reports every bad one", () => {
    expect(readGrid("| x | o |\n| | x |", String)).toEqual([
      ["x", "o"],
      ["", "x"],
    ]);
    expect(problemsOf(() => readGrid("| 1 | x |\n| | [absent] |", integer()))).toMatchObject([
      { row: 0, column: 1, text: "x" },
      { row: 1, column: 0 },
      { row: 1, column: 1 },
    ]);
  });

  test("readMap reads keys and values", () => {
    expect([...readMap("| a | 1 |\n| B | 2 |\n| c | [absent] |", oneOf(["A", "B", "C"]), Number)]).toEqual([
      ["A", 1],
      ["B", 2],
    ]);
    expect(() => readMap("| 2026-03-01 | 1 |\n| 1 March 2026 | 2 |", Date, Number)).toThrow("is repeated");
    expect(() => readMap("| a | 1 | 2 |", String, Number)).toThrow("two columns");
  });

  test("readMatrix reads by row and then column", () => {
    const matrix = readMatrix("| from/to | EUR | USD |\n| EUR | 1 | 1.1 |\n| USD | 0.9 | 1 |", Number);
    expect([matrix.get("EUR")?.get("USD"), matrix.get("USD")?.get("EUR"), matrix.size]).toEqual([
      1.1, 0.9, 2,
    ]);
    expect(messagesOf(() => readMatrix("| | a | a |\n| b | 1 | 2 |\n| b | 3 | 4 |", Number))).toEqual([
      expect.stringContaining('"a" is repeated'),
      expect.stringContaining('"b" is repeated'),
    ]);
  });
});

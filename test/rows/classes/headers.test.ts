import { Column, Default, RowDefinitionError, RowMapper } from "cucumber-rows";
import { messagesOf, problemsOf } from "../../support/helpers";

const text = { type: String, optional: true };
class MixedRow {
  @Column(text) orderId?: string;
  @Column(text) prenom?: string;
  @Column(text) active?: string;
  @Column(text) name?: string;
  @Column(text) lastName?: string;
  @Column("Beløp", text) amount?: string;
  @Column("名前", text) japanese?: string;
  @Column("Rate %", text) percentage?: string;
  @Column("Rate", text) rate?: string;
  @Column("+nodes", text) added?: string;
  @Column("-nodes", text) removed?: string;
  @Column("# of items", text) items?: string;
  @Column({ ...text, aliases: ["Post", /^e-?mail \d$/gi], description: "where receipts go" }) email?: string;
  @Column(text) standardCode?: string;
}
const mixed = new RowMapper(MixedRow);

test.each([
  ...["Order ID", "order id", "order_id", "ORDER-ID", "OrderId", "Order\u00a0ID", "\ufeffOrder ID"].map(
    (header) => [header, "orderId"],
  ),
  ["Prénom", "prenom"],
  ["Pre\u0301nom", "prenom"],
  ["Active?", "active"],
  ["Name:", "name"],
  ["Last Name", "lastName"],
  ["Beløp", "amount"],
  ["BELØP", "amount"],
  ["名前", "japanese"],
  ["Rate %", "percentage"],
  ["rate%", "percentage"],
  ["rate", "rate"],
  ["+nodes", "added"],
  ["-nodes", "removed"],
  ["- Nodes", "removed"],
  ["# of items", "items"],
  ["post", "email"],
  ["E-mail 2", "email"],
  ["E-mail 3", "email"],
])("%s is %s", (header, property) => {
  const table = [[header], ["x"]];
  expect({ ...mixed.toModel(table) }).toStrictEqual({ [property]: "x" });
  expect([
    mixed.compare({ [property]: "x" }, table).ok,
    mixed.compare({ [property]: "y" }, table).ok,
  ]).toEqual([true, false]);
});

describe.each([
  ["building", (table: string) => mixed.toModels(table)],
  ["checking", (table: string) => mixed.assertMatches([{ name: "a" }], table)],
])("when %s", (_, use) => {
  test.each(["#", "# comment", "#note", ""])("the column %j is skipped", (header) => {
    expect(() => use(`| Name | ${header} |\n| a | ${header && "why"} |`)).not.toThrow();
  });

  test("an unknown header gets a suggestion and the list of columns", () => {
    const [problem] = problemsOf(() => use("| Name | Emial |\n| a | b |"));
    expect(problem).toMatchObject({ row: 0, column: 1, header: "Emial", text: "Emial" });
    expect(problem.message).toMatch(
      /^Unknown column "Emial". Did you mean "Email"\? Columns: Order Id, .*Email \(where receipts go\)/,
    );
  });

  test("a slip in a declared # header is no comment", () => {
    expect(() => use("| Name | # of itmes |\n| a | 1 |")).toThrow('Did you mean "# of items"?');
  });

  test("one column twice is an error that names both", () => {
    expect(() => use("| Standard Code | standard code |\n| a | b |")).toThrow(
      '"Standard Code" and "standard code" are the same column',
    );
  });

  test("an empty header over text is an error", () => {
    expect(() => use("| Name | |\n| a | b |")).toThrow("The header is empty, but its cells are not");
  });

  test.each(["__proto__", "constructor", "toString", "__proto__.polluted", "nodes"])(
    "%s is unknown",
    (header) => {
      expect(() => use(`| Name | ${header} |\n| a | b |`)).toThrow(`Unknown column "${header}"`);
      expect({}).not.toHaveProperty("polluted");
    },
  );
});

test("unknown columns can be ignored, but not all of them", () => {
  const options = { unknownColumns: "ignore" } as const;
  expect(mixed.toModels("| Name | Foo | Bar |\n| a | b | c |", options)).toEqual([{ name: "a" }]);
  expect(() => mixed.assertMatches([{}], "| Foo |\n| b |", options)).toThrow('Unknown column "Foo"');
  expect(() => mixed.assertMatches([{}], "| # |\n| b |", options)).toThrow("no known column");
});

test("an exact header wins, and a loose one between two is an error", () => {
  class KeyRow {
    @Column(text) id?: string;
    @Column(text) _id?: string;
  }
  const keys = new RowMapper(KeyRow);
  expect(keys.toModel("| _id | id |\n| a | b |")).toEqual({ _id: "a", id: "b" });
  expect(() => keys.toModel("| ID |\n| a |")).toThrow('"ID" could be any of "id", "_id"');
  expect(keys.toTable([{ id: "b", _id: "a" }])).toBe("| id | _id |\n| b  | a   |");
});

test("two columns cannot declare one header", () => {
  class TwinRow {
    @Column("Name", String) a!: string;
    @Column({ type: String, aliases: ["Name"] }) b!: string;
  }
  expect(() => new RowMapper(TwinRow)).toThrow(RowDefinitionError);
});

test("a bad table reports all its problems at once, in order, and a misspelt column only once", () => {
  class AccountRow {
    @Column() name!: string;
    @Column() balance!: number;
    @Column() @Default(true) open!: boolean;
    @Column() age!: number;
  }
  const table = "| Name | Balanse | Open | Age |\n| a | 1 | maybe | x |\n| b | 2 | yes | y |";
  const accounts = new RowMapper(AccountRow);
  expect(problemsOf(() => accounts.toModels(table)).map(({ row, column }) => [row, column])).toEqual([
    [0, 1],
    [1, 2],
    [1, 3],
    [2, 3],
  ]);
  expect(messagesOf(() => accounts.assertMatches([], table))).toEqual(
    messagesOf(() => accounts.toModels(table)),
  );
  expect(() => accounts.toModels(table)).toThrow(
    /^4 problems in a table of AccountRow\nrow 1, column 2: Unknown column "Balanse"/,
  );
});

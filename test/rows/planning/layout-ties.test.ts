import { Column, Default, Expression, Rest, RowContext, RowMapper } from "cucumber-rows";
import { messagesOf, outcomeOf, problemsOf } from "../../support/helpers";

class UserRow {
  @Column({ optional: true }) role?: string;
  @Column({ optional: true }) admin?: string;
  @Column({ optional: true }) name?: string;
  @Column({ optional: true, aliases: [/mail/i] }) email?: string;
  @Column({ optional: true }) age?: number;
  @Column({ optional: true }) items?: number;
}
const users = new RowMapper(UserRow);

describe("a table with headers along both edges", () => {
  const TABLE = "| role | admin |\n| name | Ada |";
  const [ACROSS, DOWN] = [
    { role: "name", admin: "Ada" },
    { role: "admin", name: "Ada" },
  ];

  test("builds nothing until the layout is given", () => {
    for (const method of ["toModel", "toModels", "toRows", "toMap"] as const) {
      expect(problemsOf(() => users[method](TABLE))).toEqual([
        {
          code: "ambiguous-layout",
          row: 0,
          column: 0,
          message:
            'The table can be read in two ways, which give different results. For the headers "role", "admin" along the top, set the option layout to "horizontal". For "role", "name" down the side, set it to "vertical".',
        },
      ]);
    }
    expect(users.toModel(TABLE, { layout: "horizontal" })).toEqual(ACROSS);
    expect(users.toModel(TABLE, { layout: "vertical" })).toEqual(DOWN);
  });

  test("also where a value only fits a RegExp alias", () => {
    expect(() => users.toModel("| Name | Ismail |\n| Age | 5 |")).toThrow("can be read in two ways");
  });

  test("is settled in a check by the reading that finds its rows", () => {
    const outcomes = (actual: object) =>
      (["assertMatches", "assertContains", "assertExcludes", "find", "filter"] as const).map((method) =>
        outcomeOf(() => users[method]([{ admin: "", name: "", ...actual }], TABLE)),
      );
    expect(outcomes(ACROSS)).toEqual(["pass", "pass", "doubt", "pass", "pass"]);
    expect(outcomes(DOWN)).toEqual(["pass", "pass", "doubt", "pass", "pass"]);
    expect([users.find([ACROSS], TABLE), users.filter([{ role: "x" }, DOWN], TABLE)]).toEqual([
      ACROSS,
      [DOWN],
    ]);
    expect(outcomes({ role: "guest" })).toEqual(["mismatch", "mismatch", "pass", "mismatch", "pass"]);
  });

  test("is a doubt where the two readings find different rows, or a pass would be for finding none", () => {
    for (const method of ["find", "filter"] as const)
      expect(problemsOf(() => users[method]([ACROSS, DOWN], TABLE))).toMatchObject([
        { code: "ambiguous-layout" },
      ]);
    class StockRow {
      @Column() name!: string;
      @Rest(String) stock!: Record<string, string>;
    }
    expect(outcomeOf(() => new RowMapper(StockRow).assertMatches([], "| Name | Oslo |"))).toBe("doubt");
  });

  test("gives matchers that are in doubt only of a row which fits the other way up", () => {
    const matcher = users.toMatcher(TABLE);
    expect([matcher.matches(ACROSS), matcher.matches({ role: "guest" })]).toEqual([true, false]);
    expect(problemsOf(() => matcher.matches(DOWN))).toMatchObject([{ code: "ambiguous-layout" }]);
    expect(users.toMatcher(TABLE, { layout: "vertical" }).matches(DOWN)).toBe(true);
  });

  test("matches a row whose first value is the name of an optional column, as does toTable's text", () => {
    class EntryRow {
      @Column() type!: string;
      @Column() amount!: number;
      @Column({ optional: true }) fee?: number;
    }
    const entries = new RowMapper(EntryRow);
    const [entry, table] = [{ type: "Fee", amount: 5 }, "| Type | Amount |\n| Fee | 5 |"];
    expect(entries.toModels(table)).toEqual([entry]);
    entries.assertMatches([entry], table);
    expect([entry]).toEqual(entries.toMatchers(table));
    expect(outcomeOf(() => entries.assertMatches([{ ...entry, amount: 6 }], table))).toBe("mismatch");
    for (const layout of ["horizontal", "vertical"] as const)
      entries.assertMatches([entry], entries.toTable([entry], ["Type", "Amount"], { layout }));
  });

  test.each([
    ["a header would be repeated", "| Name | Role |\n| name | x |", { name: "name", role: "x" }],
    ["a cell would not read", "| Name | Role |\n| Age | x |", { name: "Age", role: "x" }],
    ["both ways are the same", "| Name | Role |\n| Role | x |", { name: "Role", role: "x" }],
    [
      "there would be two models",
      "| Name | Role | Admin |\n| Email | x | y |",
      { name: "Email", role: "x", admin: "y" },
    ],
  ])("stands where %s", (_, table, model) => expect(users.toModel(table)).toEqual(model));

  test("stands where a column would be missing, and the attempt uses up nothing", () => {
    @Expression()
    class ItemRow {
      @Column() name!: string;
      @Column() kind!: string;
      @Column() @Default("[sequence]") size!: string;
    }
    const items = new RowMapper(ItemRow, { context: new RowContext() });
    expect(items.toModel("| Name | Kind |\n| Size | x |")).toEqual({ name: "Size", kind: "x", size: "1" });
  });
});

describe("where unknown columns are ignored, a tie", () => {
  class MailRow {
    @Column() subject!: string;
  }
  const mails = new RowMapper(MailRow, { unknownColumns: "ignore" });
  const TABLE = "| subject | Hello |\n| cause | late |";
  const mail = (...subjects: string[]) => subjects.map((subject) => ({ subject }));

  test("builds and matches as horizontal", () => {
    expect(mails.toModels(TABLE)).toEqual(mail("cause"));
    mails.assertMatches(mail("cause"), TABLE);
    expect(mails.filter(mail("cause", "Hello"), TABLE)).toEqual(mail("cause"));
    expect(outcomeOf(() => mails.assertExcludes(mail("cause"), TABLE))).toBe("mismatch");
  });

  test("is a doubt where only the vertical reading finds a row", () => {
    for (const method of ["assertExcludes", "assertMatches", "filter", "find"] as const) {
      expect(messagesOf(() => mails[method](mail("Hello"), TABLE))).toEqual([
        expect.stringContaining("option layout"),
      ]);
    }
    mails.assertExcludes(mail("Hello"), TABLE, { layout: "horizontal" });
    mails.assertExcludes(mail("Bye"), TABLE);
  });
});

test("an unknown header on a tie names what is unknown each way up", () => {
  expect(messagesOf(() => users.toModel("| Name | Ada |\n| Phone | 123 |"))).toEqual([
    expect.stringMatching(/"Ada".* If the headers run down the side instead, what is unknown is "Phone"/),
  ]);
});

test("a first row that may be a title is an error, which spelling out the text mends", () => {
  for (const layout of [undefined, "vertical"] as const) {
    expect(problemsOf(() => users.toModel("| Name | Value |\n| Age | 3 |", { layout }))).toMatchObject([
      { row: 0, column: 1, message: expect.stringMatching(/may be a title.*\[text "Value"\]/) },
    ]);
  }
  const model = { name: "Value", age: 3 };
  expect(users.toModel(users.toTable([model], ["Name", "Age"], { layout: "vertical" }))).toEqual(model);
  expect(users.toModel("| Role | Value |\n| Age | 3 |")).toEqual({ role: "Value", age: 3 });
  expect(users.toModel("| Field | Value |\n| Name | Value |\n| Age | 3 |")).toEqual(model);
});

test("headers and a comment alone are no models, unless one is needed", () => {
  expect(users.toModels("| Name | #why |")).toEqual([]);
  users.assertMatches([], "| Name | #why |");
  expect(users.toModel("| Name | #general |")).toEqual({ name: "#general" });
  users.assertMatches([{ name: "#general" }], "| Name | #general |");
  expect(users.toModels("| Name | #12 |")).toEqual([{ name: "#12" }]);
});

test.each(["# Items", "#items", "# of items"])(
  "%s is no comment where the table lacks the column Items",
  (header) => {
    expect(
      problemsOf(() => users.assertMatches({ name: "Ada", items: 1 }, `| Name | ${header} |\n| Ada | 999 |`)),
    ).toMatchObject([
      { row: 0, column: 1, message: expect.stringContaining('may be a comment, or the column "Items"') },
    ]);
    users.assertMatches({ items: 1 }, `| Items | ${header} |\n| 1 | 999 |`);
  },
);

describe("a letter that was lost to another encoding", () => {
  test.each([
    ["| Name |\n| Jos\ufffd |", 1],
    ["| Name | R\ufffdle |\n| Ada | x |", 0],
  ])("is an error in %j", (table, row) => {
    for (const use of [
      () => users.toModels(table),
      () => users.assertExcludes([], table, { unknownColumns: "ignore" }),
    ]) {
      expect(problemsOf(use)).toMatchObject([
        { row, message: expect.stringContaining("Save the file as UTF-8") },
      ]);
    }
  });

  test("does no harm in a comment, and can be written on purpose", () => {
    expect(users.toModel('| Name | # pourquo\ufffd |\n| [text "\\ufffd"] | \ufffd |')).toEqual({
      name: "\ufffd",
    });
    expect(users.toModel(users.toTable([{ name: "a\ufffd" }], ["Name"]))).toEqual({ name: "a\ufffd" });
  });
});

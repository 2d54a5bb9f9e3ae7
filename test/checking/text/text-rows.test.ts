import { parse } from "csv-parse/sync";
import {
  Children,
  Column,
  date,
  decimal,
  Default,
  Expression,
  json,
  list,
  Nested,
  oneOf,
  percent,
  reference,
  Rest,
  RowDefinitionError,
  RowMapper,
  TableError,
  textRows,
  variants,
} from "cucumber-rows";
import { column, messagesOf, mismatchOf, outcomeOf, thrownBy } from "../../support/helpers";

@Expression()
class OrderRow {
  @Column({ type: String, aliases: ["Order no."] }) id!: string;
  @Column(String) status!: string;
  @Default(0) @Column(Number) total!: number;
}
const orders = new RowMapper(OrderRow);

const page = (...rows: string[][]) => textRows([["Id", "Status", "Total"], ...rows]);
const shows = (type: unknown, cell: string, text: string, options?: object) => {
  const { mapper, table } = column(type, { expressions: [] });
  return mapper.compare(
    textRows(
      [
        ["Value", "Other"],
        [text, "other"],
      ],
      options,
    ),
    table(cell),
  ).ok;
};

describe("headers", () => {
  test("are found as a table's are, and the rest are ignored", () => {
    const rows = textRows([
      ["", "ORDER NO.", "Colour", "total", ""],
      ["☐", "A-1", "red", "5", "Edit"],
    ]);
    expect(orders.compare(rows, "| Id | Total |\n| A-1 | 5.00 |").ok).toBe(true);
    expect(orders.compare(rows, "| Id | Total |\n| A-1 | 6 |").ok).toBe(false);
  });

  test("may run down the side, or be left out", () => {
    const table = "| Id | Total |\n| A-1 | 5 |";
    expect(
      orders.compare(
        textRows([
          ["Id", "A-1"],
          ["Note", "x"],
          ["Total", "5"],
        ]),
        table,
      ).ok,
    ).toBe(true);
    expect(orders.compare(textRows([["A-1", "new", "5"]], { layout: "headerless" }), table).ok).toBe(true);
  });

  test.each(["matches", "contains", "excludes"] as const)(
    "that are missing fail %s, with or without rows",
    (mode) => {
      for (const rows of [[], [["A-2", "5"]]]) {
        const found = textRows([["Id", "Sum"], ...rows], { layout: "horizontal" });
        for (const cell of ["5", "[any]", "[not 5]", "[absent]", ""]) {
          expect(
            orders.compare(
              found,
              [
                ["Id", "Total"],
                ["A-1", cell],
              ],
              { mode },
            ).ok,
          ).toBe(false);
        }
      }
    },
  );

  test("that are missing fail a table of no rows, and the failure shows what there was", () => {
    const error = mismatchOf(() =>
      orders.assertMatches(textRows([["Id", "Status", "Totl"]]), "| Id | Total |"),
    );
    expect(error.message).toContain("+ | Id | Status | Totl |");
    expect(error.diff.rows[0].differences).toMatchObject([
      {
        row: 0,
        column: 1,
        message: expect.stringMatching(/^Total: the actual text has no such column. Did you mean "Totl"\?/),
      },
    ]);
  });

  test("that stand twice are not chosen between", () => {
    const rows = textRows([
      ["Id", "Order no."],
      ["A-1", "7"],
    ]);
    expect(mismatchOf(() => orders.assertContains(rows, "| Id |\n| A-1 |")).message).toContain(
      "has 2 columns for it",
    );
  });

  test("are compared in order only with columnOrder", () => {
    const rows = page(["A-1", "new", "5"]);
    const [straight, turned] = ["| Id | Total |\n| A-1 | 5 |", "| Total | Id |\n| 5 | A-1 |"];
    expect(orders.compare(rows, turned).ok).toBe(true);
    expect(orders.compare(rows, straight, { columnOrder: true }).ok).toBe(true);
    expect(mismatchOf(() => orders.assertMatches(rows, turned, { columnOrder: true })).message).toContain(
      "Total: the actual text has these columns in another order: Id, Total.",
    );
  });

  test("have no order in objects, nor in an exclusion", () => {
    const table = "| Id |\n| A-1 |";
    expect(() => orders.assertMatches([{ id: "A-1" }], table, { columnOrder: true })).toThrow(
      RowDefinitionError,
    );
    expect(() => orders.compare(page(), table, { mode: "excludes", columnOrder: true })).toThrow(
      /Remove "columnOrder"/,
    );
  });
});

describe("cells", () => {
  test("are read only where they are checked", () => {
    expect(orders.compare(page(["A-1", "new", "n/a"]), "| Id |\n| A-1 |").ok).toBe(true);
  });

  test("get no default", () => {
    expect(orders.compare(page(["A-1", "new", ""]), "| Total |\n| 0 |").rows[0].differences[0].message).toBe(
      "Total: expected 0, got a blank cell",
    );
  });

  test("have no markers, expressions or synonyms", () => {
    expect([shows(String, "[null]", "[null]"), shows(String, "\\[null]", "[null]")]).toEqual([false, true]);
    expect([
      shows(String, "x", "[any]"),
      shows(Date, "[today]", "[today]"),
      shows(Number, "[null]", "[null]"),
    ]).toEqual([false, false, false]);
    expect([
      shows(list(String), "a, [null]", "a, [null]"),
      shows(list(String), 'a, "[null]"', "a, [null]"),
    ]).toEqual([false, true]);
    const synonyms = { none: "[null]" };
    expect(orders.compare(page(["A-1", "none", "5"]), "| Status |\n| none |", { synonyms }).ok).toBe(false);
  });

  test.each([String, Number, Date, Boolean, list(String), json()])(
    "that are blank are any kind of nothing (%#)",
    (type) => {
      for (const word of ["null", "blank", "empty", "absent"]) {
        expect([word, shows(type, `[${word}]`, " "), shows(type, `[not ${word}]`, " ")]).toEqual([
          word,
          true,
          false,
        ]);
      }
      expect(shows(type, "", "")).toBe(true);
    },
  );

  test.each([
    ["$1,234.50", "1234.5", "en-US"],
    ["US$ 5", "5", undefined],
    ["-$5.00", "-5", undefined],
    ["$-5.00", "-5", undefined],
    ["−5,00\u00a0€", "-5", "de"],
    ["($5.00)", "-5", undefined],
    ["$(5.00)", "-5", undefined],
    ["(5.00) EUR", "-5", undefined],
    ["(5)", "-5", undefined],
    ["NOK 12", "12", undefined],
    ["1\u00a0200,50\u00a0kr", "1200.5", "nb"],
    ["12,50 zł", "12.5", "pl"],
    ["12,50\u00a0$US", "12.5", "fr"],
  ])("may be money: %s", (text, cell, locale) => {
    expect([shows(Number, cell, text, { locale }), shows(decimal(), cell, text, { locale })]).toEqual([
      true,
      true,
    ]);
    expect(shows(Number, String(-cell), text, { locale })).toBe(false);
  });

  test.each(["5K", "$5K", "5 M$", "5¢", "5 kg", "5%", "(-5)", "$5 USD EUR", "5 CR", "ABC 5"])(
    "%s is not 5 or -5",
    (text) => {
      for (const locale of [undefined, "en-ZM", "fr"]) {
        for (const cell of ["5", "-5", "[not 5]"]) expect(shows(Number, cell, text, { locale })).toBe(false);
      }
    },
  );

  test("reads what Intl prints", () => {
    for (const locale of ["en-US", "en-IN", "de-CH", "fr", "nl", "sv", "ja", "pt-BR", "he", "tr"]) {
      for (const currency of ["USD", "EUR", "SEK", "BRL", "CHF"]) {
        for (const currencySign of ["standard", "accounting"] as const) {
          const text = new Intl.NumberFormat(locale, { style: "currency", currency, currencySign }).format(
            -12345.5,
          );
          expect([locale, text, shows(Number, "-12345.5", text, { locale })]).toEqual([locale, text, true]);
        }
      }
    }
  });

  test("are read by their own locale and zone, or else by the column's", () => {
    expect(shows(Date, "2024-02-01", "01/02/2024", { locale: "en-GB" })).toBe(true);
    expect(shows(Date, "2024-02-01", "01/02/2024", { locale: "en-US" })).toBe(false);
    expect(shows(Date, "[not 2024-05-01]", "01/02/2024")).toBe(false);
    expect(shows(date(), "2024-02-01 11:00", "2024-02-01 12:00", { timeZone: "Europe/Oslo" })).toBe(true);
    expect(orders.compare(page(["A-1", "new", "1.500"]), "| Total |\n| 1500 |", { locale: "de" }).ok).toBe(
      true,
    );
  });

  test("are read by every type", () => {
    expect([
      shows(percent(), "12.5%", " 12.50 % "),
      shows(Boolean, "true", "Yes"),
      shows(oneOf(["on_hold"]), "on_hold", "On hold"),
      shows(list(Number), "5, 6", "$5.00, $6.00"),
      shows(json(), '{"a":1}', '{ "a": 1 }'),
    ]).not.toContain(false);
  });

  test("keep the spaces around text", () => {
    expect(shows(String, "Ada", "Ada ")).toBe(false);
  });

  test("that differ only in white space, or show a coarser time, rule nothing out", () => {
    const excludes = (type: unknown, cell: string, text: string, other: string) => {
      const { mapper, table } = column(type, { expressions: [] });
      const rows = textRows([["Value"], [text], ...Array(12).fill([other])]);
      return outcomeOf(() => mapper.assertExcludes(rows, table(cell))) === "pass";
    };
    expect([excludes(String, "A 1", " A\u00a01", "B"), excludes(String, "A 2", " A 1", "B")]).toEqual([
      false,
      true,
    ]);
    expect([
      shows(String, "[not A]", "A "),
      shows(String, "[not B]", "A "),
      shows(String, '[text "A "]', "A "),
    ]).toEqual([false, true, true]);
    expect(excludes(String, "[one of A, C]", "A ", "B")).toBe(false);
    expect([
      excludes(Date, "2024-03-01 10:00", "2024-03-01", "2020-01-01"),
      excludes(Date, "2024-03-01 10:00:30", "2024-03-01 10:00", "2020-01-01"),
      excludes(Date, "2024-03-01 10:01", "2024-03-01 10:00", "2020-01-01"),
    ]).toEqual([false, false, true]);
  });

  test("that are money with three digits after a dot need a locale", () => {
    expect([shows(Number, "1.5", "1.500 €"), shows(Number, "[not 1500]", "1.500 €")]).toEqual([false, false]);
    expect(shows(Number, "1500", "1.500 €", { locale: "de" })).toBe(true);
  });

  test("are shown in a diff as they were found", () => {
    const { message } = mismatchOf(() =>
      orders.assertMatches(
        page(["A-1", "new", "$1,200.00"], ["B-7", "old", "($3.00)"]),
        "| Id | Status | Total |\n| A-1 | new | 1300 |",
      ),
    );
    expect(message).toContain("Total: expected 1300, got $1,200.00");
    expect(message).toMatch(/\+ \| B-7 +\| old +\| \(\$3\.00\) +\|/);
  });

  test("that look like the table's are shown as they were read", () => {
    const rows = textRows([["Total"], ["1.500"]], { locale: "de" });
    expect(
      mismatchOf(() => orders.assertMatches(rows, "| Total |\n| 1.500 |", { locale: "en" })).message,
    ).toContain("got 1500");
  });
});

describe("text that is not ready", () => {
  test.each([
    "…",
    "...",
    "Loading",
    "Loading…",
    "loading orders...",
    "Please wait",
    "Loading, please wait",
    "Loading (3/5)",
    "Loading 45%",
    "\u200eLoading…",
  ])("%s passes nothing", (text) => {
    for (const cell of ["[not 5]", "[any]", "[not blank]", "[not null]", ""]) {
      expect([cell, shows(String, cell, text), shows(Number, cell, text)]).toEqual([cell, false, false]);
    }
    const rows = page(["A-1", text, "5"]);
    expect(
      mismatchOf(() => orders.assertExcludes(rows, "| Id | Status |\n| B-7 | paid |")).message,
    ).toContain("still loading");
    expect(() => orders.filter(rows, "| Status |\n| paid |")).toThrow("still loading");
  });

  test("is a value where the table names it", () => {
    expect([
      shows(String, "Loading", "Loading"),
      shows(String, "[one of Loading, Sailing]", "Loading"),
    ]).toEqual([true, true]);
    expect(shows(oneOf(["loading", "sailing"]), "[not sailing]", "Loading")).toBe(true);
    expect(shows(String, "[not Dock]", "Loading bay")).toBe(true);
  });

  test("is a message across a sole row, or only blank rows", () => {
    const excludes = (rows: any) => orders.compare(rows, "| Id |\n| A-1 |", { mode: "excludes" }).ok;
    expect(excludes(page(["Henter", "Henter", "Henter"]))).toBe(false);
    expect(excludes(page(["", "", ""], ["", " ", ""]))).toBe(false);
    expect(excludes(page(["", "Henter", "Henter"]))).toBe(false);
    expect(excludes(page(["B-7", "new", "5"], ["", "Loading…", ""]))).toBe(false);
    expect([excludes(page()), excludes(page(["B-7", "new", "5"], ["", "", ""]))]).toEqual([true, true]);
  });

  test.each(["No orders", /^No /])("is no rows where whenEmpty says so (%s)", (whenEmpty) => {
    for (const row of [["No orders"], ["No orders", "No orders"], ["No orders", ""]]) {
      const rows = textRows([["Id", "Total"], row], { whenEmpty });
      expect(orders.compare(rows, "| Id | Total |").ok).toBe(true);
      expect(orders.compare(rows, "| Id |\n| A-1 |", { mode: "excludes" }).ok).toBe(true);
    }
  });

  test("keeps a row of data that whenEmpty happens to match", () => {
    const excludes = (id: string, ...rows: string[][]) =>
      orders.compare(textRows([["Id", "Total"], ...rows], { whenEmpty: /No/ }), [["Id"], [id]], {
        mode: "excludes",
      }).ok;
    expect(excludes("Nora", ["Nora", ""])).toBe(false);
    expect(excludes("No 5", ["No 5", ""], ["Bo", "1"])).toBe(false);
    expect(excludes("Nora", ["No orders", ""])).toBe(true);
  });

  test("is called a message where it is no sign of loading", () => {
    const { message } = mismatchOf(() =>
      orders.assertExcludes(page(Array(3).fill("Error 500")), "| Id |\n| A-1 |"),
    );
    expect(message).toContain('has only a message, "Error 500", in place of rows');
    expect(message).not.toContain("loading");
  });

  test("has no cells, or rows of different lengths", () => {
    for (const cells of [[], [[]], [["Id", "Total"], ["Wait"]]]) {
      expect(orders.compare(textRows(cells), "| Id |").ok).toBe(false);
      expect(mismatchOf(() => orders.assertExcludes(textRows(cells), "| Id |\n| A-1 |")).message).toMatch(
        /no cells|Row 2 of the actual text has 1 cell/,
      );
    }
  });

  test("is tried again", async () => {
    const states = [
      [],
      [["Id"], ["A-1"]],
      [
        ["Id", "Total"],
        ["A-1", "…"],
      ],
      [
        ["Id", "Total"],
        ["A-1", "n/a"],
      ],
      [
        ["Id", "Total"],
        ["A-1", "$6"],
      ],
    ];
    for (const [mode, total] of [
      ["matches", "6"],
      ["excludes", "5"],
    ] as const) {
      let tries = 0;
      await orders.assertEventually(
        () => textRows(states[tries++]),
        [
          ["Id", "Total"],
          ["A-1", total],
        ],
        { mode, interval: 0 },
      );
      expect(tries).toBe(states.length);
    }
  });
});

describe("text that cannot be read", () => {
  const many = Array.from({ length: 20 }, (_, i) => [`B-${i}`, "new", String(100 + i)]);
  const rows = page(...many, ["A-1", "new", "n/a"]);

  test("is a mismatch that says why", () => {
    expect(mismatchOf(() => orders.assertContains(rows, "| Id | Total |\n| A-1 | 5 |")).message).toContain(
      'Total: expected 5, but the actual text cannot be read: "n/a" is not a number.',
    );
  });

  test("gets no advice that is meant for the table's author", () => {
    const { mapper, table } = column(Date);
    expect(
      mapper.compare(textRows(table("01/02/2024")), table("2024-02-01")).rows[0].differences[0].message,
    ).toBe(
      'Value: expected 2024-02-01, but the actual text cannot be read: "01/02/2024" could have the day or the month first. If it is written for a locale, give the actual text that locale. To expect that very text, write [text "01/02/2024"].',
    );
  });

  test("does not rule its row out, though another cell may", () => {
    for (const table of ["| Id | Total |\n| A-1 | 5 |", "| Total |\n| 5 |"]) {
      expect(mismatchOf(() => orders.assertExcludes(rows, table)).message).toContain(
        "can neither match nor rule out actual row 21",
      );
    }
    expect(orders.compare(rows, "| Id | Total |\n| A-2 | 5 |", { mode: "excludes" }).ok).toBe(true);
  });

  test("is matched by the text marker", () => {
    expect(orders.find(rows, '| Total |\n| [text "n/a"] |').Id).toBe("A-1");
  });
});

describe("shapes", () => {
  class LineRow {
    @Column(String) sku!: string;
    @Column(Number) price!: number;
  }
  class BasketRow {
    @Column(String) id!: string;
    @Column(String) owner!: string;
    @Children(LineRow, { by: "id", prefix: "" }) lines!: LineRow[];
  }
  const baskets = new RowMapper(BasketRow);
  const table = "| Id | Owner | Sku | Price |\n| 1 | Ada | tea | 5 |\n| | | jam | 6 |\n| 2 | Bo | | |";

  test.each([[["", ""]], [["1", "Ada"]]])("children continue their parent after %j", (parent) => {
    const found = (price: string) =>
      textRows([
        ["Id", "Owner", "Sku", "Price"],
        ["1", "Ada", "tea", "$5"],
        [...parent, "jam", price],
        ["2", "Bo", "", ""],
      ]);
    expect(baskets.compare(found("$6"), table).ok).toBe(true);
    expect(baskets.compare(found("$6"), "| Id |\n| 1 |\n| 2 |").ok).toBe(true);
    expect(baskets.compare(found("$7"), table).rows[0].differences).toMatchObject([
      { row: 2, column: 3, message: "Price: expected 6, got $7" },
    ]);
    expect(baskets.compare(found("…"), "| Id | Price |\n| 1 | 9 |", { mode: "excludes" }).ok).toBe(false);
  });

  test("a repeated key with another owner is another parent", () => {
    const found = textRows(
      "| Id | Owner | Sku | Price |\n| 1 | Ada | tea | 5 |\n| 1 | Cy | jam | 6 |\n| 2 | Bo | | |",
    );
    expect(baskets.compare(found, table).ok).toBe(false);
  });

  test("nested rows, references and open columns", () => {
    class PlaceRow {
      @Column(String) city!: string;
    }
    class PersonRow {
      @Column(String) name!: string;
      @Column(reference("name")) boss!: unknown;
      @Nested(PlaceRow) home!: PlaceRow;
      @Rest(Number, { pattern: /^Q\d$/ }) sales!: Record<string, number>;
    }
    const people = new RowMapper(PersonRow);
    const found = textRows("| Name | Boss | Home.City | Q1 |\n| Bo | Ada | Oslo | $5 |");
    const ok = (...cells: string[]) => people.compare(found, [["Boss", "Home.City", "Q1"], cells]).ok;
    expect([
      ok("Ada", "Oslo", "5"),
      ok("Bo", "Oslo", "5"),
      ok("Ada", "Rome", "5"),
      ok("Ada", "Oslo", "6"),
    ]).toEqual([true, false, false, false]);
  });

  test("variants", () => {
    class CardRow {
      @Column(String) kind!: string;
      @Column(Number) detail!: number;
    }
    class CashRow {
      @Column(String) kind!: string;
      @Column(String) detail!: string;
    }
    const payments = new RowMapper(variants("kind", { card: CardRow, cash: CashRow }));
    const found = textRows("| Kind | Detail |\n| Card | 4242 |\n| Cash | coins |");
    expect(payments.compare(found, "| Kind | Detail |\n| cash | coins |\n| card | 4242.0 |").ok).toBe(true);
    expect(payments.compare(found, "| Kind | Detail |\n| cash | notes |", { mode: "excludes" }).ok).toBe(
      true,
    );
    expect(payments.compare(found, "| Kind | Detail |\n| card | 4242 |", { mode: "excludes" }).ok).toBe(
      false,
    );
  });
});

describe("the other methods", () => {
  const rows = page(["A-1", "new", "$5"], ["A-2", "paid", "$6"]);

  test("give rows back as text, which can be checked again", () => {
    const paid = orders.filter(rows, "| Total |\n| [> 5] |");
    expect(paid.map((row) => row.Total)).toEqual(["$6"]);
    expect(orders.compare(paid, "| Id | Total |\n| A-2 | 6 |").ok).toBe(true);
    expect(orders.toMatcher("| Total |\n| 6 |").matches(paid[0])).toBe(true);
  });

  test("write it as a table", () => {
    expect(orders.toTable(rows, ["Id", "Total"]).split("\n").slice(0, 2)).toEqual([
      "| Id  | Total |",
      "| A-1 | 5     |",
    ]);
    expect(() => orders.toTable(page(["A-1", "new", "…"]))).toThrow("still loading");
    expect(() => orders.toTable(textRows([]))).toThrow("no cells");
  });

  test("refuse all of it as one row", () => {
    expect(messagesOf(() => orders.toMatcher("| Id |\n| A-1 |").matches(rows))[0]).toMatch(
      /^A matcher takes one row/,
    );
  });
});

describe("the input", () => {
  test("may be a CSV, as rows or as records", () => {
    const csv = '\ufeffId,Total\r\nA-1,"1,200.50"\r\n';
    for (const cells of [parse(csv), parse<Record<string, string>>(csv, { columns: true })]) {
      expect(orders.compare(textRows(cells), "| Id | Total |\n| A-1 | 1200.5 |").ok).toBe(true);
    }
  });

  test("is copied", () => {
    const cells = [["Id"], ["A-1"]];
    const rows = textRows(cells);
    cells[1][0] = "A-2";
    expect(orders.compare(rows, "| Id |\n| A-1 |").ok).toBe(true);
  });

  test("is not DOM elements themselves", () => {
    const element = { nodeType: 1, id: "", cloneNode: () => element };
    for (const actual of [element, [element]])
      expect(messagesOf(() => orders.assertExcludes(actual, "| Id |\n| A-1 |"))[0]).toContain("htmlRows");
  });

  test("must be text", () => {
    expect(thrownBy(() => textRows([["Id"], [5]] as any))).toBeInstanceOf(TableError);
    expect(() => textRows(Promise.resolve([]) as any)).toThrow("await");
    expect(() => textRows([["Id"]], { local: "de" } as any)).toThrow('Did you mean "locale"');
  });
});

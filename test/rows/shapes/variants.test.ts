import {
  Children,
  Column,
  Default,
  Expression,
  integer,
  Nested,
  oneOf,
  Rest,
  Row,
  RowMapper,
  variants,
} from "cucumber-rows";
import { messagesOf, mismatchOf, outcomeOf, problemsOf } from "../../support/helpers";

@Expression()
class PaymentRow {
  @Column() @Default("P-[sequence]") id!: string;
  @Column() amount!: number;
}
class CardRow extends PaymentRow {
  @Column(String) type!: "card";
  @Column({ read: (payment) => payment.card?.last4 ?? payment.last4.trim() }) last4!: string;
  @Column(integer()) @Default(0) code!: number;
}
class BankRow extends PaymentRow {
  @Column(oneOf(["bank transfer"])) type!: "bank transfer";
  @Column() iban!: string;
  @Column("CODE") @Default("none") code!: string;
}
const Payment = variants("type", { card: CardRow, "bank transfer": BankRow });
const payments = () => new RowMapper(Payment);
const rows = (...texts: string[]) => texts.map((text) => text.split(","));
const TABLE = rows("Type,Amount,Last4,Iban,Code", "Card,5,4242,,7", "BANK_TRANSFER,6,,NO93,007");
const CARD = { id: "P-1", amount: 5, type: "card", last4: "4242", code: 7 };
const BANK = { id: "P-2", amount: 6, type: "bank transfer", iban: "NO93", code: "007" };

test("a cell picks each row's class, which reads the other cells in its own way", () => {
  const models = payments().toModels(TABLE);
  expect(models).toStrictEqual([Object.assign(new CardRow(), CARD), Object.assign(new BankRow(), BANK)]);
  payments().assertMatches([BANK, CARD], TABLE);
  expect(payments().toModel(rows("Type,card", "Amount,5", "Last4,4242", "Code,7"))).toEqual(CARD);
  expect([...payments().toMap(TABLE).keys()]).toEqual(["card", "bank transfer"]);
});

test("an unknown or empty kind, and a cell that the class lacks, are reported with all else", () => {
  const table = rows("Type,Amount,Last4,Iban", "crad,5,1,", ",5,1,", "card,x,1,NO93", "card,5,1,[null]");
  for (const use of [() => payments().toModels(table), () => payments().assertExcludes([], table)]) {
    expect(problemsOf(use)).toMatchObject([
      { row: 1, column: 0, message: 'Type: "crad" is not one of card, bank transfer. Did you mean "card"?' },
      {
        row: 2,
        column: 0,
        message:
          "Type: The cell is empty. It says which kind of row this is, so it must be one of card, bank transfer.",
      },
      { row: 3, column: 1 },
      {
        row: 3,
        column: 3,
        message: `Iban: A row of "card" has no such column: it is for "bank transfer". Empty the cell, or change the row's type.`,
      },
      { row: 4, column: 3 },
    ]);
  }
});

test("a column is missing only for the classes that the table has rows of", () => {
  expect(payments().toModels(rows("Type,Amount,Last4", "card,5,1"))).toHaveLength(1);
  expect(
    messagesOf(() => payments().toModels(rows("Type,Amount,Last4", "card,5,1", "bank transfer,5,"))),
  ).toEqual([expect.stringContaining('"Iban" is missing')]);
  expect(messagesOf(() => payments().assertMatches([CARD], rows("Amount", "5", "6")))).toEqual([
    expect.stringContaining('The column "Type" is missing'),
  ]);
  expect(messagesOf(() => payments().toModels(rows("Tpye,Amount", "card,5")))).toEqual([
    expect.stringContaining('Did you mean "Type"? Columns: Id, Amount, Type, Last4, Code, Iban.'),
  ]);
});

test("with() and build() may give the kind", () => {
  const cards = payments().with({ type: "card", last4: "4242" });
  expect(cards.toModel(rows("Amount,Code", "5,7"))).toEqual(CARD);
  expect(payments().build({ type: "bank transfer", amount: 6, iban: "NO93" })).toBeInstanceOf(BankRow);
  expect(() => payments().build({ amount: 1 })).toThrow('"Type" is missing');
});

test("a row is checked by its own class's columns alone", () => {
  const outcomes = (table: string[][], ...actual: object[]) =>
    (["assertContains", "assertExcludes"] as const)
      .map((method) => outcomeOf(() => payments()[method](actual, table)))
      .join();
  const cards = rows("Last4,Type,Iban", "4242,card,");
  expect(outcomes(cards, BANK, CARD)).toBe("pass,mismatch");
  // The card's read would throw on a bank's row, and no row has its property.
  expect(outcomes(cards, BANK)).toBe("mismatch,pass");
  expect(outcomes(rows("Type,Iban", "bank transfer,NO93"), CARD)).toBe("mismatch,pass");
  expect(outcomes(rows("Type,Iban", "bank transfer,NO93"), { type: "bank transfer", IBAN_: "x" })).toBe(
    "mismatch,doubt",
  );
  expect(outcomes(cards, { type: "card" })).toBe("mismatch,doubt");
  expect(outcomes(rows("Type,Amount", "card,6"), BANK)).toBe("mismatch,pass");
});

test("the diff has each header once", () => {
  expect(
    mismatchOf(() =>
      payments().assertMatches(
        [CARD, { ...BANK, code: 7 }, { ...CARD, amount: 9, last4: "1", code: 2 }],
        TABLE,
      ),
    ).message,
  ).toBe(`1 row differs, 1 is unexpected

      | Type          | Amount | Last4 | Iban | Code       |
  2   | Card          | 5      | 4242  |      | 7          |
  3 - | BANK_TRANSFER | 6      |       | NO93 | 007        |
    + | bank transfer | 6      |       | NO93 | 7 (number) |
                                                ^^^^^^^^^^
    + | card          | 9      | 1     |      | 2          |
  (- what the table says, + what was found)

row 3, column 5: Code: expected 007, got 7 (number)
`);
});

test("toTable leaves empty what a row's class lacks", () => {
  const text = payments().toTable([CARD, BANK]);
  expect(text.split("\n")[2]).toBe("| P-2 | 6      | bank transfer |       | 007  | NO93 |");
  expect(payments().toModels(text)).toEqual([CARD, BANK]);
  expect(() => payments().toTable([{ type: "cash" }])).toThrow("is not one of card, bank transfer");
  expect(() => payments().toTable([CARD], ["Amount"])).toThrow('lack "Type"');
});

describe("as a nested row", () => {
  class InvoiceRow {
    @Column() number!: number;
    @Nested(Payment, { optional: true }) paid?: CardRow | BankRow;
  }
  const invoices = new RowMapper(InvoiceRow);
  const table = rows("Number,Paid.Type,Paid.Amount,Paid.Last4", "1,card,5,4242", "2,,,");

  test("may be left out, which a check holds it to", () => {
    const models = invoices.toModels(table);
    expect(models).toEqual([{ number: 1, paid: { ...CARD, code: 0 } }, { number: 2 }]);
    invoices.assertMatches(models, table);
    invoices.assertMatches(models, invoices.toTable(models));
    expect(invoices.compare([models[0], { number: 2, paid: CARD }], table).ok).toBe(false);
    expect(invoices.toModel(rows("Number", "3"))).toEqual({ number: 3 });
  });

  test("needs its kind where it is required, or has other cells", () => {
    class StrictRow {
      @Column() number!: number;
      @Nested(Payment) paid!: CardRow | BankRow;
    }
    expect(() => new RowMapper(StrictRow).toModels(table)).toThrow(
      "row 3: paid: None of its cells says which kind it is",
    );
    expect(problemsOf(() => invoices.toModels(rows("Number,Paid.Type,Paid.Amount", "1,,5")))).toMatchObject([
      { row: 1, column: 1 },
    ]);
  });
});

test("as children, and with children and open columns of their own", () => {
  class PlanRow {
    @Column(String) kind!: "plan";
    @Column() name!: string;
    @Children(Payment, { prefix: "", by: "name" }) payments!: (CardRow | BankRow)[];
  }
  class GiftRow {
    @Column(String) kind!: "gift";
    @Column() name!: string;
    @Rest(String, { pattern: /^to / }) to!: Record<string, string>;
  }
  const sales = new RowMapper(variants("kind", { plan: PlanRow, gift: GiftRow }));
  const headers = "Kind,Name,Type,Amount,Last4,Iban,to whom";
  const table = rows(headers, "plan,a,card,5,4242,,", "gift,b,,,,,Bo", ",a,bank transfer,6,,NO93,");
  const models = sales.toModels(table);
  expect(models).toMatchObject([
    { payments: [{ last4: "4242" }, { iban: "NO93" }] },
    { to: { "to whom": "Bo" } },
  ]);
  sales.assertMatches(models, table);
  sales.assertMatches(models, sales.toTable(models));
  expect(
    sales.compare(models, table.with(3, ",a,bank transfer,7,,NO93,".split(","))).rows[0].differences,
  ).toMatchObject([{ row: 3, column: 3 }]);
  expect(problemsOf(() => sales.toModels(rows(headers, "gift,b,,,,,", ",,card,,,,")))).toMatchObject([
    { row: 2, column: 2, message: expect.stringContaining('A row of "gift" has no such column') },
  ]);
});

test("one of the variants may be variants", () => {
  class CashRow {
    @Column(String) way!: string;
  }
  class WayCardRow extends CardRow {
    @Column(String) way!: string;
  }
  const ways = new RowMapper(
    variants("way", { cash: CashRow, remote: variants("type", { card: WayCardRow }) }),
  );
  const table = rows("Way,Type,Amount,Last4", "cash,,,", "remote,card,5,1");
  expect(ways.toModels(table)).toMatchObject([{ way: "cash" }, { way: "remote", type: "card" }]);
  ways.assertMatches(ways.toModels(table), table);
});

@Row({ layout: "vertical" })
class UpRow extends CardRow {}
@Row({ layout: "horizontal" })
class FlatRow extends BankRow {}

test.each<[() => any, string]>([
  [() => variants("type", {}), "an object with a row class for each value"],
  [() => variants("type", { card: undefined as any }), "import cycle"],
  [
    () => variants("tpye", { card: CardRow }),
    'CardRow: variants() names the column "tpye", which the class does not have. Did you mean "type"?',
  ],
  [() => variants("type", { a: UpRow, b: FlatRow }), "disagree on the option layout"],
  [() => class extends (Payment as any) {}, "cannot extend variants()"],
  [() => new Payment(), "no one class"],
])("wrong variants are an error of the class: %#", (make, reason) => {
  expect(() => new RowMapper(make())).toThrow(
    expect.objectContaining({ name: "RowDefinitionError", message: expect.stringContaining(reason) }),
  );
});

test("apply keeps the kind that the object has, also in a nested row", () => {
  expect(payments().apply({ ...BANK }, rows("Type,Amount", ",3"))).toEqual({ ...BANK, amount: 3 });
  class BillRow {
    @Nested(Payment) pay!: object;
  }
  expect(new RowMapper(BillRow).apply({ pay: { ...BANK } }, rows("Pay Code", "08")).pay).toEqual({
    ...BANK,
    code: "08",
  });
});

test("a row of another kind is not called a value of another type", () => {
  expect(mismatchOf(() => payments().assertMatches([BANK], rows("Type,Amount", "card,6"))).message).toContain(
    "expected card, got bank transfer\n",
  );
});

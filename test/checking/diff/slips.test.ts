import { AnyRow, Column, Expression, integer, reference, RowContext, RowMapper } from "cucumber-rows";
import { column, messagesOf, mismatchOf } from "../../support/helpers";

const untyped = new RowMapper(AnyRow);
const reply = (cell: string, value: unknown) => () => untyped.assertMatches([{ value }], [["value"], [cell]]);

test.each([
  ["25/12/2023", "en-US", 'The locale "en-US" puts the month first.'],
  ["12/25/2023", "en-GB", 'The locale "en-GB" puts the day first.'],
  ["12.25.2023", undefined, "Dots put the day first."],
  ["2023-25-12", undefined, "After a year, the month comes first."],
])("%s under the locale %s says why it was read the other way round", (cell, locale, cause) => {
  const dates = column(Date, { locale });
  expect(dates.refusal(cell)).toContain(`${cause} For day 25 of month 12, write 2023-12-25.`);
  expect(dates.build("2023-12-25")).toEqual(new Date("2023-12-25"));
});

test("that advice keeps a cell's time", () => {
  expect(column(Date, { locale: "en-US" }).refusal("25/12/2023 10:30")).toContain(
    "write 2023-12-25 before the time.",
  );
});

test("a date that is none either way round gets no such advice", () => {
  expect(column(Date).refusal("30/02/2023")).toMatch(/no day 30 in month 2 of 2023\.$/);
});

test.each([integer(), BigInt])("a fraction in a whole number has a remedy", (type) => {
  expect(column(type).refusal("1.5")).toContain("Write a whole number, or give the column the type Number");
});

test("a header that is like no column has a remedy, and the cells below are not called unknown", () => {
  class AccountRow {
    @Column(String) name!: string;
    @Column({ type: Number, optional: true }) limit?: number;
  }
  expect(
    messagesOf(() => new RowMapper(AccountRow).toModels("| Name | Credit |\n| Ada | 1 |\n| Bo | 2 |")),
  ).toEqual([
    'Unknown column "Credit". Columns: Name, Limit. Write one of these, or add the column to the row class. If the headers run down the side, set the option layout to "vertical".',
  ]);
});

test.each([
  ["12.5", "12.50"],
  ["yes", "true"],
])("AnyRow says that %s meets the text %s", (cell, value) => {
  expect(mismatchOf(reply(cell, value)).message).toContain(
    `The actual value is text, which matches only as it is spelt. Write ${value}.`,
  );
  reply(value, value)();
});

test.each(["> 5", "[> 5]"])("the remedy for %s holds in a table that builds", (cell) => {
  expect(column(Number).refusal(cell)).toMatch(/@Expression.* in a table that builds, write the value\.$/);
});

test("a value without @Expression is not called a condition", () => {
  expect(column(Date).refusal("[today]")).toMatch(/add @Expression\(\) to the column\.$/);
});

test.each(["> 5", "between 1 and 9"])("AnyRow names the brackets that %s lacks", (cell) => {
  expect(mismatchOf(reply(cell, 8)).message).toContain(`write it in brackets, as [${cell}].`);
  reply(`[${cell}]`, 8)();
});

test("an empty cell names [any]", () => {
  expect(column(Number).difference("", 5)).toMatch(/To accept any value, write \[any\]\.$/);
  expect(column(Number).matches("[any]", 5)).toBe(true);
});

test("a reference says how to reach a row of an earlier step", () => {
  class StaffRow {
    @Column(String) name!: string;
    @Column({ type: reference("name"), optional: true }) @Expression() manager?: StaffRow;
  }
  const context = new RowContext();
  const staff = new RowMapper(StaffRow, { context });
  const [cy] = staff.toModels("| Name |\n| Cy |");
  const below = (cell: string) =>
    staff.toModels([
      ["Name", "Manager"],
      ["Di", cell],
    ]);
  expect(messagesOf(() => below("Cy"))[0]).toContain('remember its model as "Cy", write [recall "Cy"]');
  context.remember("Cy", cy);
  expect(below('[recall "Cy"]')[0].manager).toBe(cy);
});

test.each(["order", "order.id"])("[recall %s] names the cell that would remember it", (name) => {
  const context = new RowContext();
  const { refusal } = column(String, { context, expressions: [] });
  expect(refusal(`[recall ${name}]`)).toContain("yet. Write [remember order] in an earlier check");
  context.remember("other", 1);
  expect(refusal(`[recall ${name}]`)).toContain("other. Write [remember order] in an earlier check");
});

test.each([
  ["Ada\u00a0Okoye", "a no-break space (\\u00a0)", "Ada Okoye", "Ada Okoye"],
  ["Bo’s", "a curly quote (\\u2019)", "Bo's", "Bo's"],
  ["“12.50”", "a curly quote (\\u201c)", '"12.50"', "12.50"],
  ["A–1", "a typographic dash (\\u2013)", "A-1", "A-1"],
])("the pasted cell %s has %s", (cell, name, typed, value) => {
  expect(mismatchOf(reply(cell, value)).message).toContain(
    `The cell has ${name}, as pasted text often does. Type it again, as ${typed}.`,
  );
  reply(typed, value)();
  expect(mismatchOf(reply(cell, "other")).message).not.toContain("pasted");
});

test("a pasted dash in a number is named, unless the cell is wrong without it too", () => {
  expect(column(Number).refusal("–5")).toContain(
    "a typographic dash (\\u2013), as pasted text often does. Type it again, as -5.",
  );
  expect(column(Number).refusal("1–5")).not.toContain("pasted");
});

test("an array without records names the runner that loses headers", () => {
  const { mapper } = column(String);
  expect(messagesOf(() => mapper.assertMatches([], []))[0]).toMatch(/jest-cucumber.*as in \[\["Name"\]\]\.$/);
  mapper.assertMatches([], [["Value"]]);
});

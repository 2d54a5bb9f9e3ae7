import {
  cellType,
  Column,
  decimal,
  Expression,
  json,
  list,
  oneOf,
  primitive,
  RowMapper,
} from "cucumber-rows";
import { column, frozenAt, mismatchOf } from "../../support/helpers";

@Expression()
class AccountRow {
  @Column() name!: string;
  @Column() balance!: number;
  @Column() opened!: Date;
}
const accounts = new RowMapper(AccountRow, { context: frozenAt("2026-03-09T12:00Z") });
const ACTUAL = [
  { name: "Ada Okoye", balance: 100, opened: new Date("2026-03-09") },
  { name: "Bo Lind", balance: 205, opened: new Date("2026-03-02") },
  { name: "Di Novak", balance: 12.5, opened: new Date("2026-03-09") },
];
const text = (check: () => void) => `\n${mismatchOf(check).message.trimEnd()}`;

test("a diff marks its cells", () => {
  const table = `
    | Name      | Balance | Opened  |
    | Ada Okoye | 100.00  | [today] |
    | Bo Lind   | 250.00  | [past]  |
    | Cy Marsh  | 0       | [any]   |`;
  expect(text(() => accounts.assertMatches(ACTUAL, table))).toBe(`
1 row differs, 1 is missing, 1 is unexpected

      | Name      | Balance | Opened     |
  2   | Ada Okoye | 100.00  | [today]    |
  3 - | Bo Lind   | 250.00  | [past]     |
    + | Bo Lind   | 205.00  | 2026-03-02 |
                    ^^^^^^
  4 - | Cy Marsh  | 0       | [any]      |
    + | Di Novak  | 12.50   | 2026-03-09 |
  (- what the table says, + what was found)

row 3, column 2: Balance: expected 250.00, got 205.00
row 4: Missing: no account is like this row`);
});

test("a vertical table keeps its shape, and an expression shows its value", () => {
  expect(text(() => accounts.assertMatches(ACTUAL[1], "| Name | Bo Lind |\n| Opened | [yesterday] |"))).toBe(`
1 row differs

  1   | Name   | Bo Lind                  |
  2 - | Opened | [yesterday] (2026-03-08) |
    + | Opened | 2026-03-02               |
                 ^^^^^^^^^^
  (- what the table says, + what was found)

row 2, column 2: Opened: expected [yesterday] (2026-03-08), got 2026-03-02`);
});

test("a missing row is shown with what there was", () => {
  expect(text(() => accounts.assertContains(ACTUAL, "| Name |\n| Bo Lind |\n| Cy |"))).toBe(`
1 row is missing

      | Name      |
  2   | Bo Lind   |
  3 - | Cy        |
      Also found:
    + | Ada Okoye |
    + | Di Novak  |
  (- what the table says, + what was found)

row 3: Missing: no account is like this row`);
});

test("rows out of order, and rows that should not be there, say where they were found", () => {
  const table = "| Name |\n| Di Novak |\n| Ada Okoye |\n| Bo Lind |";
  expect(text(() => accounts.assertMatches(ACTUAL, table, { ordered: true }))).toMatch(
    /1 row is out of order[^]*2 ~ \| Di Novak {2}\|[^]*row 2: Out of order: this account was found as number 3 of 3$/,
  );
  expect(text(() => accounts.assertExcludes(ACTUAL, "| Balance |\n| [> 200] |"))).toMatch(
    /1 row should not be there[^]*\+ \| 205 {5}\|[^]*row 2: Should not be there: the account found as number 2 of 3 is like this row$/,
  );
});

const cyclic: any = { name: "loop" };
cyclic.self = cyclic;
const rounded = cellType({ name: "weight", parse: Number, format: (value) => value.toFixed(1) });
test.each<[unknown, string, unknown, string]>([
  [Number, "5", "5", 'expected 5, got "5" (text)'],
  [String, "5", 5, "expected 5, got 5 (number)"],
  [Number, "5", 5n, "expected 5, got 5n (bigint)"],
  [primitive(), "5", "5", 'expected 5, got [text "5"]'],
  [Boolean, "true", "true", 'expected true, got "true" (text)'],
  [String, "[null]", "", "expected [null], got [blank]"],
  [String, "[blank]", null, "expected [blank], got [null]"],
  [String, "[null]", "[null]", "expected [null], got \\[null]"],
  [String, "[null]", undefined, "expected [null], got [absent]"],
  [String, "", "x", "expected nothing (the cell is empty), got x. To accept any value, write [any]."],
  [String, "a", "a ", 'expected a, got [text "a "]'],
  [String, "a b", "a\u00a0b", 'expected a b, got [text "a\\u00a0b"]'],
  [String, "a\nb", "a\\nb", "expected a\\nb, got a\\\\nb"],
  [String, "a", "\u001b[31ma\u202e", 'expected a, got [text "\\u001b[31ma\\u202e"]'],
  [String, "é", "e\u0301", 'expected "\\u00e9", got "e\\u0301"'],
  [String, "pay", "p\u0430y", 'expected "pay", got "p\\u0430y"'],
  [
    Date,
    "2026-03-01 10:00:00.000",
    new Date("2026-03-01T10:00:00.005Z"),
    "expected 2026-03-01 10:00:00.000, got 2026-03-01T10:00:00.005Z",
  ],
  [Date, "2026-03-01", new Date(NaN), "expected 2026-03-01, got Invalid Date"],
  [Number, "0.30", 0.1 + 0.2, "expected 0.30, got 0.30000000000000004"],
  [decimal(), "$12.50", "12.4", "expected $12.50, got 12.40"],
  [oneOf(["On"]), "On", "on", 'expected On, got "on" (text)'],
  [list(String), "a, b", ["a, b"], 'expected a, b, got "a, b"'],
  [list(Number), "1", ["1"], 'expected 1, got [text "1"]'],
  [list(String), "a", "a", 'expected a, got "a" (text)'],
  [rounded, "1", 1.04, "expected 1 (number), got 1.04 (number)"],
  [json(), '{"a":1}', { a: "1" }, 'expected {"a":1}, got {"a":"1"}'],
  [json(), '{"a":null}', { a: NaN }, 'expected {"a":null}, got { a: NaN }'],
  [json(), "{}", cyclic, "expected {}, got <ref *1> { name: 'loop', self: [Circular *1] }"],
])("in %p, %j against %p reads: %s", (type, cell, value, words) => {
  expect(column(type).difference(cell, value)).toBe(`Value: ${words}`);
});

test("pipes are escaped, and wide characters stay aligned", () => {
  const actual = [
    { name: "山田太郎", balance: 1 },
    { name: "a|b\nc", balance: 2 },
    { name: "🙂 e\u0301", balance: 3 },
  ];
  const message = mismatchOf(() =>
    accounts.assertMatches(actual, "| Name | Balance |\n| 山田太郎 | 7 |"),
  ).message;
  const grid = message.split("\n").filter((line) => line.endsWith("|"));
  expect(grid).toEqual([
    "      | Name             | Balance |",
    "  2 - | 山田太郎         | 7       |",
    "    + | 山田太郎         | 1       |",
    '    + | [text "a\\|b\\nc"] | 2       |',
    "    + | 🙂 e\u0301             | 3       |",
  ]);
  expect(message).toContain("\n                           ^\n");
});

test("a long cell is cut around its difference", () => {
  const long = (middle: string) => "x".repeat(5000) + middle + "y".repeat(5000);
  const { mapper, table } = column(String);
  const { message } = mismatchOf(() => mapper.assertMatches({ value: long("B") }, table(long("A"))));
  expect(message.length).toBeLessThan(900);
  expect(message.match(/\(4,9\d\d more\) …x+[AB]y+… \(4,9\d\d more\)/g)).toHaveLength(4);
});

test("a long diff shows the wrong rows, and counts the rest", () => {
  const table = [["Name", "Balance"], ...Array.from({ length: 500 }, (_, i) => [`n${i}`, "1"])];
  const actual = (isWrong: (i: number) => boolean) =>
    Array.from({ length: 500 }, (_, i) => ({ name: `n${i}`, balance: isWrong(i) ? 2 : 1 }));
  expect(
    text(() =>
      accounts.assertMatches(
        actual((i) => i === 300),
        table,
      ),
    ),
  ).toMatch(/… 299 more rows\n.*n299.*\n.*- \| n300[^]*… 198 more rows/);
  const all = text(() =>
    accounts.assertMatches(
      actual(() => true),
      table,
    ),
  );
  expect(all).toMatch(/500 rows differ[^]*… 480 more rows[^]*… and 480 more$/);
  expect(all.split("\n").length).toBeLessThan(100);
});

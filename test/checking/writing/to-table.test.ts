import { cellType, Column, Nested, RowMapper } from "cucumber-rows";
import { column, problemsOf } from "../../support/helpers";

class AddressRow {
  @Column({ optional: true }) city?: string;
}
class CustomerRow {
  @Column(String) fullName!: string | null;
  @Column() balance!: number;
  @Column() since!: Date;
  @Nested(AddressRow) address!: AddressRow;
}
const customers = new RowMapper(CustomerRow);
const MODELS = [
  { fullName: "山田 | \\", balance: 1.5, since: new Date("2026-03-01"), address: { city: " Oslo" } },
  { fullName: null, balance: 1200, since: new Date("2026-03-01T10:00:00.005Z"), address: {} },
];

test("is aligned Gherkin with every column", () => {
  expect(`\n${customers.toTable(MODELS)}`).toBe(
    String.raw`
| Full Name  | Balance | Since                    | Address.City   |
| NAME | 1.5     | 2026-03-01               | [text " Oslo"] |
| [null]     | 1200    | 2026-03-01T10:00:00.005Z | [absent]       |`.replace("NAME", "山田 \\| \\\\"),
  );
});

test("has the headers that are asked for, which must be known", () => {
  expect(customers.toTable(MODELS, ["balance"])).toBe("| balance |\n| 1.5     |\n| 1200    |");
  expect(() => customers.toTable(MODELS, ["Balance", "Balanse"])).toThrow('Did you mean "Balance"?');
});

test.each([
  { layout: "vertical" },
  { layout: "headerless" },
  { locale: "de" },
  { timeZone: "Asia/Kathmandu" },
] as const)("reads back with %j", (options) => {
  expect(customers.toModels(customers.toTable(MODELS, undefined, options), options)).toEqual(MODELS);
});

test("refuses a value that would not read back", () => {
  const rounded = column(cellType({ name: "weight", parse: Number, format: (value) => value.toFixed(0) }));
  expect(problemsOf(() => rounded.mapper.toTable([{ value: 1 }, { value: 1.4 }]))).toMatchObject([
    { row: 2, column: 0, message: expect.stringContaining("does not read back") },
  ]);
  expect(() => column(String).mapper.toTable([{ value: 5 }])).toThrow("5 is not text");
});

import { defineRow, RowMapper } from "cucumber-rows";
import { thrownBy } from "../../support/helpers";

const orders = new RowMapper(
  defineRow({ id: Number, netTotal: Number, deletedAt: Date, paidAt: { type: Date, path: "paidAt" } }),
);
const failure = (row: object, table: string) =>
  thrownBy(() => orders.assertMatches([row], table)).message.replace(/\s+/g, " ");

describe("a property that the actual row has in another style", () => {
  it.each([
    ["snake_case", { id: 1, deleted_at: null }],
    ["kebab-case", { id: 1, "deleted-at": null }],
    ["PascalCase", { Id: 1, DeletedAt: null }],
  ] as const)("is found by the naming %s, which the failure suggests", (naming, row) => {
    const table = "| Id | Deleted At |\n| 1 | 2026-03-01 |";
    expect(failure(row, table)).toContain(`set the option naming to "${naming}".`);
    orders.assertMatches([row], "| Id | Deleted At |\n| 1 | [null] |", { naming });
  });

  it("gets no such advice where the row's other names are not in that style", () => {
    const table = "| Id | Deleted At |\n| 1 | 2026-03-01 |";
    expect(failure({ id: 1, netTotal: 5, deleted_at: null }, table)).not.toContain("set the option naming");
  });

  it("suggests naming before read for an empty cell", () => {
    expect(failure({ id: 1, deleted_at: new Date(0) }, "| Id | Deleted At |\n| 1 | |")).toMatch(
      /naming to "snake_case"\. If that is another value, give the column read/,
    );
  });

  it("suggests naming once where no rows pair", () => {
    const rows = [1, 2].map((total) => ({ net_total: total, deleted_at: null }));
    const table = "| Net Total | Deleted At |\n| 1 | [null] |\n| 2 | [null] |";
    const { message } = thrownBy(() => orders.assertMatches(rows, table));
    expect(message).toContain("2 rows are missing");
    expect(message.match(/naming to "snake_case"/g)).toHaveLength(1);
    orders.assertMatches(rows, table, { naming: "snake_case" });
  });

  it.each([
    ["no style fits", { id: 1, DELETED_AT: new Date(0) }, "Deleted At"],
    ["the column has a path", { id: 1, paid_at: new Date(0) }, "Paid At"],
  ])("does not suggest naming where %s", (_, row, header) => {
    expect(failure(row, `| Id | ${header} |\n| 1 | |`)).not.toContain("naming");
  });
});

import { assertList, Children, Column, Expression, RowMapper, textRows } from "cucumber-rows";
import { messagesOf, mismatchOf, outcomeOf } from "../../support/helpers";

const rows = (...texts: string[]) => texts.map((text) => text.split(";"));
@Expression()
class OrderRow {
  @Column() status!: string;
  @Column() total!: number;
}
const orders = new RowMapper(OrderRow);
const ORDERS = [
  { status: "paid", total: 5 },
  { status: "sent", total: 7 },
  { status: "paid", total: 0 },
];

test("each actual row must match one of the table's, which need not all be used", () => {
  expect(outcomeOf(() => orders.assertEvery(ORDERS, rows("Status", "paid", "sent", "lost")))).toBe("pass");
  expect(mismatchOf(() => orders.assertEvery(ORDERS, rows("Status;Total", "[any];[> 0]"))).message).toContain(
    "row 2, column 2: Total: expected [> 0], got 0 (in the order found as number 3 of 3)",
  );
  const { ok, rows: diff } = orders.compare(ORDERS, rows("Status;Total", "paid;5", "paid;1"), {
    mode: "every",
  });
  expect([ok, diff.map(({ status, actualIndex }) => `${status} ${actualIndex}`)]).toEqual([
    false,
    ["different 2", "ok undefined", "unexpected 1"],
  ]);
});

test("no rows, rows that are loading, and a table without rows are no pass", () => {
  const table = rows("Status", "[not lost]");
  expect(mismatchOf(() => orders.assertEvery([], table)).message).toContain("none was found at all");
  expect(outcomeOf(() => orders.assertEvery(textRows(rows("Status", "paid", "Loading…")), table))).toBe(
    "mismatch",
  );
  expect(messagesOf(() => orders.assertEvery(ORDERS, rows("Status")))).toEqual([
    expect.stringContaining("no rows"),
  ]);
});

test("a second reading is a doubt, and nothing can be remembered or ordered", () => {
  expect(outcomeOf(() => orders.assertEvery(ORDERS, rows("Status", "[not sent, lost]")))).toBe("doubt");
  expect(() => orders.assertEvery(ORDERS, rows("Status", "[remember s]"))).toThrow("cannot remember");
  expect(() => orders.compare(ORDERS, rows("Status", "a"), { mode: "every", ordered: true })).toThrow(
    "no order",
  );
});

test("a row has exactly the table's children", () => {
  class BatchRow {
    @Children(OrderRow, { prefix: "" }) orders!: OrderRow[];
  }
  const outcome = (...some: object[][]) =>
    outcomeOf(() =>
      new RowMapper(BatchRow).assertEvery(
        some.map((orders) => ({ orders })),
        rows("Status", "paid"),
      ),
    );
  expect([outcome([ORDERS[0]], [ORDERS[2]]), outcome([ORDERS[0]], ORDERS)]).toEqual(["pass", "mismatch"]);
});

test("it is a mode of assertEventually and assertList", async () => {
  const answers = [[], ORDERS, ORDERS.slice(0, 1)];
  await orders.assertEventually(() => answers.shift(), rows("Status", "paid"), {
    mode: "every",
    interval: 1,
  });
  expect(answers).toEqual([]);
  expect(
    [
      [1, 2, 1],
      [1, 3],
    ].map((list) => outcomeOf(() => assertList(list, "| 1 | 2 |", Number, { mode: "every" }))),
  ).toEqual(["pass", "mismatch"]);
});

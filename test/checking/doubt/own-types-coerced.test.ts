import { cellType, json, list } from "cucumber-rows";
import { column, messagesOf, outcomeOf } from "../../support/helpers";

const cents = cellType({
  name: "cents",
  parse: (text) => Math.round(Number(text) * 100),
  format: (value) => (value / 100).toFixed(2),
});
const outcomes = (type: unknown, cell: string, value: unknown, coerce = true) => {
  const { mapper, table } = column(type, { coerce, expressions: [] });
  return (["assertMatches", "assertExcludes"] as const)
    .map((method) =>
      outcomeOf(() =>
        mapper[method](
          [...Array(method === "assertMatches" ? 0 : 9).fill({ value: null }), { value }],
          table(cell),
        ),
      ),
    )
    .join();
};

test.each<[string, unknown, string]>([
  ["12.50", 1250n, "pass,mismatch"],
  ["12.50", 1251n, "mismatch,pass"],
  ["12.50", "12.50", "pass,mismatch"],
  ["12.50", "1250", "mismatch,doubt"],
  ["12.50", "1251", "mismatch,pass"],

  ["[> 10]", "12.50", "pass,mismatch"],
])("with coerce and a type that reads cents, %s on %s gives %s", (cell, value, expected) => {
  expect(outcomes(cents, cell, value)).toBe(expected);
  expect(outcomes(list(cents), `${cell}, 1`, [value, 100])).toBe(expected);
});

test("nor does [not 12.50] pass on what may be that value", () => {
  const { matches } = column(cents, { coerce: true, expressions: [] });
  expect([matches("[not 12.50]", "1250"), matches("[not 12.50]", "1251")]).toEqual([false, true]);
});

test("a value that matches as it is given is not lost by being read again", () => {
  const encoded = cellType({ name: "encoded", parse: encodeURIComponent });
  expect([outcomes(encoded, "a b", "a%20b"), outcomes(json(), '"5"', "5")]).toEqual([
    "pass,mismatch",
    "pass,mismatch",
  ]);
});

test("coerce is advised only where it helps, and read where it does not", () => {
  const advice = (value: unknown, coerce?: boolean) => {
    const { mapper, table } = column(cents, { coerce });
    return messagesOf(() => mapper.assertExcludes([{ value }], table("12.50")))[0];
  };
  expect([advice("12.50"), advice(1250n)]).toEqual(
    Array(2).fill(expect.stringContaining("set the option coerce")),
  );
  expect(advice("1250")).not.toContain("coerce");
  expect(advice("1250", true)).toContain("may as well be the value 1250. Convert it with read.");
  const read = { type: cents, read: (row: any) => Number(row.value) };
  expect([outcomes(read, "12.50", "1250"), outcomes(read, "12.51", "1250")]).toEqual([
    "pass,mismatch",
    "mismatch,pass",
  ]);
});

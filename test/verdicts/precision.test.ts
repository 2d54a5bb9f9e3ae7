import { Temporal } from "@js-temporal/polyfill";
import { cellType, decimal, json, list, RowMapper, Column } from "cucumber-rows";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import { DateTime, Duration } from "luxon";
import moment from "moment";
import { column, messagesOf, outcomeOf } from "../support/helpers";

describe("a time with microseconds", () => {
  const { matches, difference, build, mapper, table } = column(Date, { expressions: [] });
  const CELL = "2026-03-09 10:00:00.000456+00";

  test("is checked to the digits written", () => {
    const right = [
      CELL,
      "2026-03-09T11:00:00.000456789+01:00",
      Temporal.Instant.from("2026-03-09T10:00:00.000456Z"),
    ];
    const wrong = [
      "2026-03-09 10:00:00.000457+00",
      "2026-03-09 10:00:00.00045+00",
      "2026-03-09 10:00:00.001456+00",
    ];
    expect(right.map((value) => matches(CELL, value))).toEqual([true, true, true]);
    expect(
      wrong.map((value) => [
        matches(CELL, value),
        matches(`[after ${CELL}]`, value),
        matches(`[before ${CELL}]`, value),
      ]),
    ).toEqual([
      [false, true, false],
      [false, false, true],
      [false, true, false],
    ]);
    expect(difference(CELL, wrong[0])).toBe(`Value: expected ${CELL}, got 2026-03-09T10:00:00.000457Z`);
  });

  test("is neither matched nor ruled out by a Date of that millisecond", () => {
    const value = new Date("2026-03-09T10:00Z");
    expect(() => matches(CELL, value)).toThrow("finer than the millisecond that a Date holds");
    expect([matches(CELL, value.toISOString()), matches(`[not ${CELL}]`, value)]).toEqual([false, false]);
    expect(outcomeOf(() => mapper.assertExcludes({ value }, table(CELL)))).toBe("doubt");
  });

  test("builds no Date", () => {
    expect(() => build(CELL)).toThrow("finer than the millisecond");
    expect(() => column(list(Date)).build(CELL)).toThrow("cannot give one");
  });
});

test.each<[string, (text: string) => unknown]>([
  ["Luxon", (text) => DateTime.fromISO(text)],
  ["a Luxon duration", (text) => Duration.fromISO(text)],
  ["dayjs", (text) => dayjs(text)],
  ["moment", (text) => moment(text, moment.ISO_8601)],
])("a parser's invalid value of %s is an error", (_, parse) => {
  expect(column(cellType({ name: "time", parse })).refusal("soon")).toMatch(
    /"soon" is not a valid time\. Its parser gave .*invalid/i,
  );
});

test("the application's settings of decimal.js change nothing", () => {
  Decimal.set({ minE: -2, maxE: 3, precision: 2 });
  try {
    const { build, matches } = column(decimal(), { expressions: [] });
    expect([build("0.00123").toFixed(), build("123456").toFixed()]).toEqual(["0.00123", "123456"]);
    expect(build("1.5")).toEqual(new Decimal("1.5"));
    expect([0, 0.00123].map((value) => [matches("0.00123", value), matches("[> 0.001]", value)])).toEqual([
      [false, false],
      [true, true],
    ]);
  } finally {
    Decimal.set({ defaults: true });
  }
});

test.each<[unknown, string, unknown, string]>([
  [json(), '{"z":0,"a":{"b":[1,3]}}', { a: { b: [1, 2] }, z: 0 }, "a.b[1]: expected 3, got 2"],
  [
    json(),
    '[{"a b":"x"},2]',
    [{ "a b": "y", c: null }],
    '[0]["a b"]: expected "x", got "y"; [0].c: expected nothing, got null; [1]: expected 2, got nothing',
  ],
  [
    json(),
    "[1,2,3,4]",
    [0, 0, 0, 0],
    "[0]: expected 1, got 0; [1]: expected 2, got 0; [2]: expected 3, got 0; and more",
  ],
  [list(String), "a, b, c", ["a", "d, e"], 'expected a, b, c, got a, "d, e" (missing: b, c; extra: "d, e")'],
  [list(String), "a, b", ["a"], "expected a, b, got a (missing: b)"],
  [list(String), "a", ["a", "a"], "expected a, got a, a (extra: a)"],
  [list(String), "a, b", ["b", "a"], "expected a, b, got b, a (the same 2 items, in another order)"],
  [list(String), "a, [any]", ["a"], "expected a, [any], got a (missing: item 2)"],
])("in %p, %s against %p says where to look", (type, cell, value, words) => {
  expect(column(type).difference(cell, value)).toBe(`Value: ${words}`);
});

test("a diff prints JSON in the cell's order of keys", () => {
  const { mapper, table } = column(json());
  expect(() =>
    mapper.assertMatches({ value: { a: 1, z: [{ c: 1, d: 2 }] } }, table('{"z":[{"d":3,"c":1}],"a":1}')),
  ).toThrow('+ | {"z":[{"d":2,"c":1}],"a":1} |');
});

test("swapped arguments are named as such", () => {
  class UserRow {
    @Column() name!: string;
    @Column() age!: number;
  }
  const users = new RowMapper(UserRow);
  const rows = [["Name"], ["Ada"]];
  const swaps = [
    [{ raw: () => rows, hashes: () => [] }, [{ name: "Ada" }]],
    ["| Name |\n| Ada |", []],
    [rows, [{ name: "Ada", age: 3 }]],
    [rows, { name: "Ada" }],
  ];
  for (const [table, actual] of swaps as any[]) {
    for (const method of ["assertMatches", "assertExcludes", "compare", "find", "filter"] as const) {
      expect(messagesOf(() => (users[method] as any)(table, actual))).toEqual([
        expect.stringContaining("seem to be swapped"),
      ]);
    }
  }
});

import { Temporal } from "@js-temporal/polyfill";
import { cellType, decimal, list } from "cucumber-rows";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import { DateTime, Duration } from "luxon";
import moment from "moment";
import { column, outcomeOf } from "../../support/helpers";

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

// The index changes no verdict, so it is seen in the work that a check does: the limit on pairs, and calls to a user's check.
import {
  cellType,
  Column,
  decimal,
  Expression,
  expression,
  isoDate,
  json,
  list,
  oneOf,
  primitive,
  RowMapper,
} from "cucumber-rows";
import fc from "fast-check";
import { DateTime } from "luxon";
import { column, outcomeOf, SEEDED } from "../../support/helpers";

const times = <T>(length: number, make: (i: number) => T) => Array.from({ length }, (_, i) => make(i));
/** Its square is just past the limit on pairs. */
const MANY = 3200;

let calls = 0;
const counted = expression("is {int}", { check: (actual, _, wanted) => ++calls > 0 && actual === wanted });
const callsIn = (work: () => unknown) => {
  calls = 0;
  work();
  return calls;
};

/** `id` comes first and has no key, so its check is called for each pair that the index lets through. */
function mapperOf(type: any, options = {}) {
  @Expression(counted)
  class KeyedRow {
    @Column(Number) id!: number;
    @Column(type) value: unknown;
  }
  return new RowMapper(KeyedRow, options);
}
const tableOf = (cells: string[]) => [["Id", "Value"], ...cells.map((cell, i) => [`[is ${i}]`, cell])];
const rowsOf = (values: unknown[]) => values.map((value, id) => ({ id, value }));
const own = (parse: (text: string) => unknown) => cellType({ name: "own", parse });
const withTime = own((text) => ({ at: DateTime.fromISO(text) }));

test.each<[unknown, string, unknown]>([
  [String, "a", "b"],
  [String, "\u00e9", "\u03b1"],
  [String, "a", null],
  [String, "a", undefined],
  [String, "", "a"],
  [String, "[null]", "a"],
  [Number, "1", 2],
  [BigInt, "1", 2n],
  [Boolean, "yes", false],
  [oneOf(["a", "b"]), "a", "b"],
  [primitive(), "1", 2],
  [decimal(), "1.5", "1.25"],
  [isoDate(), "2026-03-09", "2026-03-10"],
  [Date, "2026-03-09 10am UTC", new Date("2026-03-09T11:00Z")],
  [Date, "2026-03-09 10:01 UTC", new Date("2026-03-09T10:02Z")],
  [Date, "2026-03-09 10:01:01 UTC", new Date("2026-03-09T10:01:02Z")],
  [Date, "2026-03-09 10:01:01.001 UTC", new Date("2026-03-09T10:01:01.002Z")],
  [json(), '{"a":{"b":{"c":1}}}', { a: { b: { c: 2 } } }],
  [json(), '{"a":\\[1,"x",true]}', { a: [1, "x", false] }],
  [json(), '{"a":1}', { a: 2, b: { c: { d: { e: new Date(0) } } } }],
  [json(), "\\[1]", [2]],
  [json(), '"a"', "b"],
  [list(String), "a, b", ["a", "c"]],
  [list(String), "a, b", ["a", null]],
])("in %p, an exclusion of %j need not look at %p", (type, cell, other) => {
  const check = () =>
    mapperOf(type, { timeZone: "Europe/Oslo" }).assertExcludes(
      rowsOf(times(9, () => other)),
      tableOf([cell]),
    );
  expect(callsIn(check)).toBe(0);
});

test.each<[unknown, string, unknown]>([
  [Number, "1", NaN],
  [Number, "1", "2"],
  [list(Number), "1, 2", [3, "4"]],
  [list(Number), "1, 2", 3],
  [json(), '{"a":1}', { a: 2, b: undefined }],
  [json(), '{"a":1}', { a: 2, b: Infinity }],
  [json(), '{"a":1}', { a: 2, b: () => 1 }],
])("in %p, an exclusion of %j does look at %p, though a match need not", (type, cell, other) => {
  const [mapper, actual, table] = [
    mapperOf(type),
    [...rowsOf(times(9, () => other)), { id: 0, value: null }],
    tableOf([cell]),
  ];
  const valid = mapper.toModel([{ Id: "-1", Value: cell }]);
  expect(
    callsIn(() => outcomeOf(() => mapper.assertExcludes([...actual, valid], table))),
  ).toBeGreaterThanOrEqual(10);
  expect(callsIn(() => mapper.assertContains([...actual, { ...valid, id: 0 }], table))).toBe(1);
});

class Point {
  constructor(
    readonly x: number,
    readonly label?: string,
  ) {}
}
const cyclic = () => {
  const loop: any = {};
  return Object.assign(loop, { loop });
};
const [first, second] = [() => 1, () => 2];

test.each<[string, unknown, string, unknown, unknown]>([
  ["keys in another order", json(), '{"a":1,"b":2}', { b: 2, a: 1 }, { a: 2, b: 1 }],
  ["an instance", json(), '{"x":1}', new Point(1), new Point(2)],
  ["items in another order", list(Number, { ordered: false }), "1, 2", [2, 1], [1, 3]],
  [
    "items of several precisions",
    list(Date),
    "2026-03-09, 2026-03-09 11:00",
    ["2026-03-09", "2026-03-09T10:00Z"],
    undefined,
  ],
  [
    "the same instant in another zone",
    withTime,
    "2026-03-09T01:00+01:00",
    { at: DateTime.fromISO("2026-03-09T00:00Z", { setZone: true }) },
    { at: DateTime.fromMillis(0) },
  ],
  ["a Set in its own order", own(() => ({ a: new Set([1, 2]) })), "x", { a: new Set([2, 1]) }, { b: 1 }],
  ["data that holds itself", own(cyclic), "x", cyclic(), { a: 1 }],
  ["a function", own(() => ({ first })), "x", { first }, { first: second }],
  [
    "a day that starts the day before in UTC",
    Date,
    "2026-03-09",
    new Date("2026-03-08T23:30Z"),
    new Date("2026-03-09T23:30Z"),
  ],
  [
    "an hour that starts at half past in UTC",
    Date,
    "2026-03-09 10am +05:30",
    new Date("2026-03-09T04:30:15Z"),
    undefined,
  ],
])("the index finds %s", (_, type, cell, value, other) => {
  const actual = [...times(9, () => ({ id: -1, value: other ?? null })), { id: 0, value }];
  const count = callsIn(() =>
    mapperOf(type, { timeZone: "Europe/Oslo" }).assertContains(actual, tableOf([cell])),
  );
  expect(count).toBeLessThanOrEqual(other === undefined ? 10 : 1);
});

test("cells of one column may have keys of several kinds", () => {
  const actual = rowsOf([null, "", ...times(20, String)]);
  expect(
    callsIn(() =>
      mapperOf(String).assertMatches(
        actual.toReversed(),
        tableOf(["[null]", "[blank]", ...times(20, String)]),
      ),
    ),
  ).toBe(22);
});

test("a value whose key cannot be had stops an exclusion, and matches nothing", () => {
  const broken = {
    get a() {
      throw new Error("not loaded");
    },
  };
  const actual = rowsOf([broken, ...times(9, (a) => ({ a: a + 2 }))]);
  expect(() => mapperOf(json()).assertExcludes(actual, tableOf(['{"a":1}']))).toThrow(
    "comparing it failed: not loaded. So actual row 1 can be neither ruled in nor out.",
  );
  expect(mapperOf(json()).compare(actual, tableOf(['{"a":1}']), { mode: "contains" }).ok).toBe(false);
});

test("rows that are alike search as one, and a row that has a match is not tried again", () => {
  const [mapper, actual] = [mapperOf(String), times(30, () => ({ id: 0, value: "a" }))];
  const alike = [["Id"], ...times(30, () => ["[is 0]"])];
  expect(callsIn(() => mapper.assertMatches(actual, alike))).toBe(30);
  expect(callsIn(() => mapper.filter(actual, alike))).toBeLessThanOrEqual(60);
  const table = [["Id"], ...times(30, (i) => [`[one of [is 0], [is ${i + 1}]]`])];
  expect(callsIn(() => mapper.filter(actual, table))).toBeLessThanOrEqual(2 * 2 * 59);
  expect(mapper.compare(actual, table, { mode: "excludes" }).rows).toHaveLength(59);
});

test("rows that differ only in a check take partners in turn, up to the limit on pairs", () => {
  const { mapper, table } = column(Number, { expressions: [] });
  const actual = (length: number) => times(length, (value) => ({ value }));
  // Stepping past those that are taken would reach the limit.
  expect(mapper.compare(actual(26_000), [["Value"], ...times(26_000, (i) => [`[> ${-1 - i}]`])]).ok).toBe(
    true,
  );
  expect(() => mapper.assertExcludes(actual(MANY), table(...times(MANY, (i) => `[< ${-i}]`)))).toThrow(
    "limit of 10,000,000 pairs",
  );
});

test("the items of a long list are indexed too", () => {
  const { matches } = column(list(Number, { ordered: false }), { expressions: [] });
  const items = times(5000, (i) => i);
  const verdicts = [items, [...items.slice(1), -1], [...items.slice(1), "0"]].map((value) =>
    matches(items.join(", "), value.toReversed()),
  );
  expect(verdicts).toEqual([true, false, false]);
});

test("pairing finds a way wherever there is one, however many repairs it takes", () => {
  const { mapper, table } = column(Number, { expressions: [] });
  // Each row may take the value of its own place, so a full pairing exists.
  const choices = fc.array(fc.array(fc.nat(29), { minLength: 1, maxLength: 2 }), {
    minLength: 30,
    maxLength: 30,
  });
  const order = fc.shuffledSubarray(
    times(30, (value) => ({ value })),
    { minLength: 30 },
  );
  fc.assert(
    fc.property(choices, order, (others, actual) => {
      expect(
        mapper.compare(actual, table(...others.map((some, i) => `[one of ${[i, ...some].join(", ")}]`))).ok,
      ).toBe(true);
    }),
    { ...SEEDED, numRuns: 50 },
  );
});

import {
  Column,
  date,
  decimal,
  duration,
  Expression,
  json,
  list,
  oneOf,
  percent,
  primitive,
  RowMapper,
  TableError,
} from "cucumber-rows";
import { column, mismatchOf, problemsOf, thrownBy } from "../support/helpers";

const times = <T>(length: number, make: (i: number) => T) => Array.from({ length }, (_, i) => make(i));
const numbers = column(Number, { expressions: [] });

test("200,000 rows, in a table and among the actual rows", () => {
  const table = [["Value"], ...times(200_000, (i) => [String(i)])];
  numbers.mapper.assertMatches(numbers.mapper.toModels(table).reverse(), table);
  const tooMany = [
    [...table, ["1"]],
    times(200_001, () => ({ Value: "1" })),
    `| Value |${"\n| 1 |".repeat(200_001)}`,
    [["Value", ...times(200_001, String)]],
  ];
  for (const input of tooMany)
    expect(() => numbers.mapper.toModels(input)).toThrow("more rows than the limit of 200,000");
});

test("an endless iterable is refused, and closed", () => {
  let isClosed = false;
  function* endless() {
    try {
      for (;;) yield { value: 1 };
    } finally {
      isClosed = true;
    }
  }
  expect(() => numbers.mapper.assertContains(endless(), numbers.table("1"))).toThrow(
    "limit of 200,000. Is the iterable endless?",
  );
  expect(isClosed).toBe(true);
});

test("1,000 columns, in a table and in a class", () => {
  const wideRow = (width: number) => {
    class WideRow {}
    times(width, (i) => Column(Number)(WideRow.prototype, `c${i}`));
    return new RowMapper(WideRow);
  };
  const table = (width: number) => [times(width, (i) => `c${i}`), times(width, String)];
  const wide = wideRow(1000);
  const { message } = mismatchOf(() =>
    wide.assertMatches({ ...wide.toModel(table(1000)), c900: 0 }, table(1000)),
  );
  expect(message).toMatch(/\| c900 \|[^]*… 988 more columns/);
  expect(() => wide.toModels(table(1001))).toThrow("more columns than the limit of 1,000");
  expect(() => wideRow(1001)).toThrow("more columns than the limit of 1,000");
});

test("expressions 16 deep", () => {
  const bare = (depth: number) => `[${"not ".repeat(depth)}5]`;
  const bracketed = (depth: number) => `${"[not ".repeat(depth)}5${"]".repeat(depth)}`;
  for (const nest of [bare, bracketed]) {
    expect(numbers.matches(nest(16), 5)).toBe(true);
    expect(() => numbers.matches(nest(17), 5)).toThrow("deeper than the limit of 16");
  }
});

test("expressions 2,000 characters long", () => {
  const { matches } = column(String, { expressions: [] });
  const contains = (length: number) => `[contains ${"a".repeat(length - 11)}]`;
  expect(matches(contains(2000), "a".repeat(2000))).toBe(true);
  expect(() => matches(contains(2001), "a")).toThrow("longer than the limit of 2,000 characters");
});

test("numbers, dates and durations 2,000 characters long", () => {
  expect(column(BigInt).build("9".repeat(2000))).toBe(10n ** 2000n - 1n);
  for (const type of [BigInt, Date, duration()])
    expect(column(type).refusal("9".repeat(2001))).toContain("limit of 2,000 characters");
});

test("10,000,000 pairs where no literal cell narrows the search", () => {
  const check = (length: number) => {
    const table = numbers.table(...times(length, (i) => `[< ${-i}]`));
    return numbers.mapper.compare(
      times(length, (value) => ({ value })),
      table,
      { mode: "excludes" },
    );
  };
  expect(check(3100).ok).toBe(true);
  expect(problemsOf(() => check(3200))[0].message).toContain("limit of 10,000,000 pairs");
  const table = numbers.table(...times(5000, (i) => `[between ${i} and ${i}]`));
  expect(() => numbers.mapper.assertMatches(times(5000, (value) => ({ value })).reverse(), table)).toThrow(
    "limit of 10,000,000 pairs",
  );
});

test("rows that are alike, or half [any], stay far from that limit", () => {
  const bits = times(6, (i) => `b${i}`);
  class BitsRow {}
  for (const bit of bits) Column(Number)(BitsRow.prototype, bit);
  const mapper = new RowMapper(BitsRow);
  const actual = times(20_000, (i) => Object.fromEntries(bits.map((bit, at) => [bit, (i >> at) & 1])));
  const table = [
    bits,
    ...actual.map((row, i) => bits.map((bit, at) => ((i >> (6 + at)) & 1 ? "[any]" : String(row[bit])))),
  ];
  mapper.assertMatches(actual.toReversed(), table);
  expect(mapper.compare(actual.slice(1), table).rows.filter(({ status }) => status === "ok")).toHaveLength(
    19_999,
  );
  expect(
    mapper.compare(
      actual.map(() => actual[0]),
      [bits, ...actual.map(() => table[1])],
    ).ok,
  ).toBe(true);
});

test("a long chain of repairs does not overflow the stack", () => {
  @Expression()
  class LinkRow {
    @Column() value!: number;
  }
  const length = 2500;
  const table = [["Value"], ...times(length - 1, (i) => [`[between ${i} and ${i + 1}]`]), ["[<= 0]"]];
  expect(
    new RowMapper(LinkRow).compare(
      times(length, (value) => ({ value })),
      table,
    ).ok,
  ).toBe(true);
});

test("a long ordered diff still finds the rows that are in order", () => {
  const table = numbers.table(...times(5000, String));
  const actual = times(5000, (i) => ({ value: i % 2 ? i : 4998 - i }));
  const { rows } = numbers.mapper.compare(actual, table, { ordered: true });
  expect(["ok", "misplaced"].map((status) => rows.filter((row) => row.status === status).length)).toEqual([
    2500, 2500,
  ]);
});

test("deep and cyclic values overflow nothing", () => {
  const deep = (core: string) => "[".repeat(50_000) + core + "]".repeat(50_000);
  const { matches, build } = column(json());
  expect([matches(deep("1"), build(deep("1"))), matches(deep("1"), build(deep("2")))]).toEqual([true, false]);
  const loop: any = { value: [] };
  loop.value.push(loop.value, loop);
  for (const type of [json(), list(json()), String, decimal()]) {
    const { mapper, table } = column(type);
    expect(mismatchOf(() => mapper.assertMatches(loop, table("1"))).message).toContain("[Circular");
  }
});

test("thousands of bad cells give a short message, and all their problems", () => {
  const error = thrownBy(() => numbers.mapper.toModels([["Value"], ...times(5000, () => ["x".repeat(500)])]));
  expect(error.problems).toHaveLength(5000);
  expect(error.message).toMatch(/^5,000 problems[^]*… and 4,980 more$/);
  expect(error.message.length).toBeLessThan(4000);
});

// Bad backtracking on a megabyte would take hours, so finishing at all is the test.
test.each(["1", "1,", " ", "a", "[", "]", "\\", '"', ' "', "\\[", '[text "', "a.", "-", "e\u0301", "0"])(
  "a cell of 1 MB of %j is read or refused",
  (unit) => {
    const cell = `${unit.repeat(2 ** 20 / unit.length)}!`;
    const types = [
      String,
      Number,
      Boolean,
      Date,
      date({ format: "y" }),
      decimal(),
      percent(),
      duration(),
      primitive(),
      json(),
      oneOf(["a"]),
      list(String),
    ];
    for (const type of types) {
      for (const expressions of type === String || type === types.at(-1) ? [undefined, []] : [undefined]) {
        const { mapper, table } = column(type, { expressions });
        const error = thrownBy(() =>
          mapper.assertMatches({ value: type === String ? `${cell}?` : null }, table(cell)),
        );
        expect(error.name).toMatch(/^Table(Mismatch)?Error$/);
        expect(error.cause).toBeUndefined();
        expect(error.message.length).toBeLessThan(1500);
      }
    }
    for (const type of [Date, decimal()]) expect(column(type).matches("[null]", cell)).toBe(false);
    expect(() => numbers.mapper.toModels(`| Value | ${cell} |\n| x | 1 |`)).toThrow(TableError);
  },
);

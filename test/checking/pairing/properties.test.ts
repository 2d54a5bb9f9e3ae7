import {
  Column,
  decimal,
  duration,
  Expression,
  integer,
  isoDate,
  json,
  list,
  oneOf,
  percent,
  primitive,
  RowMapper,
} from "cucumber-rows";
import fc from "fast-check";
import { column, SEEDED } from "../../support/helpers";

const shuffled = <T>(items: T[]) => fc.shuffledSubarray(items, { minLength: items.length });

describe("pairing", () => {
  @Expression()
  class PointRow {
    @Column() x!: number;
    @Column() y!: number;
  }
  const points = new RowMapper(PointRow);
  type Cell = [text: string, test: (value: number) => boolean];
  const small = fc.integer({ min: 0, max: 2 });
  const cell = small.chain((n) =>
    fc.constantFrom<Cell>(
      [`${n}`, (v) => v === n],
      [`${n}`, (v) => v === n],
      ["[any]", () => true],
      [`[>= ${n}]`, (v) => v >= n],
      [`[not ${n}]`, (v) => v !== n],
    ),
  );
  const cases = (most: number) =>
    fc.integer({ min: 1, max: most }).chain((length) =>
      fc.record({
        rows: fc.array(fc.tuple(cell, cell), { minLength: length, maxLength: length }),
        actual: fc.array(fc.record({ x: small, y: small }), { minLength: length - 1, maxLength: length + 1 }),
      }),
    );
  const tableOf = (rows: Cell[][]) => [["X", "Y"], ...rows.map((cells) => cells.map(([text]) => text))];
  const fits = ([x, y]: Cell[], point: PointRow) => x[1](point.x) && y[1](point.y);

  /** The most rows that can be paired, by trying every set of actual rows. */
  function bruteForce(rows: Cell[][], actual: PointRow[]) {
    let sets = new Set([0]);
    for (const row of rows) {
      sets = new Set(
        [...sets].flatMap((used) => [
          used,
          ...actual.flatMap((point, i) => (fits(row, point) ? [used | (1 << i)] : [])),
        ]),
      );
    }
    return Math.max(...[...sets].map((used) => used.toString(2).replaceAll("0", "").length));
  }

  test("agrees with brute force", () => {
    const verdicts = new Set();
    fc.assert(
      fc.property(cases(10), ({ rows, actual }) => {
        const most = bruteForce(rows, actual);
        const diff = points.compare(actual, tableOf(rows));
        const paired = diff.rows.filter(({ status }) => status === "ok");
        expect(new Set(paired.map(({ actualIndex }) => actualIndex)).size).toBe(most);
        expect(paired.every(({ row, actual: point }) => fits(rows[row! - 1], point!))).toBe(true);
        expect(diff.ok).toBe(most === rows.length && most === actual.length);
        expect(points.compare(actual, tableOf(rows), { mode: "contains" }).ok).toBe(most === rows.length);
        expect(points.compare(actual, tableOf(rows), { mode: "excludes" }).ok).toBe(most === 0);
        expect(points.filter(actual, tableOf(rows))).toEqual(
          actual.filter((point) => rows.some((row) => fits(row, point))),
        );
        verdicts.add(diff.ok);
      }),
      SEEDED,
    );
    expect(verdicts.size).toBe(2);
  });

  test("pairs as many as plain augmenting paths do, on larger tables", () => {
    fc.assert(
      fc.property(cases(120), ({ rows, actual }) => {
        const owners: number[] = [];
        const augment = (row: number, seen: Set<number>): boolean =>
          actual.some((point, i) => {
            if (seen.has(i) || !fits(rows[row], point)) return false;
            seen.add(i);
            return (owners[i] === undefined || augment(owners[i], seen)) && (owners[i] = row) === row;
          });
        const most = rows.filter((_, row) => augment(row, new Set())).length;
        expect(
          points.compare(actual, tableOf(rows)).rows.filter(({ status }) => status === "ok"),
        ).toHaveLength(most);
      }),
      { ...SEEDED, numRuns: 100 },
    );
  });

  test("in order, keeps a longest common subsequence", () => {
    fc.assert(
      fc.property(cases(8), ({ rows, actual }) => {
        const longest = (i: number, j: number): number =>
          i === rows.length || j === actual.length
            ? 0
            : fits(rows[i], actual[j])
              ? 1 + longest(i + 1, j + 1)
              : Math.max(longest(i + 1, j), longest(i, j + 1));
        const diff = points.compare(actual, tableOf(rows), { ordered: true, mode: "contains" });
        expect(diff.rows.filter(({ status }) => status === "ok")).toHaveLength(longest(0, 0));
        expect(diff.ok).toBe(longest(0, 0) === rows.length);
      }),
      SEEDED,
    );
  });

  test("does not depend on the order of either side", () => {
    const withShuffles = cases(8).chain((one) =>
      fc.tuple(fc.constant(one), shuffled(one.rows), shuffled(one.actual)),
    );
    fc.assert(
      fc.property(
        withShuffles,
        fc.constantFrom("matches", "contains", "excludes"),
        ([one, rows, actual], mode) => {
          expect(points.compare(actual, tableOf(rows), { mode }).ok).toBe(
            points.compare(one.actual, tableOf(one.rows), { mode }).ok,
          );
        },
      ),
      SEEDED,
    );
  });
});

describe("a table of literal cells", () => {
  class MixedRow {
    @Column() name!: string;
    @Column(oneOf(["Low", "High"])) level!: string;
    @Column() size!: number;
    @Column(decimal()) price: unknown;
    @Column() open!: boolean;
    @Column() at!: Date;
    @Column(isoDate()) day!: string;
    @Column(list(integer())) sizes!: number[];
    @Column(json()) data: unknown;
  }
  const mixed = new RowMapper(MixedRow, { timeZone: "America/St_Johns" });
  const HEADERS = ["name", "level", "size", "price", "open", "at", "day", "sizes", "data"];
  const instant = fc
    .date({ min: new Date("1900-01-01"), max: new Date("2100-01-01"), noInvalidDate: true })
    .map((date) => date.toISOString());
  const row = fc.tuple(
    fc.stringMatching(/^[a-c]{1,2}$/),
    fc.constantFrom("low", "HIGH"),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
    fc.nat(300).map((cents) => `$${(cents / 100).toFixed(2)}`),
    fc.constantFrom("yes", "no", "[null]"),
    fc
      .tuple(instant, fc.constantFrom(10, 16, 19, 23))
      .map(([text, length]) => text.slice(0, length) + (length > 10 ? "Z" : "")),
    instant.map((text) => text.slice(0, 10)),
    fc.array(fc.nat(3), { minLength: 1, maxLength: 3 }).map(String),
    fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.stringify({ value })),
  );
  const tables = fc
    .array(row, { minLength: 1, maxLength: 15, size: "max" })
    .map((rows) => [HEADERS, ...rows]);

  test("is matched by the models built from it", () => {
    fc.assert(
      fc.property(tables, (table) => {
        const models = mixed.toModels(table);
        expect(mixed.compare(models, table, { ordered: true }).ok).toBe(true);
        expect(mixed.compare(models.reverse(), table).ok).toBe(true);
      }),
      { ...SEEDED, numRuns: 100 },
    );
  });

  test("names the cell of the one value that was changed", () => {
    fc.assert(
      fc.property(tables, fc.nat(), fc.nat(HEADERS.length - 1), fc.boolean(), (table, pick, at, ordered) => {
        const models: any[] = mixed.toModels(table);
        const changed = pick % models.length;
        models[changed][HEADERS[at]] = "changed";
        const diff = mixed.compare(ordered ? models : models.reverse(), table, { ordered });
        const differences = diff.rows.flatMap((one) => one.differences);
        expect(diff.ok).toBe(false);
        expect(differences).toMatchObject([{ column: at, actual: "changed" }]);
        expect(table[differences[0].row!]).toEqual(table[changed + 1]);
      }),
      { ...SEEDED, numRuns: 100 },
    );
  });
});

describe.each([undefined, []])("toTable, with expressions %j", (expressions) => {
  const awkward = fc.constantFrom(
    "|",
    "\\",
    "\n",
    "\r",
    " ",
    "[",
    "]",
    '"',
    ",",
    "#",
    "n",
    "[null]",
    "[any]",
    '[text "',
    "[today]",
    "5",
    "true",
    "\ud800",
    "\u00a0",
  );
  const text = fc.oneof(fc.string({ unit: awkward, maxLength: 5 }), fc.string({ unit: "binary" }));
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const nullable = <T>(values: fc.Arbitrary<T>) => fc.option(values);

  test.each<[string, unknown, fc.Arbitrary<unknown>]>([
    ["String", String, text],
    ["Number", Number, number],
    ["BigInt", BigInt, fc.bigInt()],
    ["percent", percent(), fc.double({ min: 0, max: 1e9, noNaN: true })],
    [
      "duration",
      duration(),
      fc.oneof(
        fc.maxSafeInteger(),
        fc.nat().map((n) => n / 8),
      ),
    ],
    ["primitive", primitive(), fc.oneof(text, number, fc.boolean())],
    ["Date", Date, fc.date({ min: new Date(-8e15), max: new Date(8e15), noInvalidDate: true })],
    ["list of text", list(String), fc.array(nullable(text), { maxLength: 3 })],
    ["list of numbers", list(Number), fc.array(number, { maxLength: 3 })],
    [
      "json",
      json(),
      fc.oneof(text, fc.array(nullable(text), { maxLength: 2 }), fc.record({ a: text, b: number })),
    ],
  ])("reads back any %s", (_, type, values) => {
    const settings = fc.constantFrom({}, { locale: "de", timeZone: "Europe/Berlin" });
    fc.assert(
      fc.property(fc.array(nullable(values), { maxLength: 4 }), settings, (all, options) => {
        const { mapper } = column(type, { expressions, ...options });
        const models = all.map((value) => ({ value }));
        const table = mapper.toTable(models);
        mapper.assertMatches(models, table, { ordered: true });
        expect(mapper.toModels(table)).toEqual(models);
      }),
      SEEDED,
    );
  });
});

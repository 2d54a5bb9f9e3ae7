import { Column, Expression, RowMapper, type RowMatcher } from "cucumber-rows";
import fc from "fast-check";
import { column, frozenAt, outcomeOf, SEEDED } from "../../support/helpers";
import { type Sample, SAMPLES, STRANGERS } from "../../laws/types";

// Far enough from UTC that a day there is not the same day in UTC.
const OPTIONS = { context: frozenAt("2026-03-09T23:00Z"), timeZone: "Pacific/Auckland" };
const on = ({ type }: Sample) => column(type, { expressions: [], ...OPTIONS });
const MARKERS = ["[null]", "[absent]", "[blank]"];
const quoted = (text: string) => JSON.stringify(text);
/** An operand that has one reading, even in a list. */
const operandOf = (text: string) =>
  /^\[[^[\]]*\]$|^\[contains \[/.test(text) ? text : `[one of ${quoted(text)}]`;
const VALUES = new Map(SAMPLES.map((sample) => [sample, sample.literals.map(on(sample).build)]));
const valuesOf = (sample: Sample) => VALUES.get(sample)!;
const asRows = (values: unknown[]) => values.map((value) => ({ value }));
const textsOf = (value: any) =>
  typeof value === "string"
    ? []
    : typeof value === "object"
      ? [
          JSON.stringify(value),
          value.toJSON?.() ?? [],
          String(value).replace("[object Object]", "") || [],
        ].flat()
      : [String(value)];

describe.each(SAMPLES.map((sample) => [sample.name, sample] as const))("in a column of %s", (_, sample) => {
  const { mapper, table, build } = on(sample);
  const cells = [...sample.literals, ...sample.checks, ...MARKERS];
  const values = [...valuesOf(sample), ...STRANGERS];
  const matchers = new Map<string, RowMatcher>();
  const passes = (text: string, value: unknown) => {
    if (!matchers.has(text)) matchers.set(text, mapper.toMatcher(table(text)));
    let isMatch = false;
    outcomeOf(() => (isMatch = matchers.get(text)!.matches({ value })));
    return isMatch;
  };
  const paired = mapperOf(sample, SAMPLES[0]);
  /** Beside the values stands one of the column's own type, which a further column rules out. */
  const excludes = (text: string, some: unknown[]) => {
    const actual = [{ a: values[0], b: "other" }, ...some.map((a) => ({ a, b: "this" }))];
    try {
      return paired.compare(actual, [{ A: text, B: "this" }], { mode: "excludes" }).ok ? "pass" : "mismatch";
    } catch (error: any) {
      // A user's equals may throw on a stranger.
      return /can neither match nor|two ways/.test(error.message) ? "doubt" : "error";
    }
  };

  test("X and [not X] never both pass, and for the column's own values one of them does", () => {
    for (const text of cells.filter((one) => !/^\[.*\], /.test(one))) {
      const verdicts = (value: unknown) =>
        Number(passes(text, value)) + Number(passes(`[not ${operandOf(text)}]`, value));
      expect([text, values.filter((value) => verdicts(value) > 1)]).toEqual([text, []]);
      // Accents have two forms, and primitive() has values that no one check can be asked of.
      if (!/\u00e9|\u0301/i.test(text) && !(sample.name === "primitive" && sample.checks.includes(text))) {
        expect([text, valuesOf(sample).filter((value) => verdicts(value) === 0)]).toEqual([text, []]);
      }
    }
  });

  test("a cell passes neither [not X] nor an exclusion against its own value turned into text", () => {
    for (const text of sample.literals) {
      const others = valuesOf(sample).filter((value) => !passes(text, value));
      for (const value of textsOf(build(text))) {
        const actual = asRows([...Array(9).fill(others).flat(), value]);
        const outcomes = [
          passes(`[not ${operandOf(text)}]`, value),
          outcomeOf(() => mapper.assertExcludes(actual, table(text))) === "pass",
        ];
        expect([text, value, outcomes]).toEqual([text, value, [false, false]]);
      }
    }
  });

  test("among many rows, each actual row counts just as it does on its own", () => {
    const alone = new Map<string, string[]>();
    const exclusionOf = (text: string, value: unknown) => {
      if (!alone.has(text))
        alone.set(
          text,
          values.map((one) => excludes(text, [one])),
        );
      return alone.get(text)![values.findIndex((one) => Object.is(one, value))];
    };
    fc.assert(
      fc.property(
        fc.constantFrom(...cells),
        fc.array(fc.nat(values.length - 1), { minLength: 9, maxLength: 12 }),
        (text, picks) => {
          // Without the matches, there is something left to be in doubt of.
          for (const actual of [
            picks.map((i) => values[i]),
            picks.map((i) => values[i]).filter((one) => !passes(text, one)),
          ]) {
            const padded = [...actual, ...actual];
            const each = actual.map((value) => exclusionOf(text, value));
            const outcome = excludes(text, padded);
            if (!each.includes("error"))
              expect(outcome).toBe(["mismatch", "doubt"].find((one) => each.includes(one)) ?? "pass");
            const contains = outcomeOf(() => mapper.assertContains(asRows(padded), table(text))) === "pass";
            expect(contains && outcome === "pass").toBe(false);
            expect(contains).toBe(actual.some((value) => passes(text, value)));
          }
        },
      ),
      { ...SEEDED, numRuns: 25 },
    );
  });
});

function mapperOf(first: Sample, second: Sample) {
  @Expression()
  class PairRow {
    @Column(first.type as any) a: unknown;
    @Column(second.type as any) b: unknown;
  }
  return new RowMapper(PairRow, OPTIONS);
}

test("indexed pairing agrees with brute force, for any two types", () => {
  const cellOf = (sample: Sample) =>
    fc.constantFrom(...sample.literals, ...sample.literals, ...sample.checks, "[any]", "[null]", "");
  const cases = fc.tuple(fc.constantFrom(...SAMPLES), fc.constantFrom(...SAMPLES)).chain((samples) => {
    const [a, b] = samples.map((sample) =>
      fc.oneof(
        { weight: 4, arbitrary: fc.constantFrom(...valuesOf(sample)) },
        { weight: 1, arbitrary: fc.constantFrom(...STRANGERS) },
      ),
    );
    return fc.record({
      samples: fc.constant(samples),
      rows: fc.array(fc.tuple(cellOf(samples[0]), cellOf(samples[1])), {
        minLength: 1,
        maxLength: 20,
        size: "max",
      }),
      actual: fc.array(fc.record({ a, b }), { minLength: 9, maxLength: 40, size: "max" }),
    });
  });
  const verdicts = new Set();
  fc.assert(
    fc.property(cases, ({ samples, rows, actual }) => {
      const mapper = mapperOf(...samples);
      const table = [["A", "B"], ...rows];
      const fits = mapper.toMatchers(table).map((matcher) => actual.map((row) => matcher.matches(row)));
      const owners: number[] = [];
      const augment = (row: number, seen: Set<number>): boolean =>
        actual.some((_, i) => {
          if (seen.has(i) || !fits[row][i]) return false;
          seen.add(i);
          return (owners[i] === undefined || augment(owners[i], seen)) && (owners[i] = row) === row;
        });
      const most = rows.filter((_, row) => augment(row, new Set())).length;
      const diff = mapper.compare(actual, table, { mode: "contains" });
      expect(diff.rows.filter(({ status }) => status === "ok")).toHaveLength(most);
      expect(diff.ok).toBe(most === rows.length);
      verdicts.add(diff.ok);
    }),
    { ...SEEDED, numRuns: 200 },
  );
  expect(verdicts.size).toBe(2);
});

import { Column, Expression, RowMapper, textRows } from "cucumber-rows";
import fc from "fast-check";
import { SAMPLES, STRANGERS } from "../../laws/types";
import { column, frozenAt, outcomeOf, SEEDED } from "../../support/helpers";

const OPTIONS = { context: frozenAt("2026-03-09T23:00Z"), timeZone: "Pacific/Auckland" };
const NOISE = ["", " ", "…", "Loading", "n/a", "[null]", "[any]", "[today]", "$5", "(5)", "0"];
const operandOf = (text: string) => (/^\[[^[\]]*\]$/.test(text) ? text : `[one of ${JSON.stringify(text)}]`);

describe.each(SAMPLES.map((sample) => [sample.name, sample] as const))("in a column of %s", (_, sample) => {
  const plain = sample.literals.filter((text) => !text.includes("["));
  const cells = [...plain, "[null]", "[blank]", "[absent]"];

  @Expression()
  class PairRow {
    @Column(Number) id!: number;
    @Column(sample.type as any) value: any;
  }
  const mapper = new RowMapper(PairRow, OPTIONS);
  const found = (texts: string[]) =>
    textRows([["Id", "Value"], ...texts.map((text, id) => [String(id), text])]);
  const passes = (check: "assertContains" | "assertExcludes", texts: string[], cell: string) =>
    outcomeOf(() => mapper[check](found(texts), [["Value"], [cell]])) === "pass";

  test("text says what the same cell would build", () => {
    const { build } = column(sample.type, OPTIONS);
    for (const text of plain) {
      const built = outcomeOf(() => mapper.assertContains([{ value: build(text) }], [["Value"], [text]]));
      expect([text, passes("assertContains", [text], text)]).toEqual([text, built === "pass"]);
    }
  });

  test("on many rows of text, a check agrees with the rows one by one, and never with its opposite", () => {
    const texts = fc.array(fc.constantFrom(...plain, ...NOISE), { minLength: 9, maxLength: 12 });
    fc.assert(
      fc.property(texts, fc.constantFrom(...cells), (some, cell) => {
        const each = some.map((text) => passes("assertContains", [text], cell));
        expect(passes("assertContains", some, cell)).toBe(each.includes(true));
        expect(passes("assertExcludes", some, cell) && each.includes(true)).toBe(false);
        expect(each[0] && passes("assertContains", [some[0]], `[not ${operandOf(cell)}]`)).toBe(false);
      }),
      { ...SEEDED, numRuns: 8 },
    );
  });

  test("coerce never passes both X and [not X]", () => {
    const { mapper: coercing, table } = column(sample.type, { ...OPTIONS, coerce: true, expressions: [] });
    const actual = [...plain, ...NOISE, ...STRANGERS].map((value) => ({ value }));
    for (const cell of cells) {
      const [is, isNot] = [cell, `[not ${operandOf(cell)}]`].map((text) => coercing.toMatcher(table(text)));
      const both = actual.filter((row) => {
        let isBoth = false;
        outcomeOf(() => (isBoth = is.matches(row) && isNot.matches(row)));
        return isBoth;
      });
      expect([cell, both]).toEqual([cell, []]);
    }
  });
});

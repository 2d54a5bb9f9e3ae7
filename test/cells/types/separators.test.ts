import { list } from "cucumber-rows";
import fc from "fast-check";
import { column, messagesOf, SEEDED } from "../../support/helpers";

const PROSE = /,? and |,/;

describe("a pattern as the separator", () => {
  test.each([
    [PROSE, "a, b and c", ["a", "b", "c"]],
    [PROSE, "a, sand, and c", ["a", "sand", "c"]],
    [PROSE, '"a and b" and [text "c, d"]', ["a and b", "c, d"]],
    [/(,)|(;)/gy, "a,b;c", ["a", "b", "c"]],
    [/ AND /i, "a and b", ["a", "b"]],
    [/[\s,]/, 'a,  b "c d"', ["a", "b", "c d"]],
  ])("%s splits %s", (separator, cell, items) => {
    const { build } = column(list(String, { separator }));
    expect([build(cell), build(cell), separator.lastIndex]).toEqual([items, items, 0]);
  });

  test("leaves an expression whole", () => {
    const { matches } = column(list(Number, { separator: PROSE }), { expressions: [] });
    expect(matches("[between 1 and 3] and 5", [2, 5])).toBe(true);
  });

  test("must match something", () => {
    expect(() => list(String, { separator: /,?/ })).toThrow("at least one character");
    expect(column(list(String, { separator: /(?=B)/ })).refusal("aB")).toContain("no character");
  });

  test("keeps the doubts about numbers, brackets and other separators", () => {
    const numbers = column(list(Number, { separator: /,\s*| and / }));
    expect(numbers.build("1, 500 and 2")).toEqual([1, 500, 2]);
    expect(numbers.refusal("1,500")).toContain("one number or several");
    expect(numbers.refusal("1,500 and 2")).toContain("a comma may part two numbers");
    const { mapper, table, refusal } = column(list(String, { separator: PROSE }));
    expect(refusal("[a and b]")).toContain("brackets");
    expect(messagesOf(() => mapper.assertExcludes([{ value: ["a", "b"] }], table("a;b")))[0]).toContain(
      "write a, b",
    );
  });

  test.each([PROSE, / and /, /\s*->\s*/, /\s+(?:und|oder)\s+/, /\s+/, /[/|]/, "--"])(
    "%s writes what it reads",
    (separator) => {
      const { mapper } = column(list(String, { separator }));
      const item = fc.constantFrom("a", "b c", "x and", "and", "und y", "a,b", "-", ">", "a/b", '"', "[x]");
      fc.assert(
        fc.property(fc.array(item, { maxLength: 4 }), (value) => {
          expect(mapper.toModel(mapper.toTable([{ value }]))).toEqual({ value });
        }),
        { ...SEEDED, numRuns: 100 },
      );
    },
  );

  test("says so where it has no joint, and a diff still shows the list", () => {
    const { mapper, difference } = column(list(String, { separator: /%{3}/ }));
    expect(() => mapper.toTable([{ value: ["a", "b"] }])).toThrow("also matches a comma");
    expect(difference("a%%%c", ["a", "b"])).toMatch(/got \[.*a.*b.*\]/);
  });
});

describe('emptyItems: "keep"', () => {
  test.each([
    [String, ",", "a,,b", ["a", "", "b"]],
    [String, ",", ", a,", ["", "a", ""]],
    [String, "\t", 'a\t\t"b"', ["a", "", "b"]],
    [String, ",", "[null],", [null]],
    [Number, ",", "1,,3", [1, null, 3]],
    [list(Number), ";", "1;;2", [[1], [], [2]]],
  ])("case %#", (type, separator, cell, value) => {
    const { build, matches, mapper } = column(list(type, { separator, emptyItems: "keep" }));
    expect([build(cell), matches(cell, value), matches(cell, value.slice(1))]).toEqual([value, true, false]);
    expect(mapper.toModel(mapper.toTable([{ value }]))).toEqual({ value });
  });
});

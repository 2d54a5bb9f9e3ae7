import { json, list } from "cucumber-rows";
import { column } from "../../support/helpers";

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

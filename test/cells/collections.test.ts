import { runInNewContext } from "node:vm";
import { json, list, oneOf, RowDefinitionError } from "cucumber-rows";
import { column } from "../support/helpers";

describe("list", () => {
  test.each([
    ["a, b", ["a", "b"]],
    ["a,b", ["a", "b"]],
    ["a", ["a"]],
    ['a, "b, c"', ["a", "b, c"]],
    ['" a ", "[null]"', [" a ", "[null]"]],
    ['"say \\"hi\\"", "x ""y"""', ['say "hi"', 'x "y"']],
    ['5" nail, 6" nail', ['5" nail', '6" nail']],
    ["[null], [blank], \\[null]", [null, "", "[null]"]],
    ['[text "a, b"], [text " c"]', ["a, b", " c"]],
    ['[text "a"]', ["a"]],
    ["[null],", [null]],
    ["[draft] x, y", ["[draft] x", "y"]],
  ])("reads %s", (text, value) => {
    const { build, matches } = column(list(String));
    expect(build(text)).toEqual(value);
    expect([matches(text, value), matches(text, [...value, "z"]), matches(text, value.slice(1))]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("reads its items by their type, between any separator", () => {
    expect(column(list(Number, { separator: ";" })).build("1,5; 2")).toEqual([1.5, 2]);
    expect(column(list(oneOf(["A", "B"]), { separator: " " })).build("a  b")).toEqual(["A", "B"]);
    expect(column(list(list(Number), { separator: ";" })).build("1, 2; 3")).toEqual([[1, 2], [3]]);
  });

  test.each([
    ["1, x", /"x" is not a number/],
    ["1,,2", /empty item/],
    ["1, 2,", /empty item/],
    ['1, "2', /never closed/],
    ['"1" 2', /closing quote/],
    ["1, [absent]", /cannot be \[absent\]/],
    ["1,500, 2", /comma may part/],
  ])("refuses %s", (text, reason) => expect(column(list(Number)).refusal(text)).toMatch(reason));

  test("is ordered unless told otherwise, and a Set never is", () => {
    const [ordered, unordered] = [column(list(String)), column(list(String, { ordered: false }))];
    expect(ordered.matches("a, b", ["b", "a"])).toBe(false);
    expect(ordered.matches("a, b", new Set(["b", "a"]))).toBe(true);
    expect(unordered.matches("[any], a", ["a", "b"])).toBe(true);
    expect(unordered.matches("a, a", ["a", "b"])).toBe(false);
    expect(ordered.matches("a", "a")).toBe(false);
  });

  test("does not share one array between rows", () => {
    const { mapper, table } = column(list(String));
    const rows = mapper.toModels(table("a", "a", "[empty]", "[empty]"));
    expect(new Set(rows.map(({ value }) => value)).size).toBe(4);
  });

  test("refuses a misspelt option", () => {
    expect(() => list(String, { seperator: ";" } as any)).toThrow(RowDefinitionError);
  });
});

describe("json", () => {
  const { build, matches, refusal } = column(json());

  test("parses, and compares deeply", () => {
    expect(build('{"a": [1, null], "b": "2"}')).toEqual({ a: [1, null], b: "2" });
    expect(matches('{"a": [1], "b": 2}', { b: 2, a: [1] })).toBe(true);
    const others = [{ a: [1] }, { a: [1], b: "2" }, { a: [1], b: 2, c: null }, { a: { 0: 1 }, b: 2 }];
    expect(others.map((value) => matches('{"a": [1], "b": 2}', value))).not.toContain(true);
    expect([[], new Map(), new Date(), null].map((value) => matches("{}", value))).not.toContain(true);
  });

  test("does not mind where a plain object comes from", () => {
    expect(matches('{"a": [1]}', runInNewContext("({ a: [1] })"))).toBe(true);
    expect(matches('{"a": 1}', Object.assign(Object.create(null), { a: 1 }))).toBe(true);
  });

  test("refuses bad JSON, and numbers that it would round", () => {
    expect(refusal("{a: 1}")).toContain("is not JSON");
    expect(refusal('{"id": 9007199254740993}')).toContain("more digits");
    expect(build('{"id": "9007199254740993 \\" 9007199254740993"}').id).toContain("993");
  });

  test("keeps __proto__ as data", () => {
    expect(Object.keys(build('{"__proto__": {"x": 1}}'))).toEqual(["__proto__"]);
    expect(matches('{"__proto__": {}}', {})).toBe(false);
  });
});

import { runInNewContext } from "node:vm";
import { decimal, duration, integer, json, list, oneOf, RowDefinitionError } from "cucumber-rows";
import { column } from "../../support/helpers";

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
    ["[draft]", ["[draft]"]],
    ["[x] done, [ ] open", ["[x] done", "[ ] open"]],
    ["[a], [b]", ["[a]", "[b]"]],
    ['"[]"', ["[]"]],
    ['"[a", "b]"', ["[a", "b]"]],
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

  test.each<[string, any, string | undefined, string]>([
    ["$1,500.00", decimal(), undefined, 'For several, write "$1, 500.00". For one, write "$1500.00".'],
    ["12,50 €", decimal(), undefined, "For one, put it in quotes."],
    ["1.234,56", Number, undefined, "For one, put it in quotes."],
    ["2,5", Number, "de", 'For several, write "2, 5". For one, put it in quotes.'],
    ["0,5 h", duration(), "fr", "one number or several"],
    ["1,500", integer(), "en", "one number or several"],
    ["1,200,300", Number, undefined, "one number or several"],
    ["100 200 300", Number, undefined, 'For several, write "100, 200, 300". For one, write "100200300".'],
    ["1,000,2,000", Number, undefined, "comma may part"],
    ["$1,500.00,$2", decimal(), undefined, "comma may part"],
    ["1,5€,2,5€", decimal(), "de", "comma may part"],
  ])("does not guess how many numbers %s is", (text, type, locale, message) => {
    expect(column(list(type), { locale }).refusal(text)).toContain(message);
  });

  test.each<[string, any, string | undefined, number[]]>([
    ["1,2,3", Number, "de", [1, 2, 3]],
    ["1,2", Number, undefined, [1, 2]],
    ["1,2", Number, "en", [1, 2]],
    ["1,2", integer(), "de", [1, 2]],
    ["1, 500", Number, "de", [1, 500]],
    ['"2,5"', Number, "de", [2.5]],
    ["1.5,2.5", Number, undefined, [1.5, 2.5]],
    ["10,50,100", Number, undefined, [10, 50, 100]],
    ["1 000", Number, undefined, [1000]],
    ["1\u00a0500", Number, undefined, [1500]],
    ["1 500, 2 500", Number, undefined, [1500, 2500]],
    ["$1,$500", decimal(), undefined, [1, 500]],
    ["1€,500€", decimal(), undefined, [1, 500]],
  ])("reads %s, which can mean one thing", (text, type, locale, numbers) => {
    expect(column(list(type), { locale }).build(text).map(Number)).toEqual(numbers);
  });

  test("has the same doubts under another separator, and among alternatives", () => {
    expect(column(list(Number, { separator: ";" })).refusal("100 200")).toContain('"100; 200"');
    const { matches } = column(decimal(), { expressions: [] });
    expect(() => matches("[one of $1,500.00]", 500)).toThrow("one number or several");
    expect(() => matches("[one of 100 200]", 100)).toThrow("one number or several");
    expect(matches("[one of 1,2,3]", 2)).toBe(true);
  });

  test.each([
    ["[]", "write [empty]"],
    ["[ ]", "write [empty]"],
    ["[a, b]", "Leave them out"],
    ['["a","b"]', "Leave them out"],
    ["['a']", "Leave them out"],
  ])("refuses the brackets of %s", (text, remedy) => {
    expect(column(list(String)).refusal(text)).toContain(remedy);
  });

  test("keeps brackets that are an item's own, and writes them so", () => {
    expect(column(list(json(), { separator: ";" })).build('["a", "b"]')).toEqual([["a", "b"]]);
    const { mapper } = column(list(String));
    const models = [["[]"], ["[a", "b]"], ["['a']"]].map((value) => ({ value }));
    expect(mapper.toModels(mapper.toTable(models))).toEqual(models);
  });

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

test("numbers of three digits each are a list, also among alternatives, unless the comma is a decimal one", () => {
  expect(column(list(Number)).build("100,200,300")).toEqual([100, 200, 300]);
  expect(column(Number, { expressions: [] }).matches("[one of 200,201]", 201)).toBe(true);
  expect(() => column(Number, { expressions: [], locale: "de" }).matches("[one of 200,201]", 201)).toThrow(
    "one number or several",
  );
});

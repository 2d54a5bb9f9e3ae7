import { json, list, RowContext } from "cucumber-rows";
import { column, problemsOf } from "../../support/helpers";

test.each<[unknown, () => any, (value: any) => unknown]>([
  [list(String), () => ["a"], (value) => value.push("b")],
  [list(String), () => new Set("a"), (value) => value.add("b")],
  [Date, () => new Date(0), (value) => value.setTime(1)],
  [json(), () => ({ a: { b: 1 } }), (value) => value.a.b++],
  [json(), () => new Map([["a", [1]]]), (value) => value.get("a").push(2)],
  [json(), () => new Set([[1]]), (value) => [...value][0].push(2)],
])("in %p, a cell remembers a value as it was then", (type, make, change) => {
  const context = new RowContext();
  const value = make();
  column(type, { expressions: [], context }).matches("[remember before]", value);
  context.remember("same", value);
  change(value);
  expect(context.recall("before")).toEqual(make());
  expect(context.recall("same")).toBe(value);
});

test("so [recall] fails once the application has changed it", () => {
  const { matches } = column(list(String), { expressions: [] });
  const tags = ["a"];
  expect([matches("[remember before]", tags), matches("[recall before]", tags)]).toEqual([true, true]);
  tags.push("b");
  expect(matches("[recall before]", tags)).toBe(false);
});

test.each(["[recall id]", "[not recall ID]", "#[recall order.id]"])(
  "%s is an error in a table that remembers that name",
  (text) => {
    const context = new RowContext();
    context.remember("id", "old");
    context.remember("order", { id: "old" });
    context.remember("idea", "x");
    const { mapper, table } = column(String, { expressions: [], context });
    const actual = Array(3).fill({ value: "x" });
    expect(
      problemsOf(() => mapper.assertMatches(actual, table("[remember order]", text, "[remember id]"))),
    ).toMatchObject([{ row: 2, text, message: expect.stringContaining("both recalls and remembers") }]);
    expect(mapper.compare(actual, table("[remember order]", "[recall idea]", "[remember id]")).ok).toBe(true);
  },
);

test("a matcher that does not match remembers nothing", () => {
  const context = new RowContext();
  const { mapper, table } = column(list(String), { expressions: [], context });
  const matcher = mapper.toMatcher(table("[remember first], b"));
  expect(matcher.matches({ value: ["a", "c"] })).toBe(false);
  expect(() => context.recall("first")).toThrow("Nothing is remembered");
  expect([matcher.matches({ value: ["a", "b"] }), context.recall("first")]).toEqual([true, "a"]);
});

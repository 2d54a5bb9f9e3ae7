import { expression, list, oneOf, readGrid, textRows, time, uuid } from "cucumber-rows";
import { column, frozenAt, messagesOf } from "../../support/helpers";

test.each<[unknown, string, string, unknown]>([
  [Date, "null", "[null]", null],
  [Number, "NULL", "[null]", null],
  [Boolean, "nil", "[null]", null],
  [oneOf(["a", "b"]), "None", "[null]", null],
  [uuid(), "<null>", "[null]", null],
  [time(), "N/A", "[null]", null],
  [Date, "empty", "[null]", null],
  [Date, "undefined", "[absent]", undefined],
  [Date, "any", "[any]", 5],
  [list(Number), "empty", "[empty]", []],
  [list(Date), "null", "[null]", null],
])("in %p, %s names %s", (type, cell, marker, value) => {
  const { refusal, matches } = column(type);
  expect(/write (\[\w+\])/.exec(refusal(cell))?.[1]).toBe(marker);
  expect(matches(marker, value)).toBe(true);
});

test("an item names a marker that an item can be, once", () => {
  const { refusal, build } = column(list(Number));
  expect(refusal("1, undefined").match(/\[\w+\]/g)).toEqual(["[null]"]);
  expect(build("1, [null]")).toEqual([1, null]);
});

const context = frozenAt("2026-03-01T12:00Z");
const expressions = [expression("even", { check: (actual) => actual % 2 === 0 })];

test.each<[unknown, string, unknown]>([
  [Number, "10 +- 1", 11],
  [Number, "> 5", 6],
  [Number, "between 1 and 2", 1.5],
  [Number, "not 5", 6],
  [Number, "not null", 6],
  [oneOf(["a", "b"]), "one of a, b", "b"],
  [Date, "today", new Date("2026-03-01T08:00Z")],
  [Date, "after 3 days ago", new Date("2026-03-01T08:00Z")],
  [time(), "before 09:00", "08:00"],
  [list(Number), "contains 5", [4, 5]],
  [list(Number), "> 5", [6]],
])("in %p, %s names its brackets, and @Expression where that is lacking", (type, cell, value) => {
  const { refusal, matches } = column(type, { context, expressions: [] });
  expect(refusal(cell)).toContain(`in brackets, as [${cell}].`);
  expect(column(type).refusal(cell)).toContain(`as [${cell}], and add @Expression() to the column.`);
  expect(matches(`[${cell}]`, value)).toBe(true);
});

test("so does an expression of one's own, an item, and a cell of a plain reader", () => {
  const { refusal, matches } = column(Number, { expressions });
  expect(refusal("even")).toContain("as [even].");
  expect(matches("[even]", 2)).toBe(true);
  const lists = column(list(Number), { expressions });
  expect(lists.refusal("> 5, 3").match(/\[.*?\]/g)).toEqual(["[> 5]"]);
  expect(lists.matches("[> 5], 3", [6, 3])).toBe(true);
  expect(messagesOf(() => readGrid([["today"]], Date))[0]).toContain(
    "as [today], and set the option expressions.",
  );
  expect(readGrid([["[today]"]], Date, { context, expressions: true })).toEqual([[new Date("2026-03-01")]]);
});

test.each<[unknown, string]>([
  [Number, "today"],
  [Number, "not known"],
  [Date, "after lunch"],
  [Boolean, "> 5"],
])("in %p, brackets would not help %s", (type, cell) => {
  expect(column(type).refusal(cell)).not.toContain("[");
});

test("an empty item names emptyItems, but not to a system that wrote it", () => {
  const { refusal, mapper, table } = column(list(String));
  expect(refusal("a,,b")).toContain('give list() the option emptyItems: "keep"');
  expect(column(list(String, { emptyItems: "keep" })).build("a,,b")).toEqual(["a", "", "b"]);
  expect(JSON.stringify(mapper.compare(textRows(table("a,,b")), table("a, b")))).not.toContain("emptyItems");
});

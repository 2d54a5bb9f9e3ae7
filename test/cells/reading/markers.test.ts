import { Column, Default, integer, json, list, RowMapper } from "cucumber-rows";
import { column, messagesOf } from "../../support/helpers";

class NoteRow {
  @Column(String) @Default("Untitled") title!: string | null;
  @Column({ type: Number, optional: true }) stars?: number | null;
  @Column(String) body!: string;
  @Column(list(String)) tags!: string[];
}
const notes = new RowMapper(NoteRow);
const HEADERS = "| Title | Stars | Body | Tags |\n";

test("a missing column gets its default, or is left out, or is an error", () => {
  expect({ ...notes.toModel("| Body | Tags |\n| b | t |") }).toStrictEqual({
    title: "Untitled",
    body: "b",
    tags: ["t"],
  });
  expect(messagesOf(() => notes.toModels("| Title |\n| a |\n| b |"))).toEqual([
    expect.stringMatching(/^The column "Body" is missing.*@Default/),
    expect.stringMatching(/^The column "Tags" is missing/),
  ]);
});

test("an empty cell gets its default, or is left out, or is empty text or an empty list, or is an error", () => {
  expect({ ...notes.toModel(`${HEADERS}| | | | |`) }).toStrictEqual({
    title: "Untitled",
    body: "",
    tags: [],
  });
  expect(() => column(integer()).build("")).toThrow("The cell is empty, but needs a whole number");
});

test("markers build their values, in any letter case, whatever the default", () => {
  const [nulls, blanks, absents] = notes.toModels(`${HEADERS}
    | [null]   | [NULL]   | [Null]   | [null]   |
    | [blank]  | [blank]  | [EMPTY]  | [empty]  |
    | [absent] | [Absent] | [absent] | [absent] |`);
  expect({ ...nulls }).toStrictEqual({ title: null, stars: null, body: null, tags: null });
  expect({ ...blanks }).toStrictEqual({ title: "", stars: "", body: "", tags: [] });
  expect(Object.keys(absents)).toEqual([]);
});

test("[any] cannot build", () => {
  expect(() => column(String).build("[any]")).toThrow('"[any]" can check a value, but cannot give one');
});

describe.each([undefined, []])("with expressions %j", (expressions) => {
  const VALUES = [null, undefined, "", [], "x", 0, false];
  test.each([
    ["", [null, undefined, "", []]],
    ["[null]", [null]],
    ["[blank]", [""]],
    ["[empty]", [""]],
    ["[absent]", [undefined]],
    ["[ANY]", VALUES],
  ])("%j matches only %j", (text, wanted) => {
    expect(VALUES.filter((value) => column(String, { expressions }).matches(text, value))).toEqual(wanted);
  });

  test.each([
    ['[text " padded "]', " padded "],
    ['[TEXT "a\\nb \\u00e9 \\"q\\" ]"]', 'a\nb é "q" ]'],
    ['[text "a\nb"]', "a\nb"],
    ['[text ""]', ""],
    ['[text "[null]"]', "[null]"],
    ["\\[null]", "[null]"],
    ['\\[text "a"]', '[text "a"]'],
  ])("%j is exactly %j", (text, value) => {
    const { build, matches } = column(String, { expressions });
    expect(build(text)).toBe(value);
    expect([matches(text, value), matches(text, `${value} `)]).toEqual([true, false]);
  });

  test("a broken [text] is an error", () => {
    expect(column(String, { expressions }).refusal('[text "a" b"]')).toContain("one JSON string");
  });
});

test("[empty] is an empty list in a list column, and an escaped marker is data in any type", () => {
  expect([[], new Set(), "", null].map((value) => column(list(String)).matches("[empty]", value))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(column(json()).build("\\[null]")).toEqual([null]);
});

test('with emptyCells "skip", an empty cell is not checked', () => {
  expect(column(String, { emptyCells: "skip" }).matches("", "x")).toBe(true);
});

test("defaults never reach a check", () => {
  notes.assertMatches([{ title: "Other", body: "b" }], "| Body |\n| b |");
  expect(notes.compare([{ title: "Untitled" }], "| Title |\n| |").ok).toBe(false);
});

test("a property that is lacking is reported as such, and only matches a cell that allows no value", () => {
  const verdicts = ["", "[absent]", "[any]", "[null]", "x"].map(
    (text) => notes.compare([{}], [["Title"], [text]]).ok,
  );
  expect(verdicts).toEqual([true, true, true, false, false]);
  expect(() => notes.assertMatches({ titel: "x" }, "| Title |\n| x |")).toThrow(
    'Title: expected x, but the note has no property "title". Did you mean "titel"? It has: titel.',
  );
});

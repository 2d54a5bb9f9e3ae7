import { list, text, uuid } from "cucumber-rows";
import { column, frozenAt, messagesOf, outcomeOf } from "../../support/helpers";
import { verdictsIn } from "./verdicts";

const [CASE, SPACE, BOTH] = [
  { ignoreCase: true },
  { collapseSpace: true },
  { ignoreCase: true, collapseSpace: true },
];
const ID = "0f8fad5b-d9cb-469f-a165-70867728950e";

describe("text()", () => {
  test.each([
    [{}, "Ada", "ada", "no"],
    [CASE, "Ada", "aDA", "yes"],
    [CASE, "Straße", "STRASSE", "yes"],
    [CASE, "STRAẞE", "strasse", "yes"],
    [CASE, "ΟΔΟΣ", "οδοσ", "yes"],
    [CASE, "[starts with οδος]", "ΟΔΟΣΑ", "yes"],
    [CASE, "é", "E", "no"],
    [CASE, "É", "e\u0301", "neither"],
    [CASE, "kir", "kır", "no"],
    [CASE, "KIR", "kır", "neither"],
    [CASE, "izmir", "İzmir", "neither"],
    [CASE, "a b", "a  b", "no"],
    [CASE, "5", 5, "neither"],
    [CASE, "a", null, "no"],
    [CASE, '[text "Ada"]', "ada", "no"],
    [CASE, "[one of a, b]", "B", "yes"],
    [CASE, "[ends with ss]", "Fuß", "yes"],
    [CASE, "[matches /^err/]", "ERROR", "yes"],
    [CASE, "[matches /^\\D+$/i]", "a1", "no"],
    [CASE, "[matches /ss/]", "Straße", "neither"],
    [CASE, "[matches /ß/]", "STRASSE", "neither"],
    [SPACE, "a b", "\ta\u00a0\n b ", "yes"],
    [SPACE, "a b", "ab", "no"],
    [SPACE, "a b", "A b", "no"],
    [SPACE, "[contains a  b]", "xa\nby", "yes"],
    [SPACE, '[contains " cat "]', "cat", "yes"],
    [SPACE, '[contains " cat "]', "cats", "no"],
    [SPACE, '[contains " "]', " a ", "no"],
    [SPACE, "[starts with a]", " a", "yes"],
    [SPACE, "[ends with a]", "a\n", "yes"],
    [SPACE, "[matches /^a b$/]", " a\n\nb", "yes"],
    [SPACE, "[matches /\\n/]", "a\nb", "yes"],
    [SPACE, '[one of ""]', " \n", "yes"],
    [BOTH, "Maß  [uuid] x", ` MASS ${ID.toUpperCase()}\nX `, "yes"],
    [BOTH, "Maß [uuid]", `MASS${ID}`, "no"],
  ])("%j: %s against %j is %s", (options, cell, actual, verdict) => {
    expect(verdictsIn(text(options))(cell, actual)).toBe(verdict);
  });

  test("builds and writes the text as it is", () => {
    const { build, mapper } = column(text(BOTH));
    expect(build("Maß  b")).toBe("Maß  b");
    const models = [{ value: " A " }, { value: "B  c" }];
    expect(mapper.toModels(mapper.toTable(models))).toEqual(models);
  });

  test("compares recalled values, items and many rows in the same way", () => {
    const context = frozenAt("2026-03-09");
    context.remember("name", "Ada  L");
    expect(column(text(BOTH), { expressions: [], context }).matches("[recall name]", "ada l")).toBe(true);
    const tags = column(list(text(BOTH), { ordered: false }), { expressions: [] });
    expect(["a, B", "[contains b]", "a, c"].map((cell) => tags.matches(cell, ["b ", "A"]))).toEqual([
      true,
      true,
      false,
    ]);
    const { mapper, table } = column(text(BOTH));
    const names = Array.from({ length: 30 }, (_, i) => `Maß ${i}`);
    const actual = names.map((name) => ({ value: ` ${name.toUpperCase()}` })).reverse();
    expect(mapper.compare(actual, table(...names)).ok).toBe(true);
  });

  test.each([
    ["[not failed, cancelled]", "FAILED"],
    ["[not absent]", " ABSENT"],
    ["[not contains tomorrow]", "TOMORROW"],
    ["[not blank]", " "],
    ["[not [empty]]", "\n"],
  ])("%s is in doubt against %j", (cell, value) => {
    const { mapper, table } = column(text(BOTH), { expressions: [] });
    const outcome = (one: string) => outcomeOf(() => mapper.assertMatches([{ value: one }], table(cell)));
    expect([outcome(value), outcome("done")]).toEqual(["doubt", "pass"]);
  });

  test("white space is not blank, but no exclusion passes for that", () => {
    const { mapper, table, matches } = column(text(SPACE));
    expect([matches("[blank]", " "), matches("", " ")]).toEqual([false, false]);
    expect(messagesOf(() => mapper.assertExcludes([{ value: " " }], table("[blank]")))[0]).toContain(
      'For white space too, write [one of ""] and add @Expression()',
    );
  });

  test("refuses a wrong option, and a search for nothing", () => {
    expect(() => text({ ignorecase: true } as any)).toThrow('Did you mean "ignoreCase"?');
    expect(() => column(text(SPACE), { expressions: [] }).matches('[starts with " "]', "a")).toThrow(
      "no text",
    );
  });
});

describe("uuid()", () => {
  const { build, refusal, mapper, table } = column(uuid(), { expressions: [] });

  test("builds and writes lower case", () => {
    expect(build(ID.toUpperCase())).toBe(ID);
    expect(build("[uuid]")).toMatch(/^[\da-f-]{36}$/);
    expect(mapper.toTable([{ value: ID.toUpperCase() }])).toContain(ID);
    expect(() => build("")).toThrow("needs a UUID");
  });

  test("refuses malformed text", () => {
    expect(refusal(ID.slice(1))).toContain("8-4-4-4-12");
    expect(refusal(`{${ID}}`)).toContain(`Write ${ID}.`);
  });

  test.each([
    [ID, ID.toUpperCase(), "yes", "mismatch"],
    [ID, ID.replace("0", "1"), "no", "pass"],
    [ID, ID.replaceAll("-", ""), "neither", "doubt"],
    [ID, ID.replaceAll("-", "").replace("0", "1"), "neither", "pass"],
    [ID, Buffer.from(ID.replaceAll("-", ""), "hex"), "neither", "doubt"],
    [ID, "n/a", "neither", "pass"],
    ["[uuid]", ID.toUpperCase(), "yes", "mismatch"],
    ["[starts with 0F8]", ID, "yes", "mismatch"],
    ["[starts with 0F8]", "0f8", "neither", "pass"],
  ])("%s against %j is %s, and its exclusion a %s", (cell, value, verdict, outcome) => {
    expect(verdictsIn(uuid())(cell, value)).toBe(verdict);
    expect(
      outcomeOf(() => mapper.assertExcludes([{ value }, { value: ID.replace("0", "2") }], table(cell))),
    ).toBe(outcome);
  });
});

test("an empty cell in an exclusion is in doubt of white space that the column ignores", () => {
  const { mapper, table } = column(text({ collapseSpace: true }));
  expect(() => mapper.assertExcludes({ value: " " }, table(""))).toThrow("can be read in two ways");
  mapper.assertExcludes({ value: " a" }, table(""));
});

import { Column, readGrid, RowMapper, textRows } from "cucumber-rows";
import fc from "fast-check";
import { outcomeOf, problemsOf, SEEDED } from "../support/helpers";

class NoteRow {
  @Column(String) name!: string;
  @Column(String) note!: string;
}
const notes = new RowMapper(NoteRow);
const table = (...rows: string[]) => ["| Name | Note |", ...rows].join("\n");

test.each(["|---|---|", "|:--|--:|", "| ---- | :-: |", "| - | --- |", "|-|-|", "|--|--|"])(
  "the rule %s is no row, in a table or in actual text",
  (rule) => {
    for (const end of ["\n", "\r\n", "\r"]) {
      const text = table(rule, "| a | b |").replaceAll("\n", end);
      expect(notes.toModels(text)).toEqual([{ name: "a", note: "b" }]);
      expect(outcomeOf(() => notes.assertMatches(textRows(text), table("| a | b |")))).toBe("pass");
    }
    expect(notes.toModels(table(rule))).toEqual([]);
  },
);

test.each([
  [table("| - | - |"), ["-", "-"]],
  [table("| -- | -- |"), ["--", "--"]],
  ["|Name|Note|\n|-|-|", ["-", "-"]],
  [table("| --- | b |"), ["---", "b"]],
  [table("|---|---|", "| --- | --- |"), ["---", "---"]],
  [table("", "| --- | --- |"), ["---", "---"]],
  [table("# data", "| --- | --- |"), ["---", "---"]],
])("dashes are data in %j", (text, [name, note]) => {
  expect(notes.toModels(text)).toEqual([{ name, note }]);
});

test("a message counts rows without the rule, as it does without comments", () => {
  expect(problemsOf(() => notes.toModels(table("|---|---|", "| a | b |", "| c |")))).toMatchObject([
    { row: 2, code: "malformed-table" },
  ]);
  expect(problemsOf(() => readGrid("| 1 |\n|---|\n| x |", Number))).toMatchObject([{ row: 1, text: "x" }]);
});

test.each(["horizontal", "headerless", "vertical"] as const)("%s text of dashes reads back", (layout) => {
  const mapper = new RowMapper(NoteRow, { layout });
  const dashes = fc.constantFrom("-", "--", "---", ":-", ":-:", "a");
  fc.assert(
    fc.property(
      fc.array(fc.record({ name: dashes, note: dashes }), { minLength: 1, maxLength: 3 }),
      (models) => {
        expect(mapper.toModels(mapper.toTable(models))).toEqual(models);
      },
    ),
    SEEDED,
  );
});

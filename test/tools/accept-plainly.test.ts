// accept writes the plainest cell that is true, and leaves behind nothing that Gherkin would read.
import { scenario, TestProject } from "../support/project";

/** A column's type, the actual value, the old cell and the new one. With no old cell, the row is new. */
const CELLS: [type: string, actual: unknown, old: string | undefined, cell: string][] = [
  ["time()", "09:00", undefined, "09:00"],
  ["time()", "09:00", "[null]", "09:00"],
  ["time()", "09:00", "08:00", "09:00"],
  ["time()", "09:00", "08:00:00", "09:00:00"],
  ["time()", "09:00:00", undefined, "09:00:00"],
  ["list(time())", ["09:00", "17:30"], undefined, "09:00, 17:30"],
  ["Date", "2026-03-01", undefined, "2026-03-01"],
  ["String", "a\nc", "b", String.raw`a\nc`],
  ["String", "a\nc", undefined, String.raw`a\nc`],
  ["String", "[any]\nc", "b", String.raw`[any]\nc`],
  ["{ type: String, expressions: true }", "a\n[today]", "b", String.raw`a\n\\[today]`],
  ["list(String)", ["a\nc", "d"], "b", String.raw`a\nc, d`],
  ["String", "a\n", "b", String.raw`[text "a\\n"]`],
  ["String", "a\r\nc", "b", String.raw`[text "a\\r\\nc"]`],
  ["", "a\nc", "b", String.raw`a\nc`],
];

const project = new TestProject(`
import { AnyRow, defineRow, time } from "cucumber-rows";
${CELLS.map(([type, note], at) => {
  const row = type ? `defineRow({ name: String, note: ${type} })` : "AnyRow";
  return `Then("case ${at}", (table) => scenarioMapper(${row}).assertMatches(${JSON.stringify([{ name: "tea", note }])}, table));`;
}).join("\n")}
Then("only tea", (table) => scenarioMapper(defineRow({ name: String })).assertMatches([{ name: "tea" }], table));
`);
CELLS.forEach(([, , old], at) => {
  const rows = old === undefined ? [] : [`| tea | ${old} |`];
  project.write(`features/${at}.feature`, scenario(`Then case ${at}`, "| name | note |", ...rows));
});
const markdown = (...rows: string[]) =>
  ["# Feature: A", "## Scenario: B", "* Then only tea", ...rows.map((row) => `  ${row}`), ""].join("\n");
const REMARKED = ["| cup | # Scenario: gone", "| pot | <!-- so -->", "| jug | # see `@wip`"];
project.write("features/remarks.feature.md", markdown("| Name |", ...REMARKED, "| tea |"));
project.write("features/rule.feature.md", markdown("| Name |", ":-- |"));

beforeAll(async () => expect(await project.run("accept", "--yes")).toMatchObject({ status: 0 }), 60_000);

test.each(CELLS.map((one, at) => [...one, at] as const))(
  "%s with %j, in place of %s, is %s",
  (...[, , , cell, at]) => {
    expect(/\| tea +\| (.*?) +\|$/m.exec(project.feature(String(at)))?.[1]).toBe(cell);
  },
);

test("in Markdown, the remark of a removed row becomes no heading and no tag", () => {
  expect(project.read("features/remarks.feature.md")).toBe(
    markdown("| Name |", "<!-- Scenario: gone -->", "<!-- so -->", "<!-- see ` @wip` -->", "| tea  |"),
  );
});

test("a rule that lacks its first pipe stays under the headers", () => {
  expect(project.read("features/rule.feature.md")).toBe(markdown("| Name |", "| :--- |", "| tea  |"));
});

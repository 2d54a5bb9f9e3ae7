import fc from "fast-check";
import { SEEDED } from "../support/helpers";
import { TestProject } from "../support/project";

const STEPS = `
class PartRow { @Column(String) part; @Column(integer()) @Default(1) count; }
@Expression()
class ItemRow {
  @Column(oneOf(["item"])) kind;
  @Column(String) name;
  @Column(Number) @Default(0) price;
  @Column({ type: Date, optional: true }) due;
  @Column({ type: list(Boolean), optional: true }) flags;
  @Children(PartRow, { prefix: "", by: "name" }) parts;
}
class NoteRow { @Column(String) kind; @Column(json()) @Default(null) data; }
class FlatRow { @Column(String) name; @Column(Number) price; @Column({ type: Date, optional: true }) due; @Rest(String, { pattern: /^(?:Kind|Part|Data)$/ }) more; }

const found = [];
const noting = (use) => (table) => {
  try { use(table); } catch (error) { found.push(...(error.problems ?? [])); }
};
for (const [name, rowClass] of [["mixed", variants("kind", { item: ItemRow, note: NoteRow })], ["flat", FlatRow]]) {
  const mapper = scenarioMapper(rowClass, name === "flat" ? { locale: "de", synonyms: { "-": "[null]" } } : {});
  Given("builds " + name, builds(mapper, noting((table) => mapper.toModels(table))));
  Given("checks " + name, checks(mapper, noting((table) => mapper.assertMatches([], table))));
  Given("excludes " + name, checks(mapper, { mode: "excludes" }, noting((table) => mapper.assertExcludes([], table))));
  if (name === "flat") Given("patches flat", patches(mapper, noting((table) => mapper.toPatches(table))));
}
AfterAll(() => fs.writeFileSync("found.json", JSON.stringify(found)));
`;

const CELLS: Record<string, string[]> = {
  Kind: ["item", "item", "Note", "itme"],
  Name: ["a", "b", '[text "x"]', "[contains a]"],
  Price: ["1", "1.5", "1,5", "[> 1]"],
  Due: ["2026-03-01", "[today + 1 day]", "01/02/2026", "[remember day]"],
  Flags: ["yes, no", "yes,,no", "[empty]"],
  Part: ["lid", "[blank]"],
  Count: ["2", "2.5"],
  Data: ["{}", "{"],
  Prise: ["1"],
  name: ["a"],
  "# why": ["because"],
};
const ANYWHERE = ["", "[null]", "[any]", "[absent]", "[nope]", "-", "é\\|"];
const STEP_TEXTS = [
  "builds mixed",
  "checks mixed",
  "excludes mixed",
  "builds flat",
  "checks flat",
  "excludes flat",
  "patches flat",
];

const table = fc
  .record({
    step: fc.constantFrom(...STEP_TEXTS),
    others: fc.shuffledSubarray(Object.keys(CELLS).slice(2), { maxLength: 3 }),
    first: fc.constantFrom(["Kind", "Name"], ["Kind", "Name"], ["Name"]),
    isVertical: fc.boolean(),
  })
  .chain(({ step, first, others, isVertical }) => {
    const headers = [...first, ...others];
    const cellOf = (header: string) =>
      fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...CELLS[header]) }, fc.constantFrom(...ANYWHERE));
    return fc.array(fc.tuple(...headers.map(cellOf)), { maxLength: 3 }).map((records) => {
      const rows = isVertical
        ? headers.map((header, i) => [header, ...records.map((cells) => cells[i])])
        : [headers, ...records];
      return `Scenario: A\nGiven ${step}\n${rows.map((cells) => `| ${cells.join(" | ")} |\n`).join("")}`;
    });
  });

test("on tables that need no scenario, lint and a run report the same problems", async () => {
  const tables = fc.sample(table, { ...SEEDED, numRuns: 600 });
  const project = new TestProject(STEPS, { a: `Feature: A\n${tables.join("")}` });
  const [run, lint] = await Promise.all([project.cucumber(), project.run("lint", "--format", "json")]);
  expect(run.stdout).toContain("600 scenarios (600 passed)");

  const lineOf = ({ line, column, code, message }: any) => `${line}:${column} ${code} ${message}`;
  const ofRun = JSON.parse(project.read("found.json")).map((problem: any) =>
    lineOf({ ...problem, ...problem.location }),
  );
  const { problems, tables: counts } = JSON.parse(lint.stdout);
  const ofLint = problems.filter(({ severity }: any) => severity === "error");
  expect(ofLint.map(lineOf).sort()).toEqual([...new Set(ofRun)].sort());
  expect(counts).toEqual({ checked: 600, unchecked: 0 });
  expect(new Set(ofLint.map(({ code }: any) => code)).size).toBeGreaterThan(7);
});

import { basename } from "node:path";
import { scenario, TestProject } from "../support/project";

const STEPS = `
import * as tsflow from "cucumber-rows/tsflow";
import { binding, given } from "cucumber-tsflow";
import { z } from "zod";

const never = () => { fs.writeFileSync("ran", new Error().stack); throw new Error("It ran."); };
console.log("loading");
setInterval(() => {}, 1000);
BeforeAll(never);
Before(never);

const own = (parse, more) => ({ type: cellType({ name: "thing", parse, ...more }), optional: true });
let promises = 0;
@Row({ schema: z.any().refine(never) })
class ItemRow {
  @Column(String) name;
  @Column(Number) @Default(never) price;
  @Column({ type: oneOf(["new", "used"]), optional: true }) state;
  @Column({ type: Date, optional: true }) @Expression(expression("my day", { value: never })) due;
  @Column({ type: list(String), optional: true }) tags;
  @Column(own((text) => { assert.equal(text, "good", "It is bad."); return text; })) pure;
  @Column(own((text, context) => context.recall(text))) recalled;
  @Column(own((text, context) => { try { context.now(); } catch {} throw new Error("Late."); })) timed;
  @Column(own((text) => { try { return scenarioContext().recall(text); } catch { throw new Error("No such thing."); } })) global;
  @Column(own((text) => world.things[text])) worldly;
  @Column(own(async () => never())) waits;
  @Column(own(() => (promises++ ? never() : Promise.reject(new Error("Gone."))))) promised;
  @Column(own(never, { lint: false })) exempt;
  toModel() { never(); }
}
class PersonRow {
  @Column(String) @Expression() @Default("P-[sequence]") id;
  @Column({ type: reference("id"), optional: true }) boss;
}
class CardRow { @Column(String) kind; @Column(Number) amount; @Column(String) last4; }
class BankRow { @Column(String) kind; @Column(Number) amount; @Column(String) iban; }
class BrokenRow { @Column(Object) what; }
class RoleRow { @Column(String) role; @Column(String) name; @Column(String) admin; }

@binding([tsflow.mapperFor(ItemRow)])
class Steps {
  constructor() { never(); }
  @given("items") @given("more items") @tsflow.builds(ItemRow) items(table) {}
  @tsflow.checks(tsflow.mapperFor(ItemRow, { locale: "de" })) @given(/^German (\\w+)$/) german(word, table) {}
  @given("one item") @tsflow.withModel(ItemRow) one(item) {}
  @given("a silent method") silent(table) {}
}
Given("checked items", checks(ItemRow, never));
Given("no items", checks(ItemRow, { mode: "excludes" }, never));
Given("changes", patches(ItemRow, never));
Given("loose items", builds(ItemRow, { unknownColumns: "ignore" }, never));
Given("named items", builds(scenarioMapper(ItemRow).with({ name: "x" }), never));
Given("people", builds(PersonRow, never));
Given("a payment changes", patches(variants("kind", { card: CardRow, bank: BankRow }), never));
Given("broken", builds(BrokenRow, never));
class StaffRow { @Column(String) role; @Column(own(never, { lint: false })) admin; @Column({ type: String, optional: true }) name; }
Given("staff", builds(StaffRow, never));
Given("roles", checks(RoleRow, never));
Given("a silent function", never);
`;

/** Each feature, and the start of what is said of it. */
const CASES: Record<string, [string | Buffer, ...string[]]> = {
  right: [
    scenario("Given items", "| Name | Due |", "| a | [today + 1 day] |", "And changes", "| Price | 1 |"),
  ],
  cells: [
    scenario("Given more items", "| Name | Prise | State |", "| a | 1 | nwe |"),
    '4:14 error unknown-column Unknown column "Prise". Did you mean "Price"?',
    '5:15 error bad-cell State: "nwe" is not one of new, used.',
  ],
  jobs: [
    scenario(
      "Given items",
      "| Price | [any] |",
      "And checked items",
      "| Price | [any] |",
      "And named items",
      "| Price | 1 |",
    ),
    '4:15 error bad-cell Price: "[any]" can check a value',
    '4:7 error missing-column The column "Name" is missing.',
  ],
  options: [
    scenario("Given German items", "| Price | 1,500 |", "And checked items", "| Price | 1,500 |"),
    "6:15 error bad-cell",
  ],
  language: ["# language: fr\nFonctionnalité: A\nScénario: B\nSoit checked items\n| Due | 3 mars 2026 |\n"],
  mode: [
    scenario("Given no items", "| Name | Price |", "And checked items", "| Name | Price |"),
    "4:5 error row-count The table has headers but no rows",
  ],
  single: [
    scenario("Given one item", "| Name |", "| a |", "| b |"),
    "6:5 error row-count The table must have exactly one row",
  ],
  tableless: [
    scenario("Given one item", "And items", "And checked items", '"""', "| Name |", '"""'),
    "3:1 error no-table This step needs a data table.",
    "4:1 error no-table There is no table.",
  ],
  keyed: [scenario("Given items", "| | Name |", "| k | a |")],
  scenario: [
    scenario(
      "Given items",
      "| Name | Due | Recalled | Timed | Global | Worldly | Waits | Promised | Exempt | Pure |",
      "| a | [recall day] | a | a | a | a | a | a | a | good |",
      "| a | [my day] | b | b | b | b | b | b | b | bad |",
    ),
    '6:50 error bad-cell Pure: "bad" is not a valid thing: It is bad.',
  ],
  clock: [
    scenario(
      "Given checked items",
      "| Due |",
      "| [between today and 2000-01-01] |",
      "| [between today and nope] |",
      "| [tomorow] |",
    ),
    '6:7 error bad-cell Due: "nope" is not a date.',
    "7:7 error unknown-expression",
  ],
  references: [
    scenario("Given people", "| Id | Boss |", "| | P-7 |", "And people", "| Id | Boss |", "| ada | adda |"),
    '8:13 error bad-reference Boss: No row of this table has "adda"',
  ],
  applied: [
    scenario("Given a payment changes", "| Iban | 1 |", "And a payment changes", "| Amount | x |"),
    '6:16 error bad-cell Amount: "x" is not a number.',
  ],
  outline: [
    scenario(
      "Given items",
      "| Name | Price | State | Due |",
      "| <name> | <price> | old | [nope] <price> |",
      "Examples:",
      "| name | price |",
      "| a | 1 |",
      "| b | x |",
    ),
    '5:26 error bad-cell State: "old"',
    "5:32 error unknown-expression Due: Unknown expression [nope].",
    '9:11 error bad-cell Price: "x" is not a number.',
  ],
  background: [
    "Feature: A\nBackground:\nGiven items\n| Nmae | a |\nScenario: B\nGiven x\nRule: C\nScenario: D\nGiven x\n",
    '4:10 error unknown-column Unknown column "a"',
    '4:3 error unknown-column Unknown column "Nmae"',
  ],
  hidden: [
    scenario(
      "Given items",
      "| Name | Price",
      "| a | 1",
      "And items",
      "| Name | <nmae> |",
      "Examples:",
      "| name |",
      "| a |",
    ),
    "4:14 error dropped-column",
    "7:14 error unfilled-placeholder",
  ],
  slips: [
    scenario(
      "Given loose items",
      "| Name | Prise | Colour | Tags |",
      "| [nul] | 1 | red | a, [null] |",
      "| [today] | 1 | red | |",
      "| [draft] | 1 | red | |",
    ),
    '4:14 warning likely-slip "Prise" is no column, so it is ignored. Did you mean "Price"?',
    '5:7 warning likely-slip Name: "[nul]" is read as plain text. For the plain text, write [text "[nul]"]. For the marker, write [null].',
    '6:7 warning likely-slip Name: "[today]" is read as plain text.',
  ],
  tie: [scenario("Given roles", "| role | admin |", "| name | Ada |"), "4:7 warning ambiguous-layout"],
  unsureTie: [scenario("Given staff", "| Role | Name |", "| Admin | Bo |")],
  silent: [
    scenario(
      "Given a silent method",
      "| a |",
      "And a silent function",
      "| a |",
      "And a silent method",
      "| b |",
      "And an undefined step",
      "| a |",
    ),
    '3:1 warning undeclared-table The step "a silent method" does not declare its table, so 2 tables are not checked.',
    '5:1 warning undeclared-table The step "a silent function"',
  ],
  class: [
    scenario("Given broken", "| What |", "And broken", "| What |"),
    "3:1 error bad-row-class BrokenRow.what: The column's type is not known.",
  ],
  ragged: [
    scenario("Given items", "| Name |", "| a | b |"),
    "5:5 error syntax Gherkin rejects this line: inconsistent cell count",
  ],
  returns: [
    scenario("Given items").replaceAll("\n", "\r"),
    "1:1 warning syntax The lines end in a carriage return alone",
  ],
  utf16: [
    Buffer.from(`\ufeff${scenario("Given items", "| Name | a |")}`, "utf16le"),
    "1:1 error encoding The file is in UTF-16",
  ],
  latinCell: [
    Buffer.from(scenario("Given items", "| Name | José |"), "latin1"),
    '4:14 error encoding Name: "Jos\\ufffd" has the character',
  ],
  latinComment: [
    Buffer.from(scenario("# café", "Given items", "| Name | a |"), "latin1"),
    "3:6 warning encoding The file is not in UTF-8",
  ],
  saved: [
    `\ufeff${scenario("Given items", "| Name | 😀 |", "| Price | x |").replaceAll("\n", "\r\n")}`,
    "5:15 error bad-cell",
  ],
};

const project = new TestProject(
  STEPS,
  Object.fromEntries(Object.entries(CASES).map(([name, [text]]) => [name, text])),
);
let report: { problems: any[]; tables: object };

beforeAll(async () => {
  const { status, stdout, stderr } = await project.run("lint", "--format", "json");
  expect([status, stderr]).toEqual([1, "loading\n"]);
  report = JSON.parse(stdout);
});

test.each(Object.keys(CASES))("the feature %s", (name) => {
  const [, ...expected] = CASES[name];
  const said = report.problems
    .filter(({ uri }) => basename(uri, ".feature") === name)
    .map(({ line, column, severity, code, message }) => `${line}:${column} ${severity} ${code} ${message}`)
    .sort();
  expect(said.map((text, i) => text.slice(0, expected[i]?.length))).toEqual(expected);
});

test("no hook, step, constructor, default, schema, toModel or parser that waits was run", () => {
  expect(() => project.read("ran")).toThrow("ENOENT");
});

test("JSON has just what is promised", () => {
  expect(Object.keys(report.problems[0])).toEqual(["uri", "line", "column", "severity", "code", "message"]);
  expect(report.tables).toEqual({ checked: 23, unchecked: 13 });
});

test("warnings leave the status 0, and the last line counts the tables", async () => {
  const { status, stdout } = await project.run("lint", "features/{silent,right,keyed}.feature");
  expect([status, stdout.split("\n").at(-2)]).toEqual([
    0,
    "No problems, 2 warnings. 2 tables checked, 5 not checked (4 without a declaration, 1 that only a run can check).",
  ]);
});

test("lines and tags select scenarios and rows of the Examples", async () => {
  const outline =
    "Feature: A\nScenario Outline: B\nGiven items\n| Name | <a> |\n@good\nExamples:\n| a |\n| x |\nExamples:\n| a |\n| [any] |\n";
  const own = new TestProject(STEPS, { a: outline });
  const runs = await Promise.all([
    own.run("lint", "--tags", "@good"),
    own.run("lint", "features/a.feature:11"),
  ]);
  expect(runs).toMatchObject([
    { status: 0, stdout: "No problems. 1 table checked, 0 not checked.\n" },
    { status: 1, stdout: expect.stringMatching(/^features.a.feature:11:3 Name: /) },
  ]);
});

test("without Cucumber's private parts, its public API chooses the scenarios", async () => {
  const own = new TestProject(STEPS, {
    a: scenario("Given items", "| Name | a |"),
    b: scenario("Given items", "| Name | [any] |"),
  });
  own.write(
    "cucumber.js",
    `require.cache[require.resolve("@cucumber/cucumber/lib/paths/index")].exports = {};
     module.exports = { default: { require: ["steps/*.js"], paths: ["features/a.feature", "features/b.feature:9"] } };`,
  );
  expect((await own.run("lint")).stdout).toBe("No problems. 1 table checked, 0 not checked.\n");
});

test("cell text stays text in an annotation", async () => {
  const own = new TestProject(STEPS, {
    "a,b": scenario("Given checked items", "| Price | 5%0A\\n::error::\u001b[2J |"),
  });
  const { stdout } = await own.run("lint", "--format", "github");
  expect(stdout.split("\n").slice(0, -2)).toEqual([
    expect.stringContaining(
      `::error file=${basename(own.folder)}/features/a%2Cb.feature,line=4,col=15,title=bad-cell::Price: "5%250A\\n::error::\\u001b[2J" is not`,
    ),
  ]);
});

import { TestProject } from "../support/project";

const STEPS = `
import * as tsflow from "cucumber-rows/tsflow";
import { binding, given } from "cucumber-tsflow";

class ItemRow { @Column(String) name; @Column(Number) @Default(0) price; }
class OtherRow extends ItemRow {}
const items = scenarioMapper(ItemRow);
const TEA = [{ name: "tea" }];
const token = tsflow.mapperFor(ItemRow, { locale: "de" });

@binding([token])
class Steps {
  constructor(private german) {}
  @given("by a token") @tsflow.builds(token) token(table) { this.german.toModels(table); }
  @tsflow.builds(ItemRow) @given("without the token's options") options(table) { this.german.toModels(table); }
  @given("through withTable") @tsflow.builds(ItemRow) @tsflow.withTable((table) => items.toMap(table)) map(map) {}
  @given("one of two") @tsflow.builds(ItemRow) @tsflow.checks(ItemRow) both(table) { items.toRows(table); }
}
const use = (table) => items.toModels(table);
Given("as declared", builds(ItemRow, use));
Given("as the same function", checks(ItemRow, use));
Given("with its world", builds(ItemRow, function (table) { assert.equal(typeof this.attach, "function"); use(table.hashes()); }));
Given("after a wait", checks(ItemRow, async (table) => items.assertEventually(() => TEA, await items.resolve(table), { ordered: true })));
Given("by a callback", patches(ItemRow, (table, done) => void setTimeout(() => done(void items.apply({}, table)))));
Given("with a default that the class has too", builds(ItemRow, (table) => items.with({ price: 1 }).toModel(table)));
Given("when skipped", builds(ItemRow, (table) => "skipped"));
Given("not at all", builds(ItemRow, (table) => {}));
Given("not by the callback", builds(ItemRow, (table, done) => done()));
Given("only resolved", builds(ItemRow, async (table) => items.resolve(table)));
Given("with another table", builds(ItemRow, (table) => items.toModels("| Name | pot |")));
Given("by a namesake", builds(class ItemRow extends OtherRow {}, use));
Given("with its locale in another case", builds(ItemRow, { locale: "en-gb" }, (table) => items.toModels(table, { locale: "en-GB" })));
Given("by the decorator", tsflow.builds(ItemRow));
Given("by another class", builds(OtherRow, use));
Given("in another mode", checks(ItemRow, { mode: "excludes" }, (table) => items.assertContains(TEA, table)));
Given("with a default of its own", builds(ItemRow, (table) => items.with({ name: "a" }).toModels(table)));
Given("after configure", builds(ItemRow, (table) => { configure({ unknownColumns: "ignore" }); use(table); configure({ unknownColumns: undefined }); }));
Given("with its own failure", builds(ItemRow, (table) => { throw new Error("Its own."); }));
After(({ pickle, result }) => fs.appendFileSync("results", JSON.stringify([pickle.name, result.message ?? result.status]) + "\\n"));
`;

const CASES = {
  "by a token": "PASSED",
  "through withTable": "PASSED",
  "as declared": "PASSED",
  "with its world": "PASSED",
  "after a wait": "PASSED",
  "by a callback": "PASSED",
  "with a default that the class has too": "PASSED",
  "when skipped": "SKIPPED",
  "without the token's options":
    'it read its table with the option locale as "de", not undefined. Give the declaration the same options',
  "one of two": "declared with checks(ItemRow), but it used its table in another way",
  "as the same function":
    "declared with checks(ItemRow), but it used its table in another way. Declare it with builds(ItemRow).",
  "not at all":
    "it passed without giving its table to a mapper. Pass the table itself to a method such as toModels",
  "not by the callback": "without giving its table to a mapper",
  "only resolved": "without giving its table to a mapper",
  "with another table": "another table, or a changed copy of its own",
  "by a namesake": "its mapper is for another class of that name",
  "with its locale in another case": "PASSED",
  "by the decorator":
    "This builds() is a decorator. For a function step, import it from cucumber-rows/cucumber",
  "by another class":
    "declared with builds(OtherRow), but it used its table in another way. Declare it with builds(ItemRow).",
  "in another mode": 'it checked in the mode "contains", not "excludes"',
  "with a default of its own": "its mapper has defaults that the declaration lacks, for name.",
  "after configure": 'the option unknownColumns as "ignore", not "error"',
  "with its own failure": "Its own.",
};

let results: Record<string, string>;
beforeAll(async () => {
  const scenarios = Object.keys(CASES).map((step) => `Scenario: ${step}\nGiven ${step}\n| Name |\n| tea |\n`);
  const project = new TestProject(STEPS, { a: `Feature: A\n${scenarios.join("")}` });
  await project.cucumber();
  results = Object.fromEntries(
    project
      .read("results")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
});

test.each(Object.entries(CASES))("a step that uses its table %s: %s", (step, words) => {
  expect(results[step]).toContain(words);
});

test("a declaration adds no frame to a stack, and a stale one is pointed at", () => {
  for (const step of ["with its own failure", "not at all"])
    expect(results[step].match(/^ +at .*/m)?.[0]).toContain("steps.js");
  expect(results["with its own failure"]).not.toContain("dist");
});

import { scenario, TestProject } from "../support/project";

const STEPS = `
import { defineRow } from "cucumber-rows";
import { z } from "zod";

const PetRow = defineRow({ name: String, legs: { type: integer(), default: 4 } });
const ShopRow = defineRow(z.object({
  city: z.string().describe("Where it is"),
  staff: z.int().default(2),
  open: z.stringbool().default(true),
  code: z.string().default(() => String(Math.random())),
  since: z.iso.date().default(() => new Date().toISOString().slice(0, 10)),
}));
const [pets, shops] = [scenarioMapper(PetRow), scenarioMapper(ShopRow)];
Given("pets", builds(PetRow, function (table) { this.pets = pets.toModels(table); }));
Given("shops", builds(ShopRow, function (table) { this.shops = shops.toModels(table); }));
Then("the pets are", checks(PetRow, function (table) { pets.assertMatches(this.pets, table); }));
Then("the shops are", checks(ShopRow, function (table) { shops.assertMatches(this.shops, table); }));
`;

const feature = (legs: string, staff: string) =>
  scenario(
    "Given pets",
    "| Name |",
    "| Rex  |",
    "And shops",
    "| City | Open |",
    "| Oslo | off  |",
    "Then the pets are",
    "| Name | Legs |",
    `| Rex  | ${legs}    |`,
    "And the shops are",
    "| City | Staff | Open |",
    `| Oslo | ${staff}     | no   |`,
  );

test("lint, columns and accept work on two classes from defineRow that have one name", async () => {
  const project = new TestProject(STEPS, { a: feature("x", "y") });
  const [lint, columns] = await Promise.all([project.run("lint"), project.run("columns")]);
  expect(lint.stdout).toMatch(
    /a\.feature:11:14 Legs: "x" is not[^]*a\.feature:14:14 Staff: "y" is not[^]*2 problems/,
  );
  for (const line of [
    /## pets[^#]*Legs .* default: 4/,
    /## shops[^#]*City .* required .* Where it is/,
    /## shops[^#]*Staff .* default: 2/,
    /## shops[^#]*Open +\| text/,
    /## the shops are[^#]*Open +\| (?!text)/,
    /Code .* has a default/,
    /Since .* has a default/,
  ])
    expect(columns.stdout).toMatch(line);

  project.write("features/a.feature", feature("3", "9"));
  expect((await project.run("accept", "--yes")).status).toBe(0);
  expect(project.feature("a")).toBe(feature("4", "2"));
});

test.each([
  ["builds({ a: String }, () => {})", "defineRow(columns)"],
  ['checks(Object.assign(() => {}, { "~standard": {} }), () => {})', "defineRow(schema)"],
  ["scenarioMapper({ a: String })", "defineRow(columns)"],
])("%s names defineRow", async (call, remedy) => {
  const { stdout, stderr } = await new TestProject(`${call};`, { a: scenario("Given pets") }).cucumber();
  expect(stdout + stderr).toContain(remedy);
});

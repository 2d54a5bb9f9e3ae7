// Suites whose scenarios share state, across files and in the configuration's own order.
import fc from "fast-check";
import { SEEDED } from "../support/helpers";
import { CUCUMBER, TestProject } from "../support/project";

const STEPS = `
class ItemRow { @Column(Number) id; @Column(String) name; }
const rows = scenarioMapper(ItemRow);
const items = [];
let ids = 0;
Given("{word} is added", (name) => void items.push({ id: ++ids, name }));
Given("the oldest goes", () => void items.shift());
Given("it breaks", () => assert.fail("broken"));
Then("the items are", (table) => rows.assertMatches(items, table));
`;

const action = fc.constantFrom("tea is added", "pot is added", "the oldest goes", "check", "check");
const suite = fc.record({
  files: fc.array(
    fc.array(fc.array(action, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 3 }),
    {
      minLength: 2,
      maxLength: 3,
    },
  ),
  names: fc.shuffledSubarray(["a", "b", "c"], { minLength: 3 }),
  isOwnCommand: fc.boolean(),
});
type Suite = typeof suite extends fc.Arbitrary<infer Value> ? Value : never;

/** Its tables are right, but for the checks that `isWrong` picks by their number. */
function projectOf({ files, names }: Suite, isWrong: (check: number) => boolean, lastStep = "") {
  const items: string[] = [];
  let [ids, checks] = [0, 0];
  const stepFor = (text: string) => {
    if (text.endsWith("added")) items.push(`| ${++ids} | ${text.slice(0, 3)} |`);
    if (text.endsWith("goes")) items.shift();
    if (text !== "check") return `Given ${text}`;
    return [
      "Then the items are",
      "| Id | Name |",
      ...items,
      ...(isWrong(checks++) ? ["| 99 | cup |"] : []),
    ].join("\n");
  };
  const features = files.map((scenarios, at) => [
    names[at],
    `Feature: A\n${scenarios.map((steps) => `Scenario: B\n${[...steps, "check"].map(stepFor).join("\n")}\n`).join("")}${lastStep}`,
  ]);
  const project = new TestProject(STEPS, Object.fromEntries(features));
  const paths = features.map(([name]) => `features/${name}.feature`);
  project.write("cucumber.js", `exports.default = ${JSON.stringify({ require: ["steps/*.js"], paths })};`);
  return { project, texts: () => paths.map((path) => project.read(path)) };
}

const accept = (project: TestProject, { isOwnCommand }: Suite) =>
  project.run("accept", "--yes", ...(isOwnCommand ? ["--", process.execPath, CUCUMBER] : []));

test("a green suite is never changed", () =>
  fc.assert(
    fc.asyncProperty(suite, async (sample) => {
      const { project, texts } = projectOf(sample, () => false);
      const before = texts();
      expect([(await accept(project, sample)).status, texts()]).toEqual([0, before]);
    }),
    { ...SEEDED, numRuns: 5, endOnFailure: true },
  ));

test.each([
  ["whose tables alone are wrong", "", 0],
  ["that also breaks", "And it breaks\n", 1],
])(
  "on a suite %s, accept ends as the real command then does",
  (_, lastStep, status) =>
    fc.assert(
      fc.asyncProperty(suite, fc.array(fc.nat(3), { minLength: 1, maxLength: 2 }), async (sample, wrong) => {
        const { project } = projectOf(sample, (check) => wrong.includes(check), lastStep);
        expect([(await accept(project, sample)).status, (await project.cucumber()).status]).toEqual([
          status,
          status,
        ]);
      }),
      { ...SEEDED, numRuns: 4, endOnFailure: true },
    ),
  180_000,
);

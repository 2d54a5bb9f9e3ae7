import { TestProject } from "../support/project";

const STEPS = `
@Expression() class ItemRow { @Column(Number) size; }
const options = { expressions: [expression("dozen", { value: () => 12 })] };
Given("items", builds(ItemRow, (table) => scenarioMapper(ItemRow).toModels(table)));
`;
const featureWith = (...scenarios: [tags: string, cell: string][]) => ({
  a: `Feature: A\n${scenarios.map(([tags, cell]) => `${tags}\nScenario: B\nGiven items\n| Size |\n| ${cell} |\n`).join("")}`,
});
const messagesOf = async (project: TestProject): Promise<string[]> =>
  JSON.parse((await project.run("lint", "--format", "json")).stdout).problems.map(
    ({ message }: any) => message,
  );

const inTsflow = (method: string) => `
import { before, beforeAll, binding, given } from "cucumber-tsflow";
import { withModels } from "cucumber-rows/tsflow";
@binding() class Steps { ${method}\n@given("other items") @withModels(ItemRow) items(rows) {} }`;

test.each([
  ["BeforeAll", "BeforeAll(() => configure(options));"],
  ["Before", "Before(() => configure(options));"],
  ["tsflow's beforeAll", inTsflow("@beforeAll() setUp() { configure(options); }")],
])(
  "an error names configure() in %s, and the remedy works",
  async (_, hook) => {
    const project = new TestProject(STEPS + hook, featureWith(["", "[dozen]"]));
    expect((await project.cucumber()).status).toBe(0);
    expect(await messagesOf(project)).toEqual([
      expect.stringMatching(/dozen.* A hook calls configure\(\), .* to the top level of a support file\.$/),
    ]);
    project.writeSteps(`${STEPS}configure(options);`);
    expect(await messagesOf(project)).toEqual([]);
  },
  60_000,
);

test.each([
  ["by its tags", 'Before("@wip and not @ready", () => "skipped");'],
  [
    "by its code",
    'Before(({ pickle }) => (pickle.tags.some(({ name }) => name === "@wip") ? "skipped" : undefined));',
  ],
  ["in tsflow", inTsflow('@before("@wip") skip() { return "skipped"; }')],
])(
  "an error names a hook that skips its scenario %s, and the remedy works",
  async (_, hook) => {
    const project = new TestProject(STEPS + hook, featureWith(["@wip", "big"], ["@ready", "huge"]));
    const [skipped, other] = await messagesOf(project);
    expect(skipped).toMatch(/A hook may skip this scenario, .* run lint with --tags "not @wip"\.$/);
    expect(other).not.toContain("hook");
    expect((await project.run("lint", "--tags", "not @wip")).stdout).toContain("1 problem.");
  },
  60_000,
);

test("other hooks add nothing to an error", async () => {
  const hooks = 'configure(options); BeforeAll(() => globalThis.app.configure()); Before("@wip", () => {});';
  const project = new TestProject(STEPS + hooks, featureWith(["@wip", "big"]));
  expect(await messagesOf(project)).toEqual([expect.not.stringContaining("hook")]);
}, 60_000);

import { version } from "../../package.json";
import { scenario, TestProject } from "../support/project";

const FEATURES = { a: scenario("Given a") };
const project = new TestProject("", FEATURES);

test("--version and --help", async () => {
  expect(await Promise.all([project.run("--version"), project.run("accept", "--help")])).toMatchObject([
    { status: 0, stdout: `${version}\n` },
    { status: 0, stdout: expect.stringContaining("--yes") },
  ]);
});

test.each([
  [[], "Usage: cucumber-rows"],
  [["lint", "--nope"], "unknown option '--nope'"],
  [["lint", "--format", "xml"], "Allowed choices are text, json, github"],
  [["lint", "features/a.feature", "featuers"], "There is no file or folder featuers."],
  [["accept", "--tags", "@none"], "No scenarios were found in features, with the tags (@none)."],
  [["lint", "--profile", "none"], 'Requested profile "none" doesn\'t exist'],
  [["columns", "--check"], "name one with --out"],
  [["columns"], "No step declares its table."],
])("%j cannot run", async (args, words) => {
  const { status, stdout, stderr } = await project.run(...args);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(words)]);
  expect(stderr).not.toMatch(/^ +at /m);
});

test.each([
  [
    "lint",
    'throw new Error("No database.");',
    /^Could not load the support code.\nNo database.\n {2}in steps.steps.js:\d+:\d+\n$/,
  ],
  ["accept", 'throw new Error("No database.");', /^Could not load the support code.\nNo database.\n/],
  ["lint", "process.exit(0);", /^The support code ended the process/],
  ["accept", 'Given("a", () => process.exit(0));', /^The run ended early/],
])("%s cannot run on the support code %s", async (command, steps, words) => {
  expect(await new TestProject(steps, FEATURES).run(command)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(words),
  });
});

test("a tsflow that keeps its steps elsewhere is not taken for one without declarations", async () => {
  const steps = `
    import { withModels } from "cucumber-rows/tsflow";
    import { binding, given } from "cucumber-tsflow";
    class A { @Column(String) a; }
    @binding() class Steps { @given("a") @withModels(A) a(rows) {} }
    globalThis.__CUCUMBER_TSFLOW_BINDINGREGISTRY = {};`;
  expect(await new TestProject(steps, FEATURES).run("lint")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Use cucumber-tsflow 5.0"),
  });
});

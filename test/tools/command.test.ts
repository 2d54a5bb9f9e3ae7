import { rmSync } from "node:fs";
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

const DECLARED = `
  class A { @Column(Number) a; }
  Given("a", builds(A, (table) => void new RowMapper(A).toModels(table)));
  Given("b", (table) => {});`;

test("lint cannot run where it has loaded no step definition", async () => {
  expect(await project.run("lint")).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(
      /^No step definition was found in steps\/\*\.js, so no table can be checked/,
    ),
  });
});

test("lint --quiet prints errors only", async () => {
  const warned = ["Given b", "| b |"];
  const noisy = new TestProject(DECLARED, {
    a: scenario(...warned),
    b: scenario(...warned, "Given a", "| a |", "| x |"),
  });
  const [right, wrong] = await Promise.all(
    ["a", "b"].map((name) => noisy.run("lint", "--quiet", `features/${name}.feature`)),
  );
  expect(right).toEqual({ status: 0, stdout: "", stderr: "" });
  expect([wrong.status, wrong.stdout.split("\n")]).toEqual([
    1,
    [expect.stringContaining('"x" is not a number'), expect.stringMatching(/^1 problem\. /), ""],
  ]);
});

test("what support code and its child processes print stays out of a report", async () => {
  const steps = `${DECLARED}
    require("node:child_process").execSync("echo from a child", { stdio: "inherit" });
    fs.writeSync(1, "past the stream\\n");`;
  const noisy = new TestProject(steps, { a: scenario("Given a", "| a |", "| 1 |") });
  const [lint, columns] = await Promise.all([noisy.run("lint", "--format", "json"), noisy.run("columns")]);
  expect(JSON.parse(lint.stdout)).toEqual({ problems: [], tables: { checked: 1, unchecked: 0 } });
  expect(columns.stdout).toMatch(/^<!--|^#/);
  expect([lint.stderr, columns.stderr]).toEqual(Array(2).fill("from a child\npast the stream\n"));
});

test.each(["jest-cucumber", "quickpickle"])(
  "a project that runs with %s is told that this is not supported",
  async (name) => {
    const other = new TestProject("", FEATURES);
    rmSync(other.path("cucumber.js"));
    other.write("package.json", JSON.stringify({ devDependencies: { [name]: "*" } }));
    const { status, stderr } = await other.run("lint");
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining(`with ${name}, which the command does not support`),
    ]);
    expect(stderr).not.toContain("install");
  },
);

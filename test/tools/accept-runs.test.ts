// What `accept` runs, and what it makes of the run.
import { existsSync, readdirSync } from "node:fs";
import { CUCUMBER, scenario, TestProject } from "../support/project";

const ENTRY = 'import "cucumber-rows/cucumber";';
const STEPS = `
class ItemRow { @Column(String) name; @Column(Number) id; }
const rows = new RowMapper(ItemRow);
const items = [];
let attempts = 0;
Given("{word} is added", (name) => void items.push({ name, id: items.length + 1 }));
Then("the items are", (table) => rows.assertMatches(items, table));
Then("the last item is", (table) => rows.assertMatches(items.slice(-1), table));
Then("the teas are", (table) => rows.assertMatches([{ name: "tea", id: 1 }, { name: "pot", id: 2 }], table));
Then("the attempt is", (table) => rows.assertMatches([{ name: "try", id: ++attempts }], table));
Then("the shop's is", function (table) { rows.assertMatches([{ name: "tea", id: this.parameters.id }], table); });
Given("it is skipped", () => "skipped");
Given("it is pending", () => "pending");
Given("it is killed", () => process.kill(process.pid, "SIGKILL"));
`;

const table = (...rows: string[]) => ["| Name | Id |", ...rows.map((row) => `| ${row} |`)];
const WRONG = scenario("Then the teas are", ...table("tea  | 9 "));
const RIGHT = scenario("Then the teas are", ...table("tea  | 1 ", "pot  | 2 "));
const OWN = ["--", process.execPath, CUCUMBER];

function projectOf(features: Record<string, string>, configuration: object = {}, steps = "") {
  const project = new TestProject(ENTRY + STEPS + steps, features);
  project.write(
    "cucumber.js",
    `exports.default = ${JSON.stringify({ require: ["steps/*.js"], ...configuration })};`,
  );
  return project;
}

const lastLine = ({ stderr }: { stderr: string }) => stderr.trimEnd().split("\n").at(-1);

describe.each([
  ["the usual command", []],
  ["a command of the user's", OWN],
])("with %s", (_, command) => {
  const accept = (project: TestProject, ...args: string[]) =>
    project.run("accept", "--yes", ...args, ...command);

  test("features run in the runner's own order", async () => {
    const check = scenario("Then the items are", ...table("tea  | 1 "));
    const project = projectOf(
      { setup: scenario("Given tea is added"), check },
      { paths: ["features/setup.feature", "features/check.feature"] },
    );
    const run = await accept(project);
    expect([run.status, lastLine(run), project.feature("check")]).toEqual([
      0,
      "Accepted 0 tables. 2 scenarios pass.",
      check,
    ]);
  });

  test("each round runs all the scenarios, so a later table gets the state that a real run has", async () => {
    const text = (name: string) =>
      scenario(
        "Given tea is added",
        "Scenario: C",
        "Given pot is added",
        "Then the last item is",
        ...table(`${name}  | 2 `),
        "And the items are",
        ...table("tea  | 1 ", "pot  | 2 "),
      );
    const project = projectOf({ a: text("cup") });
    expect((await accept(project)).status).toBe(0);
    expect(project.feature("a")).toBe(text("pot"));
  });

  test("a table that differed only while an earlier scenario stopped short ends up true", async () => {
    const last = (id: number) =>
      scenario("Given pot is added", "Then the last item is", ...table(`pot  | ${id} `));
    const project = projectOf({ a: `${WRONG}And tea is added\n`, b: last(2), c: last(9) });
    const run = await accept(project);
    expect([run.status, project.feature("b"), project.feature("c")]).toEqual([0, last(2), last(3)]);
    expect(run.stderr).not.toContain("Not accepted");
    expect(lastLine(run)).toBe("Accepted 2 tables. 3 scenarios pass.");
  });

  test("a row that went while an earlier scenario stopped short comes back with its comment", async () => {
    const items = (id: number) =>
      scenario(
        "Given pot is added",
        "Then the items are",
        "| Name | Id | # why |",
        "| tea  | 1  | first |",
        `| pot  | ${id}  |       |`,
      );
    const project = projectOf({ a: `${WRONG}And tea is added\n`, b: items(9) });
    expect([(await accept(project)).status, project.feature("b")]).toEqual([0, items(2)]);
  });

  test("an edit beside a scenario that still fails comes with a warning", async () => {
    const run = await accept(projectOf({ a: scenario("Given it is pending"), b: WRONG }));
    expect(run.stderr).toContain("warning: A scenario that fails stops short.");
  });

  test("only the named file is written, whatever else the configuration runs", async () => {
    const project = projectOf({ a: WRONG, b: WRONG }, { paths: ["features"] });
    const run = await accept(project, "features/a.feature:2");
    expect([run.status, project.feature("a"), project.feature("b")]).toEqual([1, RIGHT, WRONG]);
    expect(run.stderr).toContain(
      "features/b.feature:4:5 Not accepted. It is not among the paths that you named.",
    );
  });

  test("a step that tells a parent process, and a feature whose name starts with @, change nothing", async () => {
    const project = projectOf({ "@smoke": WRONG }, {}, 'Before(() => process.send?.("ready"));');
    expect([(await accept(project)).status, project.feature("@smoke")]).toEqual([0, RIGHT]);
  });

  test("a plugin's filter holds", async () => {
    const project = projectOf({ a: WRONG, b: WRONG }, { plugin: ["./only-a.js"] });
    project.write(
      "only-a.js",
      `module.exports = { type: "plugin", coordinator: ({ transform }) => transform("pickles:filter", (all) => all.slice(0, 1)) };`,
    );
    expect([(await accept(project)).status, project.feature("a"), project.feature("b")]).toEqual([
      0,
      RIGHT,
      WRONG,
    ]);
  });

  test("a skipped scenario is not counted as passing, nor is a pending one", async () => {
    const features = { a: RIGHT, b: scenario("Given it is skipped"), c: scenario("Given it is pending") };
    const runs = await Promise.all([true, false].map((strict) => accept(projectOf(features, { strict }))));
    expect(runs.map((run) => [run.status, lastLine(run)])).toEqual([
      [1, "Accepted 0 tables. 1 scenario passes, 1 fails, 1 is skipped."],
      [0, "Accepted 0 tables. 1 scenario passes, 2 are skipped."],
    ]);
  });

  test("a failed BeforeAll is shown, and a failed AfterAll is no pass", async () => {
    const [before, after] = await Promise.all(
      ["BeforeAll", "AfterAll"].map((hook) =>
        accept(projectOf({ a: RIGHT }, {}, `${hook}(() => { throw new Error("No database."); });`)),
      ),
    );
    expect([before.status, after.status]).toEqual([2, 1]);
    for (const { stderr } of [before, after]) expect(stderr).toContain("No database.");
    expect(lastLine(after)).toContain("The run fails all the same");
  });

  test("the last attempt counts", async () => {
    const text = (id: number) => scenario("Then the attempt is", ...table(`try  | ${id} `));
    const [right, wrong] = [2, 9].map((id) => projectOf({ a: text(id) }, { retry: 1 }));
    const runs = await Promise.all([accept(right), accept(wrong)]);
    expect(runs.map(({ stderr }) => stderr.includes("passes only on a retry"))).toEqual([false, true]);
    expect([right.feature("a"), wrong.feature("a")]).toEqual([text(2), text(2)]);
  });

  test("a run that is killed changes no file", async () => {
    const project = projectOf({ a: WRONG, b: scenario("Given it is killed") });
    const run = await accept(project);
    expect([run.status, project.feature("a")]).toEqual([2, WRONG]);
    expect(run.stderr).toMatch(/The run was interrupted: .* ended with SIGKILL.\nNo file was changed.\n$/);
  });
});

describe("the usual command", () => {
  test("follows a named line that an edit has moved", async () => {
    const text = (...rows: string[]) =>
      [
        "Feature: A",
        "Background:",
        "Then the teas are",
        ...table(...rows),
        "Scenario: B",
        "Given tea is added",
        "",
      ].join("\n");
    const project = projectOf({ a: text("tea  | 1 ") });
    project.write("@rerun.txt", "features/a.feature:6\n");
    expect((await project.run("accept", "--yes", "@rerun.txt")).status).toBe(0);
    expect(project.feature("a")).toBe(text("tea  | 1 ", "pot  | 2 "));
  });

  test("has nothing to do for an empty rerun file, and nor has lint", async () => {
    const project = projectOf({ a: WRONG });
    project.write("@rerun.txt", "");
    const runs = await Promise.all([
      project.run("accept", "--yes", "@rerun.txt"),
      project.run("lint", "@rerun.txt"),
    ]);
    expect([runs.map(({ status }) => status), project.feature("a")]).toEqual([[0, 0], WRONG]);
  });

  test("writes no report, and neither stops at a failure nor runs dry", async () => {
    const configuration = { format: ["json:report.json"], failFast: true, dryRun: true, shard: "1/2" };
    const project = projectOf({ a: WRONG, b: WRONG }, configuration);
    expect((await project.run("accept")).stderr).toContain("2 tables can be accepted");
    expect(existsSync(project.path("report.json"))).toBe(false);
  });

  test("gives no warning of its own options, and says why a feature has no scenario", async () => {
    const project = projectOf({ a: RIGHT }, { require: [], import: ["steps/*.js"] });
    project.write("other/b.feature", WRONG.replaceAll("\n", "\r"));
    const [right, none] = await Promise.all([project.run("accept"), project.run("accept", "other")]);
    expect(right.stderr).toBe("Accepted 0 tables. 1 scenario passes.\n");
    expect([none.status, none.stderr]).toEqual([1, expect.stringContaining("carriage return")]);
  });

  test("declines a table whose actual rows a clean-up has changed", async () => {
    const step = `Then("the cleaned are", (table) => {
      const tea = { name: "tea", id: 1 };
      try { rows.assertMatches([tea], table); } finally { tea.id = 0; }
    });`;
    const text = scenario("Then the cleaned are", ...table("tea  | 9 "));
    const project = projectOf({ a: text }, {}, step);
    expect((await project.run("accept", "--yes")).stderr).toContain(
      "The actual rows have changed since the check",
    );
    expect(project.feature("a")).toBe(text);
  });

  test("removes a row that has [now], whatever a clean-up does to the other cells", async () => {
    const step = `class SeenRow { @Column(String) name; @Column(Date) @Expression() at; }
    Then("the seen are", (table) => {
      const tea = { name: "tea", at: new Date() };
      try { new RowMapper(SeenRow).assertMatches([tea], table); } finally { tea.at = null; }
    });`;
    const text = (...more: string[]) =>
      scenario("Then the seen are", "| Name | At    |", "| tea  | [any] |", ...more);
    const project = projectOf({ a: text("| pot  | [now] |") }, {}, step);
    expect([(await project.run("accept", "--yes")).status, project.feature("a")]).toEqual([0, text()]);
  });

  test("keeps a random order from round to round", async () => {
    const names = "abcdef".split("");
    const features = names.map((name) => [
      name,
      scenario(`Given ${name} is added`, "Then the last item is", ...table(`${name} | 9`)),
    ]);
    const project = projectOf(Object.fromEntries(features), { order: "random" });
    expect(lastLine(await project.run("accept", "--yes"))).toBe("Accepted 6 tables. 6 scenarios pass.");
  });

  test("follows support code that imports only the core, which a command of the user's cannot", async () => {
    const project = projectOf({ a: WRONG });
    project.writeSteps(STEPS);
    const own = await project.run("accept", "--yes", ...OWN);
    expect([own.status, project.feature("a")]).toEqual([2, WRONG]);
    expect(own.stderr).toMatch(/No scenario was recorded: .* status 1\..*\n.*cucumber-rows\/cucumber/);
    expect([(await project.run("accept", "--yes")).status, project.feature("a")]).toEqual([0, RIGHT]);
  });
});

describe("a command of the user's", () => {
  const shell = (script: string) => ["--", "sh", "-c", script.replaceAll("cucumber-js", `node ${CUCUMBER}`)];

  test.each([
    [["--"], "Write your test command after --"],
    [["--", "no-such-program"], 'Could not start "no-such-program": there is no such program.'],
    [["--", "npm test"], "Leave out the quotes around it"],
    [["--", "node", "--version"], "No scenario was recorded: node --version ended with the status 0."],
    [["--tags", "@a", ...OWN], "--tags would have no effect. Give that to the command itself."],
    [["features/none.feature", ...OWN], "There is no file or folder features/none.feature."],
    [["steps", ...OWN], "ran no scenario of steps."],
    [shell("cucumber-js; exit 130"), "The run was interrupted"],
  ])("%j changes no file, and says why", async (args, words) => {
    const project = projectOf({ a: WRONG });
    const { status, stdout, stderr } = await project.run("accept", "--yes", ...args);
    expect([status, stdout, stderr, project.feature("a")]).toEqual([
      2,
      "",
      expect.stringContaining(words),
      WRONG,
    ]);
    expect(readdirSync(project.path("features"))).toEqual(["a.feature"]);
  });

  test("that succeeds is never edited for, even if a scenario has failed", async () => {
    const project = projectOf({ a: WRONG });
    const run = await project.run("accept", "--yes", ...shell("! cucumber-js"));
    expect([run.status, project.feature("a")]).toEqual([1, WRONG]);
    expect(lastLine(run)).toContain("Give a command that fails when a scenario does.");
  });

  test("that stops at the first failure gets further in each round", async () => {
    const project = projectOf({ a: WRONG, b: WRONG });
    const run = await project.run("accept", "--yes", ...OWN, "--fail-fast");
    expect([run.status, project.feature("a"), project.feature("b")]).toEqual([0, RIGHT, RIGHT]);
  });

  test("that runs other scenarios after an edit is not taken for a pass", async () => {
    const project = projectOf({ a: `${WRONG}Scenario: C\nGiven it is pending\n`, b: RIGHT });
    const run = await project.run("accept", "--yes", ...OWN, "features/a.feature:2:6", "features/b.feature");
    expect(run.status).toBe(2);
    expect(run.stderr).toContain("did not run the same scenarios again: it left out features/a.feature:7.");
  });

  test("that runs a scenario twice, and passes once, leaves its table", async () => {
    const text = scenario("Then the shop's is", ...table("tea  | 1 "));
    const project = projectOf({ a: text });
    const [first, second] = [1, 2].map((id) => `cucumber-js --world-parameters '{"id":${id}}'`);
    const run = await project.run("accept", "--yes", ...shell(`${first} && ${second}`));
    expect([run.status, project.feature("a")]).toEqual([1, text]);
    expect(run.stderr).toContain("disagree: another run passes with the table as it is.");
  });

  test("whose step starts another suite leaves that suite's features", async () => {
    const step = `Given("another suite runs", { timeout: 60_000 }, () => void require("node:child_process").spawnSync(process.execPath, [${JSON.stringify(CUCUMBER)}, "other"]));`;
    const project = projectOf(
      { a: `${WRONG}And another suite runs\nScenario: C\nGiven another suite runs\n` },
      {},
      step,
    );
    project.write("other/b.feature", WRONG);
    expect((await project.run("accept", "--yes", ...OWN)).status).toBe(0);
    expect(project.read("other/b.feature")).toBe(WRONG);
  });
});

// The cases that every runner must pass. A run of Cypress is slow, so they share seven runs among them.
import { rmSync } from "node:fs";
import { bankFeature, FEATURE } from "./bank-feature";
import { type Runner, RunnerProject } from "./runner-project";

/** Cases by their names. Each starts with the project's files as they were installed. */
export type Cases = Readonly<Record<string, (project: RunnerProject) => unknown>>;

/** The lines of `bankFeature` that end its first two checks, and its retried one. */
const FIRST_CHECK: number = 8;
const SECOND_CHECK: number = 15;
const RETRIED_CHECK: number = 40;

/** Puts a wrong balance in each of these lines, and gives the feature as it was. */
function spoil(project: RunnerProject, ...lines: number[]): string {
  const right = project.read(FEATURE);
  const wrong = right
    .split("\n")
    .map((line, i) => (lines.includes(i + 1) ? line.replace(/\d+/, "999") : line));
  project.write({ [FEATURE]: wrong.join("\n") });
  return right;
}

const SHARED: Cases = {
  "a command has no network but loopback": (project) => {
    const script = "Object.keys(os.networkInterfaces()).join()";
    expect(project.run(["node", "--print", script]).trim()).toBe("lo");
  },

  "right tables pass, with a remembered value, and a fresh context for a retry": (project) => {
    project.run(["npm", "test"]);
  },

  "a wrong cell fails with its place, on a retry too": (project) => {
    spoil(project, FIRST_CHECK, RETRIED_CHECK);
    const output = project.run(["sh", "-c", "! npm test"]);
    expect(output).toMatch(new RegExp(`${FEATURE}:${FIRST_CHECK}:16 .*expected 999, got 100`));
    expect(output).toMatch(new RegExp(`${FEATURE}:${RETRIED_CHECK}:16 .*expected 999, got 402`));
  },

  "lint passes right tables, and places the problems of wrong ones": (project) => {
    expect(project.tool(["lint"])).toContain("No problems");
    const wrong = project.read(FEATURE).replace("Balance", "Balanse").replace("402 ", "lots");
    project.write({ [FEATURE]: wrong });
    const output = project.tool(["lint"], 1);
    expect(output).toMatch(new RegExp(`^${FEATURE}:4:16 .*Unknown column "Balanse"`, "m"));
    expect(output).toMatch(new RegExp(`^${FEATURE}:${RETRIED_CHECK}:16 .*"lots" is not a number`, "m"));
  },

  "columns describes the declared steps": (project) => {
    const output = project.tool(["columns"]);
    expect(output).toMatch(/^#+ .*the bank has these accounts/m);
    expect(output).toMatch(/^\| Balance +\| a number/m);
  },

  "the editor completes a header": (project) =>
    project.inEditor(async (editor) => {
      const row = "      | Name | ";
      await editor.type(`Feature: New\n  Scenario: New\n    Given these accounts\n${row}`);
      const position = { line: 3, character: row.length };
      const items = await editor.ask<{ label: string }[]>("completion", { position });
      const labels = items.map(({ label }) => label);
      expect(labels).toContain("Balance");
      expect(labels).not.toContain("Name");
    }),

  // The second check is reached only once the first is mended. The first attempt at the retried one finds 401.
  "accept mends tables over two rounds, and goes by the last attempt": (project) => {
    const right = spoil(project, FIRST_CHECK, SECOND_CHECK, RETRIED_CHECK);
    expect(project.tool(["accept", "--yes"])).toContain("Accepted 3 tables. 3 scenarios pass.");
    expect(project.read(FEATURE)).toBe(right);
  },

  "accept runs the project's own command, and leaves a table that passed on its retry": (project) => {
    const right = spoil(project, SECOND_CHECK);
    const output = project.tool(["accept", "--yes", "--", "npm", "test"]);
    expect(output).toContain("Accepted 1 table. 3 scenarios pass.");
    expect(project.read(FEATURE)).toBe(right);
  },
};

/** Installs the runner's project once, and tests it with the shared cases and its own. After a failure its folder stays. */
export function testRunner(runner: Runner, ownCases: Cases = {}): void {
  let project: RunnerProject;
  let unfinished = 0;

  beforeAll(() => {
    project = new RunnerProject(runner, { [FEATURE]: bankFeature(runner.retryTag) });
    runner.setUp?.(project);
  });

  test.each([...Object.entries(SHARED), ...Object.entries(ownCases)])("%s", async (_, work) => {
    unfinished++;
    project.reset();
    await work(project);
    unfinished--;
  });

  afterAll(() => {
    if (project && unfinished === 0) rmSync(project.folder, { recursive: true });
  });
}

// The shared cases under playwright-bdd, and its own. Their projects are in playwright-bdd/.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type Files, writeFiles } from "../../test/support/samples";
import { outcomesOf, type Outcomes } from "../playwright/outcomes";
import { onLoopback } from "../support/loopback";
import { inFreshProject, install } from "../support/projects";
import { run } from "../support/run";
import { FEATURE } from "./bank-feature";
import { testRunner } from "./cases";
import { check, ENDINGS, scenario } from "./playwright-bdd/endings";
import { SCOPED_FEATURES, SCOPED_TABLES, SCOPES } from "./playwright-bdd/scopes";
import { CALLING, DECLARED, featureOf, STYLES } from "./playwright-bdd/styles";
import type { RunnerProject } from "./runner-project";

const CONFIG = `
import { defineBddConfig } from "playwright-bdd";
export default { testDir: defineBddConfig({ features: "features/*.feature", steps: "steps.ts" }) };`;

const STEPS = `
import { Column, Expression, type RowContext } from "cucumber-rows";
import { builds, checks, withRows } from "cucumber-rows/playwright";
import { createBdd, type DataTable, test as base } from "playwright-bdd";

class AccountRow {
  @Column(String) name!: string;
  @Expression() @Column(Number) balance!: number;
}
export const test = withRows(base);
const { Given, Then, When } = createBdd(test);

function bank(context: RowContext): AccountRow[] {
  try {
    return context.recall("bank") as AccountRow[];
  } catch {
    return [];
  }
}

Given("these accounts", builds(AccountRow, ({ rows, rowContext }, table: DataTable) => {
  rowContext.remember("bank", [...bank(rowContext), ...rows(AccountRow).toModels(table)]);
}));
When("the number of this attempt is paid in", ({ rowContext, $testInfo }) => {
  bank(rowContext)[0].balance += $testInfo.retry + 1;
});
Then("the bank has these accounts", checks(AccountRow, ({ rows, rowContext }, table: DataTable) => {
  rows(AccountRow).assertMatches(bank(rowContext), table);
}));
`;

const BDDGEN = "node_modules/.bin/bddgen";
const PLAYWRIGHT = "node_modules/.bin/playwright";
const IN_ENDINGS = ["--config", "endings/playwright.config.ts"];
const BOTH_COMMANDS = `${BDDGEN} -c endings && ${PLAYWRIGHT} test -c endings feature`;

function runStyles(project: RunnerProject, job: string, ...filter: string[]): Outcomes {
  project.run([PLAYWRIGHT, "test", "-c", "styles", ...filter], 1, { JOB: job });
  return outcomesOf(join(project.folder, "styles/report.json"));
}

function failure(error: RegExp): object {
  return [{ status: "failed", errors: [expect.stringMatching(error)] }];
}

/** Each table that runs has a cell that is no number, and lint must find just that. */
function lintScopes(write: (files: Files) => void, tool: (args: string[], status: number) => string): void {
  const spoilt = Object.entries(SCOPED_FEATURES).map(([name, text]) => [
    name,
    text.replaceAll("| 1 |", "| x |"),
  ]);
  write(Object.fromEntries(spoilt) as Files);
  const output = tool(["lint", "--config", "scopes.config.ts", "--format", "json"], 1);
  const { problems, tables } = JSON.parse(output) as { problems: { message: string }[]; tables: object };
  expect(tables).toEqual({ checked: SCOPED_TABLES, unchecked: 0 });
  expect(problems.map(({ message }) => message)).toEqual(
    Array(SCOPED_TABLES).fill(expect.stringContaining('"x" is not a number')),
  );
}

function filesIn({ folder }: RunnerProject): string[] {
  return readdirSync(folder)
    .filter((name) => name !== "node_modules")
    .flatMap((name) =>
      /\.\w+$/.test(name.slice(1)) ? name : readdirSync(join(folder, name), { recursive: true }).map(String),
    );
}

testRunner(
  {
    packages: ["playwright-bdd@9.2.1", "@playwright/test@1.66.1"],
    files: { "playwright.config.ts": CONFIG, "steps.ts": STEPS },
    command: "bddgen && playwright test",
    retryTag: "@retries:1",
  },
  {
    "a declaration holds in every style, and needs withRows": (project) => {
      project.write(STYLES);
      project.run([BDDGEN, "-c", "styles"]);
      const reading = runStyles(project, "read");
      for (const name of [...DECLARED, ...CALLING])
        expect(reading[name]).toMatchObject([{ status: "passed" }]);
      expect(reading["no withRows"]).toMatchObject(failure(/has not been through withRows[^]*bare.ts:6/));

      const idle = runStyles(project, "idle", "--project", "rows");
      for (const name of CALLING) expect(idle[name]).toMatchObject([{ status: "passed" }]);
      for (const name of DECLARED)
        expect(idle[name]).toMatchObject(
          failure(/The step is declared with \w+\(Item\), but it[^]*steps.ts:\d+/),
        );

      const late = runStyles(project, "configure", "--grep", CALLING[0]);
      expect(late[CALLING[0]]).toMatchObject(failure(/with the option locale as "de"/));
    },

    "lint finds the declarations of every style, in ES modules": (project) => {
      project.write({ ...STYLES, "styles/styles.feature": featureOf(DECLARED, "x") });
      const output = project.tool(["lint", "--config", "styles/playwright.config.ts"], 1);
      expect(output.match(/^styles.styles.feature:\d+:16 Price: "x" is not a number/gm)).toHaveLength(
        DECLARED.length,
      );
    },

    "lint takes the step that a run takes, and leaves nothing behind": (project) => {
      project.write(SCOPES);
      const before = filesIn(project);
      expect(project.tool(["lint", "--config", "scopes.config.ts", "scopes/shop/@admin.feature"])).toMatch(
        /No problems.*1 table/,
      );
      lintScopes(
        (files) => project.write(files),
        (args, status) => project.tool(args, status),
      );
      expect(filesIn(project)).toEqual(before);

      project.write({ ...SCOPES, "scopes.config.ts": SCOPES["scopes.config.ts"].replace(/webServer.*/, "") });
      project.run([BDDGEN, "-c", "scopes.config.ts"]);
      const passed = ["shop", "office"].map(
        (name) =>
          /\d+ passed/.exec(
            project.run([PLAYWRIGHT, "test", "-c", "scopes.config.ts", "--project", name]),
          )?.[0],
      );
      expect(passed).toEqual(["8 passed", "1 passed"]);
    },

    "lint refuses what it cannot read truly": (project) => {
      const steps = `${SCOPES["scopes/office/steps.ts"]}\nrequire("cucumber-rows").configure({ locale: "de" });`;
      project.write({ ...SCOPES, "scopes/office/steps.ts": steps });
      expect(project.tool(["lint", "--config", "scopes.config.ts"], 2)).toContain(
        "do not all call configure() alike",
      );

      project.write({ "playwright.config.ts": "export default {};" });
      expect(project.tool(["lint"], 2)).toContain(
        "No configuration of Playwright here calls defineBddConfig()",
      );

      const path = "node_modules/playwright-bdd/package.json";
      const manifest = project.read(path);
      const setVersion = (text: string): unknown =>
        project.run(["node", "-e", "fs.writeFileSync(...process.argv.slice(1))", path, text]);
      setVersion(manifest.replace('"9.2.1"', '"10.0.0"'));
      try {
        expect(project.tool(["lint"], 2)).toContain(
          "playwright-bdd 10.0.0 is not a version that the command knows",
        );
      } finally {
        setVersion(manifest);
      }
    },

    "the editor reloads when a file that the steps import changes": async (project) => {
      const config = CONFIG.replace("steps.ts", "styles/steps.ts");
      project.write({ ...STYLES, "playwright.config.ts": config });
      await project.inEditor(async (editor) => {
        const row = "      | Name | ";
        await editor.type(`Feature: New\n  Scenario: New\n    Given declared above\n${row}`);
        const position = { line: 3, character: row.length };
        const labels = async (): Promise<string[]> =>
          (await editor.ask<{ label: string }[]>("completion", { position })).map(({ label }) => label);
        expect(await labels()).toContain("Price");
        project.write({ "styles/item.ts": STYLES["styles/item.ts"].replace("price", "cost") });
        for (let tries = 0; tries < 600 && !(await labels()).includes("Cost"); tries++)
          await new Promise((resolve) => setTimeout(resolve, 100));
        expect(await labels()).toContain("Cost");
      });
    },

    "accept takes the mismatches of a page, however they are reported": (project) => {
      const feature = (price: number): string =>
        [
          "Feature: Pages\n",
          scenario("", check("the page matches", price)),
          scenario("", check("the page contains", price)),
          scenario("", check("the page softly matches", price), check("the rows match", 2)),
          scenario("", check("the error is wrapped", price)),
          scenario("", check("a poll gives up", price)),
          scenario("@emptied", check("the time runs out", price)),
          scenario("", check("a later try passes", 9)),
          scenario("", check("the table is not there", 9)),
        ].join("");
      project.write({ ...ENDINGS, "endings/a.feature": feature(9) });
      const output = project.tool(["accept", "--yes", ...IN_ENDINGS], 1);
      expect(project.read("endings/a.feature")).toBe(feature(2));
      expect(output).toContain("Accepted 6 tables. 6 scenarios pass, 2 fail.");
      expect(output).toMatch(/toMatchTable\(\) failed: .*The table is not on the page/);
      expect(existsSync(join(project.folder, "endings/playwright-report"))).toBe(false);
    },

    "accept tells each ending truly, and runs only the named files": (project) => {
      const wrong = check("the rows match", 9);
      const feature = (price: number): string =>
        [
          "Feature: Endings\n",
          scenario("", check("toPass gives up", price)),
          scenario("", check("the mismatch is dropped", 9)),
          scenario("@skip", wrong),
          scenario("@fixme", wrong),
          scenario("@fail", wrong),
          scenario("@fail @but-right", check("the rows match", 2)),
          scenario("", "    Then it is skipped\n", wrong),
          scenario("@no-start", wrong),
          scenario("@no-end", check("the rows match", 2)),
          scenario("@no-database", wrong),
          `  Rule: Shared tables\n  Background:\n${check("the rows match", price)}`,
          `  Scenario Outline: <n>\n    Then nothing is <n>\n${check("the rows match", price)}`,
          "    Examples:\n      | n |\n      | a |\n      | b |\n",
        ].join("");
      const other = `Feature: Other\n${scenario("", wrong)}`;
      project.write({ ...ENDINGS, "endings/a (1).feature": feature(9), "endings/b.feature": other });
      const output = project.tool(["accept", "--yes", ...IN_ENDINGS, "endings/a (1).feature"], 1);
      expect([project.read("endings/a (1).feature"), project.read("endings/b.feature")]).toEqual([
        feature(2),
        other,
      ]);
      expect(output.match(/(?<=^endings.*:\d+ ).*/gm)).toEqual([
        "A step failed: Something else (first)",
        "It is marked to fail, but it passed. (first)",
        "A hook failed: No start (first)",
        "A hook failed: No end (first)",
        "A hook failed: No database (first)",
      ]);
      expect(output).not.toMatch(/row differs|unseen/);
      expect(output).toContain("Accepted 3 tables. 3 scenarios pass, 5 fail, 2 are skipped.");
    },

    "accept shows a failure that comes before any scenario": (project) => {
      const feature = `Feature: Early\n${scenario("@no-worker", check("the rows match", 9))}`;
      project.write({ ...ENDINGS, "endings/a.feature": feature });
      const output = project.tool(["accept", "--yes", ...IN_ENDINGS], 2);
      expect(output).toMatch(/failed before its scenario began.*\n.*No worker\nNo scenario was recorded/);
    },

    "accept needs projects and repeats to agree": (project) => {
      const feature = (price: number): string =>
        `Feature: Runs\n${scenario("", check("the rows depend on the run", 9))}${scenario("", check("the rows match", price))}`;
      project.write({ ...ENDINGS, "endings/a.feature": feature(9) });
      const projects = project.tool(["accept", "--yes", ...IN_ENDINGS], 1, { PROJECTS: "first,odd" });
      expect(projects).toContain('disagree: "odd" passes with the table as it is');
      const command = ["sh", "-c", `${BOTH_COMMANDS} --repeat-each 2`];
      const repeats = project.tool(["accept", "--yes", "--", ...command], 1, { PROJECTS: "first" });
      expect(repeats).toContain('disagree: "first, repeat 1" passes with the table as it is');
      expect(project.read("endings/a.feature")).toBe(feature(2));
    },

    "accept goes on after an interrupted test": (project) => {
      const feature = (price: number): string =>
        [
          "Feature: Cut short\n",
          scenario("", "    Then the other has begun\n", check("the rows match", price)),
          scenario("", "    Then it is interrupted once\n", check("the rows match", 2)),
        ].join("");
      project.write({ ...ENDINGS, "endings/a.feature": feature(9) });
      const command = ["sh", "-c", `${BOTH_COMMANDS} -x`];
      const output = project.tool(["accept", "--yes", "--", ...command], 0, { PROJECTS: "first" });
      rmSync(join(project.folder, "endings/waiting"));
      expect(output).toContain("1 interrupted");
      expect(output).toContain("Accepted 1 table. 2 scenarios pass.");
      expect(project.read("endings/a.feature")).toBe(feature(2));
    },

    "accept writes the rows that the step found, whatever AfterStep does to them": (project) => {
      const feature = (price: number): string =>
        `Feature: Hooks\n${scenario("@reset", check("the live rows match", price))}`;
      project.write({ ...ENDINGS, "endings/a.feature": feature(9) });
      expect(project.tool(["accept", "--yes", ...IN_ENDINGS], 0)).toContain("The hook saw an error");
      expect(project.read("endings/a.feature")).toBe(feature(2));
    },

    "accept shows the failure of a setup project": (project) => {
      project.write({
        ...ENDINGS,
        "endings/a.feature": `Feature: Late\n${scenario("", check("the rows match", 9))}`,
      });
      expect(project.tool(["accept", ...IN_ENDINGS], 2, { SETUP: "1" })).toContain(
        "plain.spec.ts > plain failed:\nError: It has no table",
      );
    },

    "lint leaves out a scenario that is skipped for a missing step": (project) => {
      const wrong = "    Given these accounts\n      | Name | Balance |\n      | Ada  | x |\n";
      project.write({
        "playwright.config.ts": CONFIG.replace("steps:", 'missingSteps: "skip-scenario", steps:'),
        [FEATURE]: `Feature: Drafts\n${scenario("", wrong)}${scenario("@draft", wrong, "    Then it is not written yet\n")}`,
      });
      expect(project.tool(["lint", FEATURE], 1)).toMatch(
        /:6:16 Balance: "x" is not a number.*\n1 problem. 1 table checked/,
      );
    },

    "lint names a step whose pattern is of the wrong kind": (project) => {
      project.write({ "steps.ts": `${STEPS}Given(["a", "b"], () => {});` });
      expect(project.tool(["lint"], 2)).toMatch(
        /steps.ts:\d+ The step's pattern is \[ 'a', 'b' \]. Give it one string/,
      );
    },

    "accept refuses tests that are older than their feature": (project) => {
      const wrong = project.read(FEATURE).replace("402", "999");
      project.write({ [FEATURE]: wrong });
      project.run([BDDGEN]);
      // No table or line moves, but what is paid in is no longer so.
      const changed = wrong.replace("When the number of this attempt is paid in", "");
      project.write({ [FEATURE]: changed });
      const output = project.tool(["accept", "--yes", "--", PLAYWRIGHT, "test"], 2);
      expect(output).toMatch(
        /has changed since its tests were generated. The command must run bddgen first.*\nNo file was changed/,
      );
      expect(project.read(FEATURE)).toBe(changed);
    },
  },
);

test("lint and accept work with playwright-bdd 8.4", () =>
  inFreshProject({ ...SCOPES, ...ENDINGS }, (folder) => {
    install(folder, ["playwright-bdd@8.4.2", "@playwright/test@1.57.0"]);
    const tool = (args: string[], status: number): string =>
      run(folder, onLoopback(["node_modules/.bin/cucumber-rows", ...args]), status);
    lintScopes((files) => writeFiles(folder, files), tool);
    writeFiles(folder, {
      "endings/a.feature": `Feature: Old\n${scenario("", check("toPass gives up", 9))}${scenario("@reset", check("the live rows match", 9))}`,
    });
    expect(tool(["accept", "--yes", ...IN_ENDINGS], 0)).toContain("Accepted 2 tables. 2 scenarios pass.");
  }));

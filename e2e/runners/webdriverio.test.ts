// The shared cases under WebdriverIO, in Chromium, and those that only it has.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { type Files, samplesOf, withChanges } from "../../test/support/samples";
import { assertShows } from "../support/assert-shows";
import { chromiumVariables } from "../support/chromium";
import { E2E } from "../support/paths";
import { install, localProject } from "../support/projects";
import { FEATURE } from "./bank-feature";
import { type Cases, testRunner } from "./cases";
import type { RunnerProject } from "./runner-project";

const GRIDS = join(E2E, "grids/project");

function filesIn(folder: string): Files {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, "utf8")]));
}

const { "orders.ts": orders, "virtual-list.ts": virtualList } = filesIn(GRIDS);
const FILES: Files = {
  ...filesIn(join(__dirname, "project/webdriverio")),
  "pages/orders.ts": orders,
  "pages/virtual-list.ts": virtualList,
};

/** Each scenario has a cell that lint reports, and that names it. */
function featureOf(...scenarios: string[]): string {
  const written = scenarios.map((one) => {
    const [name, tag = ""] = one.split(" ");
    return `  ${tag}\n  Scenario: ${name}\n    Given these accounts\n      | Name | Balance |\n      | Ada | ${name} |\n`;
  });
  return `Feature: Bank\n${written.join("")}`;
}

/** The names of the scenarios of `featureOf` that lint reads. */
function linted(project: RunnerProject, ...args: string[]): string[] {
  return Array.from(
    project.tool(["lint", ...args], 1).matchAll(/"(\w+)" is not a number/g),
    ([, name]) => name,
  );
}

function configOf(settings: object, start = "export const config ="): string {
  const usual = { framework: "cucumber", capabilities: [{}], cucumberOpts: { require: ["steps/*.ts"] } };
  return `${start} ${JSON.stringify({ ...usual, ...settings })};`;
}

const CONFIGURATIONS: Cases = {
  "the project's types are right": (project) => project.run(["npx", "tsc"]),

  "lint takes a configuration in each kind of module": (project) => {
    const specs = ["../more/a.feature"];
    project.write({
      "more/a.feature": featureOf("a"),
      "config/tsconfig.json": '{ "extends": "../tsconfig.json", "include": [".."] }',
    });
    for (const ending of ["js", "cjs", "mjs", "cts", "mts"]) {
      const name = `config/wdio.conf.${ending}`;
      project.write({ [name]: configOf({ specs }, /^c?js/.test(ending) ? "exports.config =" : undefined) });
      expect(linted(project, "--config", join(project.folder, name))).toEqual(["a"]);
    }
  },

  "lint reads the scenarios that a run would": (project) => {
    project.write({
      "wdio.conf.ts": configOf({
        specs: [["more/a.feature", "more/b.feature"], "more/deep/*"],
        exclude: ["more/deep/d.feature"],
        capabilities: [{}, { "wdio:specs": ["more/e.feature"] }],
        cucumberOpts: { require: ["steps/*.ts"], tags: "not @wip", name: ["^[a-f]"], profiles: ["ci"] },
      }),
      "cucumber.json": '{ "ci": { "tags": "not @slow" } }',
      "more/a.feature": featureOf("a", "awip @wip", "aslow @slow", "askip @skip", "z"),
      "more/b.feature": featureOf("b", "bquick @quick"),
      "more/deep/c.feature": featureOf("c"),
      "more/deep/d.feature": featureOf("d"),
      "more/e.feature": featureOf("e"),
      "more/f.feature": featureOf("f"),
    });
    const chosen = (...args: string[]) => linted(project, "--runner", "webdriverio", ...args);
    expect(chosen()).toEqual(["a", "b", "bquick", "c", "e"]);
    expect(chosen("more/deep", "more/b.feature:3", "more/f.feature")).toEqual(["b", "c", "f"]);
    expect(chosen("--tags", "@quick or @wip")).toEqual(["bquick"]);
  },

  "lint loads the steps as a run does, but with no browser": (project) => {
    const cucumberOpts = {
      import: ["more/*.mts"],
      requireModule: [[join(project.folder, "more/set-up.mjs"), "Konten"]],
      language: "de",
    };
    project.write({
      "wdio.conf.ts": configOf({
        specs: ["more/*.feature"],
        tsConfigPath: "more/options.json",
        cucumberOpts,
      }),
      ".env": "ARTICLE=diese",
      "tsconfig.json": "{}",
      "more/options.json":
        '{ "compilerOptions": { "experimentalDecorators": true, "paths": { "@row": ["../rows/account-row"] } }, "include": [".."] }',
      "more/set-up.mjs": "export default (noun) => void (globalThis.noun = noun);",
      "more/steps.mts": `
        import { Given } from "@cucumber/cucumber";
        import { browser, expect } from "@wdio/globals";
        import { builds } from "cucumber-rows/cucumber";
        import { AccountRow } from "@row";
        browser.addCommand("signIn", () => {});
        expect.extend({});
        const button = await $(\`#\${driver.capabilities.platformName}\`).$("button");
        Given(\`\${process.env.ARTICLE} \${noun}\`, builds(AccountRow, (table) => button.click()));`,
      "more/a.feature":
        "Funktionalität: Bank\n  Szenario: a\n    Angenommen diese Konten\n      | Name | Balance |\n      | Ada | a |",
    });
    expect(linted(project)).toEqual(["a"]);
  },

  "lint reads the features of suites too": (project) => {
    const suites = {
      smoke: ["more/a.feature", "more/b.feature"],
      rest: [["more/c.feature"], "more/d.feature"],
      none: [],
    };
    project.write(
      Object.fromEntries(["a", "b", "c", "d", "e"].map((name) => [`more/${name}.feature`, featureOf(name)])),
    );
    for (const specs of [["more/a.feature"], undefined]) {
      project.write({ "wdio.conf.ts": configOf({ specs, suites, exclude: ["more/d.feature"] }) });
      expect(linted(project)).toEqual(["a", "b", "c"]);
    }
  },

  "as the steps load, browser knows what the configuration says": (project) => {
    project.write({
      "wdio.conf.ts": configOf({
        specs: ["more/a.feature"],
        baseUrl: "http://localhost",
        capabilities: [{ browserName: "chrome" }],
      }),
      "more/a.feature": featureOf("a"),
      "steps/mobile.ts": `
        import { Given } from "@wdio/cucumber-framework";
        new URL("/orders", browser.options.baseUrl);
        browser.capabilities.browserVersion.split(".");
        if (driver.isMobile || browser.capabilities.browserName !== "chrome") Given("these accounts", (table) => {});`,
    });
    expect(linted(project)).toEqual(["a"]);
  },

  "lint says what is wrong with a configuration": (project) => {
    project.write({ "wdio.conf.ts": configOf({ framework: "mocha" }) });
    expect(project.tool(["lint"], 2)).toMatch(/wdio\.conf\.ts is "mocha", which runs no features.*--config/);
    project.write({ "wdio.conf.ts": configOf({ specs: ["lost/*.feature"] }) });
    expect(project.tool(["lint"], 2)).toContain("No scenarios were found in lost/*.feature");
    project.write({ "wdio.conf.ts": 'throw new Error("No BASE_URL");' });
    expect(project.tool(["lint"], 2)).toMatch(
      /^Could not load the configuration.*\nNo BASE_URL\n +in wdio\.conf\.ts:1/,
    );
  },
};

/** The project's configuration, with more settings. */
function extending(settings: string): Files {
  return {
    "wdio.more.conf.ts": `import { config as usual } from "./wdio.conf";\nexport const config = { ...usual, ${settings} };`,
  };
}

const COUNTING_STEPS = `
import { appendFileSync, readFileSync } from "node:fs";
import { Then } from "@wdio/cucumber-framework";
import { defineRow } from "cucumber-rows";
import { checks, scenarioMapper } from "cucumber-rows/cucumber";

const counts = scenarioMapper(defineRow({ count: Number }));
const capability = parseInt(process.env.WDIO_WORKER_ID);
const check = (count) => checks(counts, (table) => counts.assertMatches({ count: count() }, table));
let tries = 0;

Then("the step has been tried", { wrapperOptions: { retry: 2 } }, check(() => ++tries));
Then("the capability is", check(() => capability));
Then("the file has been run", check(() => {
  appendFileSync(\`runs-\${capability}\`, "x");
  return 2 - (readFileSync(\`runs-\${capability}\`).length % 2);
}));
Then("it is still the same run", check(() => 2 - (readFileSync(\`runs-\${capability}\`).length % 2)));
Then("nobody awaits this", (table) => void counts.assertEventually(() => ({ count: 0 }), table));
Then("nothing reads this", { wrapperOptions: { retry: 1 } }, checks(counts, (table) => {}));
`;

function countsOf(tries: number, runs: number): string {
  const scenario = (step: string, count: number) =>
    `  Scenario: ${step}\n    Then ${step}\n      | Count |\n      | ${count}     |\n`;
  const steps = {
    "the step has been tried": tries,
    "the file has been run": runs,
    "the capability is": 9,
    "nothing reads this": 9,
    "it is still the same run": 1,
    "nobody awaits this": 9,
  };
  return `Feature: Counts\n${Object.entries(steps)
    .map(([step, count]) => scenario(step, count))
    .join("")}`;
}

const RUNS: Cases = {
  "accept goes by the last try of a step and of a file, and declines what capabilities disagree on": (
    project,
  ) => {
    project.write({
      ...extending(
        'capabilities: [...usual.capabilities, ...usual.capabilities], specFileRetries: 1, specs: ["more/*.feature"]',
      ),
      "steps/counts.ts": COUNTING_STEPS,
      "more/counts.feature": countsOf(9, 9),
    });
    const output = project.tool(["accept", "--yes", "--config", "wdio.more.conf.ts"], 1);
    expect(project.read("more/counts.feature")).toBe(countsOf(3, 2));
    expect(output).toContain("more/counts.feature:5:9 Count: expected 9, got 3");
    expect(output).toMatch(/counts\.feature:\d+.* disagree: "capability [12]" and "capability [12]"/);
    expect(output).toMatch(/counts\.feature:14 A step failed: .*declare/);
    expect(output).toMatch(/counts\.feature:20:7 Not accepted/);
    expect(output).toMatch(/counts\.feature:22 .*not awaited/);
    expect(output).toContain("Accepted 2 tables. 2 scenarios pass, 4 fail.");
  },

  "accept runs only the lines and tags that are named, with steps that import only the core": (project) => {
    const feature = (...ids: string[]) =>
      `Feature: Ids\n${["@a", "@a", ""].map((tag, i) => `  ${tag}\n  Scenario: ${i}\n    Then the id is\n      | Id |\n      | ${ids[i]} |\n`).join("")}`;
    project.write({
      "steps/bank.ts": `
        import { Then } from "@wdio/cucumber-framework";
        import { AnyRow, RowMapper } from "cucumber-rows";
        Then("the id is", (table) => new RowMapper(AnyRow).assertMatches({ id: "ok" }, table));`,
      "features/ids.feature": feature("no", "no", "no"),
    });
    const output = project.tool(["accept", "--yes", "--tags", "@a", "features/ids.feature:8:13"]);
    expect(output).toContain("Accepted 1 table. 1 scenario passes.");
    expect(project.read("features/ids.feature")).toBe(feature("no", "ok", "no"));
  },
};

/** It changes the install, so it comes last. */
const SECOND_CUCUMBER: Cases = {
  "with a second Cucumber, all works unless the steps import that one": (project) => {
    install(project.folder, ["@cucumber/cucumber@12.9.0", "--ignore-scripts"]);
    expect(project.run(["npm", "ls", "@cucumber/cucumber"])).toMatch(/@12\.9\.0[^]*@10\./);
    const right = project.read(FEATURE);
    project.write({
      [FEATURE]: right.replace("402", "999"),
      "steps/parameters.ts":
        'import { defineStandardParameters } from "cucumber-rows/cucumber";\ndefineStandardParameters();',
    });
    expect(project.tool(["lint"])).toContain("No problems. 9 tables checked");
    expect(project.tool(["accept", "--yes"])).toContain(`${FEATURE}:40:16 Balance: expected 999, got 402`);
    expect(project.read(FEATURE)).toBe(right);
    project.write({
      "steps/parameters.ts": 'import { Given } from "@cucumber/cucumber";\nGiven("a", () => {});',
    });
    expect(project.tool(["lint"], 2)).toMatch(
      /second Cucumber.*from @wdio\/cucumber-framework.*\n +in steps\/parameters\.ts:2/,
    );
  },
};

const PAGES: Cases = {
  "the manual's example fails as shown, and passes once it is accepted": (project) => {
    const { files, sessions } = samplesOf("docs/guides/webdriverio.md");
    const [failure, slip] = sessions;
    const orders = "features/orders.feature";
    project.write(withChanges(files, slip.changes));
    assertShows(project.tool(["lint", "--config", "wdio.conf.mjs"], 1), slip.commands[0].output);
    project.write({
      ...withChanges(files, failure.changes),
      // Only the browser is ours.
      "wdio.more.conf.ts": `
        import { config as manual } from "./wdio.conf.mjs";
        import { config as usual } from "./wdio.conf.ts";
        export const config = { ...usual, ...manual, capabilities: usual.capabilities };`,
    });
    expect(project.tool(["lint", "--config", "wdio.conf.mjs"])).toContain("1 table checked");
    assertShows(
      project.tool(["accept", "--yes", "--config", "wdio.more.conf.ts"]),
      failure.commands[0].output,
    );
    expect(project.read(orders)).toBe(files[orders]);
  },

  "htmlRows reads a page's table, and real grids": (project) => {
    const grids = localProject("webdriverio-grids");
    const isUnused = (path: string) => /components.(?!ag-grid|mui-data-grid|element-plus|vaadin)/.test(path);
    cpSync(GRIDS, grids, { recursive: true, filter: (path) => !isUnused(relative(GRIDS, path)) });
    const output = project.run([
      "node",
      "--import",
      "tsx",
      "--test-reporter=spec",
      "pages/run.mts",
      join(grids, "serve.ts"),
    ]);
    expect(output).toMatch(/pass [1-9]\d*\n. fail 0/);
  },
};

testRunner(
  {
    packages: [
      ...["cli", "local-runner", "cucumber-framework", "spec-reporter", "globals"].map(
        (name) => `@wdio/${name}@9.33.1`,
      ),
      "typescript@6.0",
      // The scripts of its packages for drivers may download one.
      "--ignore-scripts",
    ],
    files: FILES,
    command: "wdio run wdio.conf.ts",
    retryTag: "@retried",
    variables: chromiumVariables(),
  },
  { ...CONFIGURATIONS, ...RUNS, ...PAGES, ...SECOND_CUCUMBER },
);

// The shared cases under Cypress, and those that only Cypress has.
import { samplesOf, shows, withChanges, writeFiles } from "../../test/support/samples";
import { type Cases, testRunner } from "./cases";
import { configuration, CYPRESS, PREPROCESSOR, tsconfig, WEBPACK } from "./cypress-project";
import { SCENARIOS } from "./cypress-scenarios";
import type { RunnerProject } from "./runner-project";

const OPTIONS = ".cypress-cucumber-preprocessorrc.json";
/** Only `accept` may need the binary. */
const NO_BINARY = { CYPRESS_CACHE_FOLDER: "nowhere" };

const lint = (project: RunnerProject, status: number, args: string[] = [], variables = {}) =>
  project.tool(["lint", ...args], status, { ...NO_BINARY, ...variables });

/** A step file whose step `a thing` has a table with one column. */
const stepsWith = (column: string, pattern = "a thing", before = "") => `
import { defineParameterType, Given } from "${PREPROCESSOR}";
import { defineRow } from "cucumber-rows";
import { builds } from "cucumber-rows/cypress";
${before}
Given("${pattern}", builds(defineRow({ ${column}: Number }, { name: "${column}" }), () => {}));`;

const scenarioWith = (header: string, tag = "", text = "a thing") =>
  `  ${tag}\n  Scenario: One\n    Given ${text}\n      | ${header} |\n      | 1 |\n`;
const featureWith = (...args: Parameters<typeof scenarioWith>) => `Feature: F\n${scenarioWith(...args)}`;

const unknownColumn = (header: string) =>
  expect.objectContaining({ message: expect.stringContaining(`Unknown column "${header}"`) });

/** Each failure's message in Cypress's report, by the name of its scenario. */
function failuresIn(output: string): Record<string, string> {
  const found = output.matchAll(/^ {2}\d+\) .*\n {7}(.*):\n([^]*?)\n +at /gm);
  return Object.fromEntries(Array.from(found, ([, name, message]) => [name, message.trim()]));
}

const IN_THE_BROWSER: Cases = {
  "places, slips, declarations and contexts work in steps and in the support file": (project) => {
    project.write(SCENARIOS);
    const specs = "features/own.feature,features/german.feature";
    const output = project.run(["npx", "cypress", "run", "--spec", specs], 9);
    const at = (place: string) => `features/own.feature:${place}`;
    expect(failuresIn(output)).toEqual({
      "an earlier table": expect.stringContaining(at("10:16 Balance: expected 2, got 1")),
      "a wrong page": expect.stringMatching(/Timed out retrying[^]*:26:16 Balance: expected 150, got 100/),
      "a bad cell in should": expect.stringMatching(/^TableError: 1 problem.*\n.*:32:16 .*not a number/),
      "a dropped column": expect.stringContaining(at('36:16 "Balance" stands after')),
      "a placeholder (example #1)": expect.stringContaining(at('42:9 "<nme>" is not a column')),
      "a stale declaration": expect.stringContaining("passed without giving its table to a mapper"),
      "a check that is not awaited": expect.stringMatching(/:53:7 The scenario ended .*cy\.then\(\)/),
      "another class of the same name": expect.stringContaining("for another class of that name"),
      "only the support file": expect.stringContaining("german.feature:11:9 Offen: expected nein"),
    });
    expect(output).toMatch(/4 passing.*\n +1 pending\n +8 failing/);
    expect(output).toContain("✓ the language");
  },

  "the manual's example fails as shown, and passes once accept has run its spec alone": (project) => {
    const { files, sessions } = samplesOf("docs/guides/cypress.md");
    const [failure, slip] = sessions;
    const name = "cypress/e2e/orders.feature";
    const other = { "cypress/e2e/other.feature": featureWith("Size") };
    project.write(withChanges(files, slip.changes));
    expect(lint(project, 1, ["--config", "cypress.config.js"])).toContain(slip.commands[0].output);
    project.write({ ...withChanges(files, failure.changes), ...other });
    const output = project.tool(["accept", "--yes", "--config", "cypress.config.js", name], 0, {
      CYPRESS_SCREENSHOT_ON_RUN_FAILURE: "false",
    });
    expect(shows(output, failure.commands[0].output) || output).toBe(true);
    expect(output).toContain("Accepted 1 table. 1 scenario passes.");
    expect(output).not.toContain("other.feature");
    expect(project.read(name)).toMatch(/\| o2 \| 8(?:\.00)? +\|/);
  },

  "webpack bundles it, and accept follows a scenario through a visit to another origin": (project) => {
    const feature = SCENARIOS["features/own.feature"].replace("Scenario: a page on another", "@page\n$&");
    project.write({
      ...SCENARIOS,
      "cypress.config.ts": configuration("", WEBPACK),
      "features/own.feature": feature.replace("Scenario: the support file", "@page\n$&"),
    });
    const output = project.tool(["accept", "--yes", "--tags", "@page", "features/own.feature"]);
    expect(output).toContain("2 scenarios pass.");
    expect(output).not.toMatch(/warning/i);
  },
};

const WITHOUT_CYPRESS: Cases = {
  "each feature has its own steps and parameter types": (project) => {
    const typed = (regexp: string) => `defineParameterType({ name: "kind", regexp: ${regexp} });`;
    project.write({
      "features/a.feature": featureWith("Size", "", "a red thing") + scenarioWith("Age", "", "a big thing"),
      "features/a.ts": stepsWith("size", "a {kind} thing", typed("/red/")),
      "features/b/c.feature": featureWith("Size", "", "a red thing"),
      "features/b/c/steps.js": stepsWith("age", "a {kind} thing", typed("/red|big/")),
      // It has a's steps only through this import.
      "features/d.feature": featureWith("Width", "", "a red thing"),
      "features/d.ts": 'import "./a";',
    });
    const places = lint(project, 1).match(/^\S+(?= Unknown column)/gm);
    expect(places).toEqual(["features/b/c.feature:5:9", "features/d.feature:5:9"]);
    const dictionary = project.tool(["columns"], 0, NO_BINARY);
    expect(dictionary.match(/^\| (?:Size|Age)(?= +\| a number)/gm)?.sort()).toEqual(["| Age", "| Size"]);
  },

  "stepDefinitions is taken from each place, in the preprocessor's order": (project) => {
    const pattern = (name: string) => `steps/${name}/[filepart]/*.js`;
    const names = ["manifest", "env", "file", "variable"];
    const manifest = JSON.parse(project.read("package.json"));
    const options = { e2e: { stepDefinitions: pattern("manifest") } };
    const files = [
      { "package.json": JSON.stringify({ ...manifest, "cypress-cucumber-preprocessor": options }) },
      { "cypress.config.ts": configuration(`env: { stepDefinitions: "${pattern("env")}" },`) },
      { "cypress.env.json": JSON.stringify({ stepDefinitions: pattern("file") }) },
      {},
    ] as Record<string, string>[];
    project.write({ "features/shop/deep/a.feature": featureWith("Other") });
    for (const name of names) project.write({ [`steps/${name}/shop/steps.js`]: stepsWith(name) });
    names.forEach((name, i) => {
      project.write(files[i]);
      const variables = name === "variable" ? { CYPRESS_stepDefinitions: pattern(name) } : {};
      expect(lint(project, 1, [], variables)).toMatch(new RegExp(`Unknown column.*${name}`, "i"));
    });
  },

  "lint takes the scenarios that Cypress would run": (project) => {
    const wrong = (...tags: string[]) =>
      `Feature: F\n${tags.map((tag) => scenarioWith("Other", tag)).join("")}`;
    project.write({
      "cypress.config.ts": configuration('excludeSpecPattern: "**/old/*", env: { tags: "not @slow" },'),
      [OPTIONS]: JSON.stringify({ stepDefinitions: "steps/*.js" }),
      "steps/thing.js": stepsWith("size"),
      "features/a.feature": wrong("@slow", "@skip", "@one", "@two"),
      "features/b.feature": wrong("@two", "@only @slow"),
      "features/old/c.feature": wrong(""),
    });
    const places = (...args: string[]) => lint(project, 1, args).match(/\w\.feature:\d+(?=:9 Unknown)/g);
    expect(places()).toEqual(["a.feature:15", "a.feature:20", "b.feature:10"]);
    expect(places("--tags", "@two")).toEqual(["a.feature:20"]);
  },

  "files that use Cypress, the window, paths and decorators' types load, with the support file": (
    project,
  ) => {
    project.write({
      "tsconfig.json": tsconfig({ emitDecoratorMetadata: true, paths: { "@rows/*": ["./rows/*"] } }),
      "cypress.env.json": '{ "things": ["box", "bag"] }',
      "cypress/support/e2e.ts": `import { configure } from "cucumber-rows"; import "./look.css";
        configure({ locale: "de-DE" }); Cypress.Commands.add("any", () => cy.log("")); beforeEach(() => {});`,
      "cypress/support/look.css": "a {}",
      "rows/thing.ts":
        'import { Column } from "cucumber-rows"; export class Thing { @Column() size!: number; }',
      "features/a.ts": `import { Before, Given } from "${PREPROCESSOR}";
        import { builds } from "cucumber-rows/cypress";
        import { Thing } from "@rows/thing";
        Before(() => { throw new Error("A hook ran."); });
        Cypress.on("uncaught:exception", () => false);
        window.addEventListener("load", () => cy.log(document.title));
        Cypress._.each(Cypress.env("things"), (name) => { Given("a " + name, builds(Thing, () => {})); });`,
      "features/a.feature": `${featureWith("Size", "", "a bag")}      | 1,5 |\n      | big |\n`,
    });
    expect(lint(project, 1)).toMatch(/^features\/a.feature:8:9 Size: "big" is not a number.*\n1 problem/);
  },

  "a configuration may be an ES module, and for components": (project) => {
    const component = '{ specPattern: await "parts/*.feature" as string, supportFile: false }';
    project.write({
      "parts.config.mts": `export default { component: ${component} };`,
      "parts/a.feature": featureWith("Other"),
      "parts/a.js": stepsWith("size"),
    });
    const output = lint(project, 1, ["--runner", "cypress", "--config", "parts.config.mts"]);
    expect(output).toContain('parts/a.feature:5:9 Unknown column "Other"');
  },

  "a file that cannot load is named, with the remedy": (project) => {
    project.write({ "features/bank.ts": "interface Gone {}\n\nnew MutationObserver(() => {});" });
    expect(lint(project, 2)).toMatch(
      /MutationObserver is not defined\n +in features\/bank.ts:3.*\n.*into a step/,
    );
    project.write({ "features/bank.ts": 'import "~/gone";' });
    expect(lint(project, 2)).toMatch(
      /Could not resolve "~\/gone"\n +in features\/bank.ts:1\n.*tsconfig.json/,
    );
  },

  "an old preprocessor is refused, by the command and in a bundle": (project) => {
    const path = `node_modules/${PREPROCESSOR}/package.json`;
    const manifest = project.read(path);
    const refusal = `needs ${PREPROCESSOR} 22.0 or later, and found 21.0.3`;
    const inBundle = `const { text } = esbuild.buildSync({ stdin: { contents: 'require("cucumber-rows/cypress")', resolveDir: "." }, bundle: true, write: false }).outputFiles[0];
      Object.assign(globalThis, { Cypress: {}, beforeEach() {} });
      try { (0, eval)(text); } catch (error) { console.log(error.message); }`;
    const put = (text: string) => writeFiles(project.folder, { [path]: text });
    put(manifest.replace('"26.0.0"', '"21.0.3"'));
    try {
      expect(lint(project, 2)).toContain(refusal);
      expect(project.run(["node", "--eval", `const esbuild = require("esbuild"); ${inBundle}`])).toContain(
        refusal,
      );
    } finally {
      put(manifest);
    }
  },

  "the editor reloads when a file that the steps import changes": (project) =>
    project.inEditor(async (editor) => {
      const text =
        "Feature: F\n  Scenario: S\n    Given these accounts\n      | Name | Sum |\n      | Ada  | 1   |\n";
      expect(await editor.type(text)).toContainEqual(unknownColumn("Sum"));
      const mended = editor.diagnostics(
        ({ uri, diagnostics }) => uri === editor.uri && diagnostics.length === 0,
      );
      const path = "cypress/support/accounts.ts";
      project.write({ [path]: project.read(path).replace("@Column(Number)", '@Column("Sum", Number)') });
      await mended;
      // It lies outside the specs' folder.
      const outside = editor.uri.replace("/features/", "/");
      const checked = editor.diagnostics(({ uri }) => uri === outside);
      await editor.open(outside, text.replace("Sum", "Total"));
      expect(await checked).toContainEqual(unknownColumn("Total"));
    }),
};

testRunner(CYPRESS, { ...IN_THE_BROWSER, ...WITHOUT_CYPRESS });

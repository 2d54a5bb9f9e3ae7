// The manual's projects that have no compiler and no configuration file: each runs, fails, and is accepted and linted.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { samplesOf, writeFiles } from "../../test/support/samples";
import { inFreshProject, install } from "../support/projects";
import { run } from "../support/run";
import { NODE_24 } from "./toolchains";

const CUCUMBER = "node_modules/@cucumber/cucumber/bin/cucumber.js";
const COMMAND = "node_modules/cucumber-rows/dist/src/tools/main.js";
const FEATURE = "features/accounts.feature";
const { files } = samplesOf("docs/guides/cucumber-js.md");
const PLAIN = { packages: ["@cucumber/cucumber@12"], node: process.execPath, args: [] };

test.each([
  { ...PLAIN, name: "plain-commonjs", steps: "features/steps.js" },
  { ...PLAIN, name: "plain-esm", steps: "features/steps.mjs" },
  {
    name: "type-stripping",
    steps: "features/steps.mts",
    packages: ["@cucumber/cucumber@13", `${NODE_24}@24`],
    node: `node_modules/${NODE_24}/bin/node`,
    args: ["--import", "features/steps.mts"],
  },
])("$name", ({ steps, packages, node, args }) =>
  inFreshProject({ [FEATURE]: files[FEATURE], [steps]: files[steps] }, (folder) => {
    const runNode = (status: number, ...own: string[]) =>
      run(folder, [resolve(folder, node), ...own, ...args], status);
    const change = (from: string | RegExp, to: string) =>
      writeFiles(folder, { [FEATURE]: files[FEATURE].replace(from, to) });
    install(folder, packages);

    expect(runNode(0, CUCUMBER)).toContain("1 scenario (1 passed)");
    expect(runNode(0, COMMAND, "lint")).toContain("2 tables");

    change("| 0   |", "| 150 |");
    expect(runNode(1, CUCUMBER)).toMatch(/accounts.feature:9:19 balance: expected 150, got 0/);

    change(/(?<=\| (?:name {3}|balance)) \|.*\|/g, " |");
    expect(runNode(0, COMMAND, "accept", "--yes")).toContain("Accepted 1 table. 1 scenario passes.");
    expect(readFileSync(join(folder, FEATURE), "utf8")).toBe(files[FEATURE]);

    change("| Name |", "| Nmae |");
    expect(runNode(1, COMMAND, "lint")).toContain('Unknown column "Nmae". Did you mean "Name"?');
  }),
);

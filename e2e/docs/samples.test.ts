import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { compile } from "../../test/support/compiler";
import { PAGES, SOURCE_PAGES } from "../../test/support/pages";
import { ROOT, samplesOf, shows, withChangedCell, writeFiles } from "../../test/support/samples";
import { UNPACKED } from "../support/paths";
import { localCommand, localProject } from "../support/projects";
import { attempt } from "../support/run";

const PROJECT = localProject("docs", {
  "tsconfig.json": '{ "compilerOptions": { "experimentalDecorators": true } }',
});
const COMMAND = join(UNPACKED, "dist/src/tools/main.js");
const folderOf = (page: string) => join(PROJECT, basename(page, ".md"));
const namesIn = (page: string) => Object.keys(samplesOf(page).files);
let errors: string[];

beforeAll(() => {
  // Additions to the source stand among its declarations.
  for (const page of SOURCE_PAGES) cpSync(join(ROOT, "dist"), folderOf(page), { recursive: true });
  for (const page of PAGES) writeFiles(folderOf(page), samplesOf(page).files);
  const sources = PAGES.flatMap((page) =>
    namesIn(page).flatMap((name) => (/\.m?ts$/.test(name) ? join(folderOf(page), name) : [])),
  );
  // playwright-bdd has only standard decorators.
  const isLegacy = (path: string) => !path.startsWith(folderOf("playwright.md"));
  errors = [true, false].flatMap((experimentalDecorators) =>
    compile(
      sources.filter((path) => isLegacy(path) === experimentalDecorators),
      { experimentalDecorators, types: ["node", "jest"] },
    ),
  );
});

function run(page: string, ...args: string[]) {
  // The samples' types have been checked.
  const variables = { NO_COLOR: "1", TS_NODE_TRANSPILE_ONLY: "true" };
  const { status, stdout, stderr } = attempt(folderOf(page), [process.execPath, ...args], variables);
  return { status, output: stdout + stderr };
}
const passing = (pattern: RegExp) => ({ status: 0, output: expect.stringMatching(pattern) });

test("every sample compiles", () => expect(errors).toEqual([]));

test.each(PAGES.filter((page) => namesIn(page).includes("page.ts")))(
  "the samples of %s run, and print what it says",
  (page) => {
    expect(run(page, "page.js")).toEqual({
      status: 0,
      output: samplesOf(page)
        .outputs.map((text) => `${text}\n`)
        .join(""),
    });
  },
);

test("the README's example passes, and fails as shown", () => {
  const { files, outputs } = samplesOf("README.md");
  expect(run("README.md", localCommand("cucumber-js"))).toEqual(passing(/1 scenario \(1 passed\)/));
  writeFiles(folderOf("README.md"), {
    "features/accounts.feature": withChangedCell(files["features/accounts.feature"]),
  });
  const { status, output } = run("README.md", localCommand("cucumber-js"));
  expect([status, shows(output, outputs[0]) || output]).toEqual([1, true]);
});

test("lint and accept print what their page shows", () => {
  const [problems, edit] = samplesOf("docs/command.md").outputs;
  const outputOf = (name: string) => run("command.md", COMMAND, name, "--require", "steps/*.js").output;
  expect(outputOf("lint")).toContain(problems);
  expect(outputOf("accept")).toContain(edit);
});

test("the tutorial prints what it shows", () => {
  const [failure, problems, ...edits] = samplesOf("docs/tutorial.md").outputs;
  const outputOf = (...args: string[]) => run("tutorial.md", ...args, "--require", "steps/*.js").output;
  expect(outputOf(localCommand("cucumber-js"))).toContain(failure);
  // The last scenario is added after the lint.
  expect(outputOf(COMMAND, "lint", "features/slips.feature", "features/loans.feature:10:17")).toContain(
    problems,
  );
  const accepted = outputOf(COMMAND, "accept", "--yes", "features/loans.feature");
  for (const words of [...edits, "Accepted 2 tables. 3 scenarios pass."]) expect(accepted).toContain(words);
});

test("the scenario passes", () => {
  expect(run("scenarios.md", localCommand("cucumber-js"), "--require", "steps/*.js")).toEqual(
    passing(/1 scenario \(1 passed\)/),
  );
});

test("the Jest recipe passes", () => {
  const config = JSON.stringify({ rootDir: ".", testMatch: ["**/*.test.js"], transform: {} });
  expect(run("recipes.md", localCommand("jest"), "--config", config)).toEqual(
    passing(/Tests: +1 passed, 1 total/),
  );
});

test("the Vitest recipe passes, from its TypeScript", () => {
  const { files } = samplesOf("docs/recipes.md");
  writeFiles(folderOf("vitest"), {
    "accounts.spec.mts": files["accounts.spec.mts"],
    "account-row.ts": files["account-row.ts"],
  });
  expect(run("vitest", localCommand("vitest"), "run")).toEqual(passing(/Tests +1 passed \(1\)/));
});

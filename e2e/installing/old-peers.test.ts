// Adds the package to a project in which every peer is too old for its entry.
import { buildSync } from "esbuild";
import { inFreshProject } from "../support/projects";
import { run } from "../support/run";
import { installWithoutMoving } from "./lock-file";

const PEERS: readonly string[] = [
  "@cucumber/cucumber@7.3.2",
  "@playwright/test@1.44.1",
  "class-transformer@0.3.1",
  "cucumber-tsflow@4.0.6",
  "playwright-bdd@7.5.0",
];

const CORE: string = 'console.log(JSON.stringify(require("cucumber-rows").readList("| 1 |", Number)))';
const ROW_OF: string = `const { Column, RowMapper, RowOf } = require("cucumber-rows");
  class NameRow extends RowOf(class {}) {}
  Column(String)(NameRow.prototype, "name");
  new RowMapper(NameRow).toModel([{ name: "Ada" }]);`;

const REFUSALS: readonly (readonly [program: string, message: RegExp])[] = [
  ['require("cucumber-rows/cucumber")', /needs @cucumber\/cucumber 8\.0 or later, and found 7\.3\.2/],
  ['require("cucumber-rows/playwright")', /needs @playwright\/test 1\.45 or later, and found 1\.44\.1/],
  [ROW_OF, /needs 0\.3\.2 or later, and found 0\.3\.1\. .*npm install class-transformer@0\.5/],
];

test("beside old peers, the core works and bundles, and the rest says what it needs", () =>
  inFreshProject({}, (folder) => {
    run(folder, ["npm", "install", "--save-dev", ...PEERS]);
    installWithoutMoving(folder);

    expect(run(folder, [process.execPath, "--eval", CORE]).trim()).toBe("[1]");
    const { warnings } = buildSync({
      stdin: { contents: CORE, resolveDir: folder },
      bundle: true,
      platform: "browser",
      write: false,
    });
    expect(warnings).toEqual([]);
    for (const [program, message] of REFUSALS)
      expect(run(folder, [process.execPath, "--eval", program], 1)).toMatch(message);
  }));

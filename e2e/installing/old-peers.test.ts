// Adds the package to a project in which every peer is too old for its entry.
import assert from "node:assert/strict";
import { buildSync } from "esbuild";
import { run } from "../run";
import { writeFiles } from "../../test/support/samples";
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

export function tryOldPeers(folder: string, tarball: string): string {
  writeFiles(folder, { "package.json": "{}" });
  run(folder, ["npm", "install", "--save-dev", ...PEERS]);
  installWithoutMoving(folder, tarball);

  assert.equal(run(folder, [process.execPath, "--eval", CORE]).trim(), "[1]");
  const { warnings } = buildSync({
    stdin: { contents: CORE, resolveDir: folder },
    bundle: true,
    platform: "browser",
    write: false,
  });
  assert.deepEqual(warnings, []);
  for (const [program, message] of REFUSALS)
    assert.match(run(folder, [process.execPath, "--eval", program], 1), message);
  return PEERS.join(", ");
}

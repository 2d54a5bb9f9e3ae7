// Adds the package to a project whose lock file is behind the newest Playwright.
import { join } from "node:path";
import { writeFiles } from "../../test/support/samples";
import { checkManualExample } from "../playwright/manual-example";
import { inFreshProject } from "../support/projects";
import { run } from "../support/run";
import { installWithoutMoving, lockedVersions } from "./lock-file";

const VERSIONS: Readonly<Record<string, string>> = {
  "@playwright/test": "1.57.0",
  "playwright-bdd": "8.4.2",
};

const PROGRAM: string = `
require("cucumber-rows/playwright").withRows(require("playwright-bdd").test);
console.log(JSON.stringify(require("cucumber-rows").readList("| 1 |\\n| 2 |", Number)));`;

function manifestWith(prefix: string) {
  const ranges = Object.entries(VERSIONS).map(([name, version]) => [name, prefix + version]);
  return JSON.stringify({ devDependencies: Object.fromEntries(ranges) });
}

// The projects have the same versions, so one run in a browser is enough.
test.each([
  { name: "locked-exactly", prefix: "", runsManual: true },
  { name: "locked-in-range", prefix: "^", runsManual: false },
])("$name", ({ prefix, runsManual }) =>
  inFreshProject({}, (folder) => {
    for (const start of new Set(["", prefix])) {
      writeFiles(folder, { "package.json": manifestWith(start) });
      run(folder, ["npm", "install"]);
    }
    installWithoutMoving(folder);
    const locked = lockedVersions(folder);
    for (const [name, version] of Object.entries(VERSIONS))
      expect(locked[`node_modules/${name}`]).toBe(version);

    expect(run(folder, [process.execPath, "--eval", PROGRAM]).trim()).toBe("[1,2]");
    if (runsManual) checkManualExample(join(folder, "manual"));
  }),
);

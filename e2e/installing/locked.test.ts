// Adds the package to a project whose lock file is behind the newest Playwright.
import assert from "node:assert/strict";
import { join } from "node:path";
import { tryManual } from "../playwright/try-playwright";
import { run } from "../run";
import { writeFiles } from "../../test/support/samples";
import { installWithoutMoving, lockedVersions } from "./lock-file";

export interface LockedProject {
  /** What stands before each version in package.json. */
  readonly prefix: "" | "^";
  /** The projects have the same versions, so one run in a browser is enough. */
  readonly runsManual: boolean;
}

export const LOCKED_PROJECTS: Readonly<Record<string, LockedProject>> = {
  "locked-exactly": { prefix: "", runsManual: true },
  "locked-in-range": { prefix: "^", runsManual: false },
};

const VERSIONS: Readonly<Record<string, string>> = {
  "@playwright/test": "1.57.0",
  "playwright-bdd": "8.4.2",
};

const PROGRAM: string = `
require("cucumber-rows/playwright").withRows(require("playwright-bdd").test);
console.log(JSON.stringify(require("cucumber-rows").readList("| 1 |\\n| 2 |", Number)));`;

export function tryLocked(folder: string, { prefix, runsManual }: LockedProject, tarball: string): string {
  const manifest = (start: string): string =>
    JSON.stringify({
      devDependencies: Object.fromEntries(
        Object.entries(VERSIONS).map(([name, version]) => [name, start + version]),
      ),
    });
  for (const start of new Set(["", prefix])) {
    writeFiles(folder, { "package.json": manifest(start) });
    run(folder, ["npm", "install"]);
  }
  installWithoutMoving(folder, tarball);
  const locked = lockedVersions(folder);
  for (const [name, version] of Object.entries(VERSIONS))
    assert.equal(locked[`node_modules/${name}`], version);

  assert.equal(run(folder, [process.execPath, "--eval", PROGRAM]).trim(), "[1,2]");
  if (runsManual) tryManual(join(folder, "manual"));
  return Object.entries(VERSIONS)
    .map(([name, version]) => `${name} ${prefix}${version}`)
    .join(", ");
}

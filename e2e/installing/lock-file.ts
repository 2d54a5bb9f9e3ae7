import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { TARBALL } from "../support/paths";
import { run } from "../support/run";

/** The version at each path of a project's lock file. */
export function lockedVersions(folder: string): Record<string, string | undefined> {
  const { packages } = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8")) as {
    packages: Record<string, { version?: string }>;
  };
  return Object.fromEntries(Object.entries(packages).map(([path, { version }]) => [path, version]));
}

/** Installs the package, which must leave all that the project had where it was. */
export function installWithoutMoving(folder: string): void {
  const before = lockedVersions(folder);
  assert.doesNotMatch(run(folder, ["npm", "install", "--save-dev", TARBALL]), /ERESOLVE/);
  const after = lockedVersions(folder);
  assert.deepEqual(Object.fromEntries(Object.keys(before).map((path) => [path, after[path]])), before);
}

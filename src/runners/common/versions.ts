// The peers in package.json take any version, since a range there would block or move a package even in a project
// that never loads its entry. So each entry checks its own runner.
import { RowDefinitionError } from "../../base/report/errors";

interface Requirement {
  /** The part of this package that asks. */
  readonly entry: string;
  readonly name: string;
  /** The first version that has all that the entry uses. There is no last: a reach into private parts fails by itself. */
  readonly oldest: readonly [major: number, minor: number];
  /** Requires the package's `package.json`, by a name that a bundler can follow. */
  manifest(): unknown;
}

/** A pre-release counts as the version that it leads to. A version that cannot be read is let through. */
export function refuseOldVersion(requirement: Requirement): void {
  const { entry, name, oldest } = requirement;
  const version = versionOf(requirement);
  const [major, minor] = version.split(".").map((part) => parseInt(part));
  const isOld = major < oldest[0] || (major === oldest[0] && minor < oldest[1]);
  if (!isOld) return;
  const needed = oldest.join(".");
  throw new RowDefinitionError(
    `${entry} needs ${name} ${needed} or later, and found ${version}.`,
    `Upgrade it, as with "npm install --save-dev ${name}@${oldest[0]}". Or import only "cucumber-rows", which works with any version.`,
  );
}

function versionOf(requirement: Requirement): string {
  try {
    return String((requirement.manifest() as { version?: unknown }).version);
  } catch {
    return "unknown";
  }
}

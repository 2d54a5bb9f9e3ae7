// The project's WebdriverIO, and the packages that it brings.
import { readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { CannotRun } from "../cannot-run";
import { manifestPathOf } from "../packages";

export const CLI = "@wdio/cli";
const OLDEST = 9;

interface Manifest {
  readonly version: string;
  readonly bin: { readonly wdio: string };
  readonly exports?: Readonly<
    Record<string, { readonly import?: string | { readonly default?: string } } | undefined>
  >;
}

function manifestAt(path: string): Manifest {
  return JSON.parse(readFileSync(path, "utf8")) as Manifest;
}

/** The real path of a package's package.json, as the project or another package finds it. */
export function installed(name: string, dependent?: string): string {
  const path = manifestPathOf(name, dependent && dirname(installed(dependent)));
  if (path) return realpathSync(path);
  throw new CannotRun(
    `${name} is not installed here. Run this where you run wdio, or: npm install --save-dev ${dependent ?? name}`,
  );
}

export function refuseOldWebdriverIO(): void {
  const { version } = manifestAt(installed(CLI));
  if (parseInt(version) < OLDEST)
    throw new CannotRun(
      `The command needs WebdriverIO ${OLDEST} or later, and found ${version}. Upgrade it.`,
    );
}

/** The script of `wdio`. */
export function wdioScript(): string {
  const path = installed(CLI);
  return join(dirname(path), manifestAt(path).bin.wdio);
}

/** Imports an entry of the package with this package.json. Node 20 cannot resolve an ES module for another folder. */
export async function importEntry(manifestPath: string, entry: string = "."): Promise<unknown> {
  const target = manifestAt(manifestPath).exports?.[entry]?.import;
  const file = typeof target === "string" ? target : target?.default;
  if (file === undefined) throw unknownWebdriverIO(`the entry "${entry}" in ${manifestPath}`);
  return import(pathToFileURL(join(dirname(manifestPath), file)).href);
}

export function unknownWebdriverIO(lacking: string): CannotRun {
  return new CannotRun(
    `This WebdriverIO lacks ${lacking}, which cucumber-rows needs. Use WebdriverIO ${OLDEST}, or upgrade cucumber-rows.`,
  );
}

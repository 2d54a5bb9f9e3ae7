import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Files, ROOT, writeFiles } from "../../test/support/samples";
import { E2E, SCRATCH, TARBALL } from "./paths";
import { run } from "./run";

/** A project that needs no install. It finds the packed package, then the packages of e2e/, then the root's. */
export function localProject(name: string, files: Files = {}): string {
  const folder = mkdtempSync(join(SCRATCH, `${name}-`));
  const tsconfig = JSON.stringify({ extends: join(ROOT, "tsconfig.json") });
  writeFiles(folder, { "package.json": "{}", "tsconfig.json": tsconfig, ...files });
  return folder;
}

/** The command of a package that a local project finds. */
export function localCommand(name: string): string {
  const own = join(E2E, "node_modules/.bin", name);
  return existsSync(own) ? own : join(ROOT, "node_modules/.bin", name);
}

/** A project outside the checkout, which has only what it installs. */
export function freshProject(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), "cucumber-rows-"));
  writeFiles(folder, { "package.json": "{}", ...files });
  return folder;
}

/** Works in a fresh project. After a failure its folder stays. */
export async function inFreshProject(files: Files, work: (folder: string) => unknown): Promise<void> {
  const folder = freshProject(files);
  await work(folder);
  rmSync(folder, { recursive: true });
}

/** Installs the packed package with npm, beside these others. */
export function install(folder: string, packages: readonly string[]): void {
  run(folder, ["npm", "install", "--save-dev", TARBALL, ...packages]);
}

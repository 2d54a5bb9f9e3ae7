// Proves the package from outside the checkout. Arguments name the toolchains to try; by default, all.
import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { tryAllure } from "./allure/try-allure";
import { tryBrowser } from "./browser/try-browser";
import { tryNeovim } from "./editor/try-neovim";
import { tryTerminal } from "./editor/try-terminal";
import { LOCKED_PROJECTS, tryLocked } from "./installing/try-locked";
import { tryOldPeers } from "./installing/try-old-peers";
import { PLAYWRIGHT_PROJECTS, tryPlaywright } from "./playwright/try-playwright";
import { run } from "./run";
import {
  ROOT,
  samplesOf,
  shows,
  withChangedCell,
  withMisspeltHeader,
  writeFiles,
} from "../test/support/samples";
import { type Toolchain, TOOLCHAINS } from "./toolchains";

const BROWSER: string = "browser";
const EDITOR: string = "editor";
const OLD_PEERS: string = "old-peers";
const ALLURE: string = "allure";
const COMMAND: string = "node_modules/cucumber-rows/dist/src/tools/main.js";
const FEATURE: string = "features/accounts.feature";

function pack(folder: string): string {
  run(ROOT, ["npm", "pack", "--pack-destination", folder]);
  const tarball = join(folder, readdirSync(folder)[0]);
  const names = run(folder, ["tar", "-tzf", tarball]).trim().split("\n");
  const isWanted =
    /^package\/(?:dist\/(?:src|decorators)\/.+\.(?:js|js\.map|d\.ts)|docs\/[\w-]+\.md|README\.md|LICENSE|package\.json)$/;
  assert.deepEqual(
    names.filter((name) => !isWanted.test(name)),
    [],
  );
  run(ROOT, ["npx", "publint", "run", tarball, "--strict"]);
  run(ROOT, ["npx", "attw", tarball]);
  return tarball;
}

function assertShows(output: string, lines: string): void {
  assert.ok(shows(output, lines), `Expected:\n${lines}\n\nin:\n${output}`);
}

function install(
  folder: string,
  { packages, files, isFromGit, isPrecompiled, installer }: Toolchain,
  tarball: string,
): void {
  writeFiles(folder, { "package.json": "{}", ...files });
  const ours = isFromGit ? `git+${pathToFileURL(ROOT).href}` : tarball;
  run(folder, [...(installer ?? ["npm", "install"]), "--save-dev", ours, ...packages]);
  if (isPrecompiled) run(folder, ["npx", "tsc"]);
}

async function tryEditor(folder: string, tarball: string): Promise<string> {
  install(folder, TOOLCHAINS.tsx, tarball);
  return `${tryNeovim(folder)}; ${await tryTerminal(folder, TOOLCHAINS.tsx.files[FEATURE])}`;
}

function tryToolchain(folder: string, toolchain: Toolchain, tarball: string): string {
  const { files, node = process.execPath, nodeOptions, args = [] } = toolchain;
  install(folder, toolchain, tarball);
  const cucumber = [resolve(folder, node), "node_modules/@cucumber/cucumber/bin/cucumber.js", ...args];
  assert.match(run(folder, cucumber, 0, nodeOptions), /1 scenario \(1 passed\)/);
  writeFiles(folder, { [FEATURE]: withChangedCell(files[FEATURE]) });
  const output = run(folder, cucumber, 1, nodeOptions);
  const [failure, edit, problem] = samplesOf("README.md").outputs;
  assertShows(output, failure);

  const command = (status: number, ...own: string[]): string =>
    run(folder, [cucumber[0], COMMAND, ...own], status, nodeOptions);
  assertShows(command(0, "accept", "--yes", "--parallel", "2"), edit);
  assert.equal(readFileSync(join(folder, FEATURE), "utf8"), files[FEATURE]);
  writeFiles(folder, { [FEATURE]: withMisspeltHeader(files[FEATURE]) });
  assertShows(command(1, "lint"), problem);
  if (node !== process.execPath && parseInt(process.versions.node) < 22)
    assertShows(run(folder, [process.execPath, COMMAND, "lint"], 2), "needs Node 22 or later");
  assertShows(command(0, "columns"), "| Balance | a number | default: 0");
  return `Node ${run(folder, [cucumber[0], "--version"]).trim()}, Cucumber ${run(folder, [...cucumber, "--version"]).trim()}`;
}

/** Gives the versions that it ran with. */
async function tryOne(name: string, folder: string, tarball: string): Promise<string> {
  if (name === BROWSER) return tryBrowser(folder, tarball);
  if (name === EDITOR) return tryEditor(folder, tarball);
  if (name === ALLURE) return tryAllure(folder, tarball);
  if (name === OLD_PEERS) return tryOldPeers(folder, tarball);
  if (name in LOCKED_PROJECTS) return tryLocked(folder, LOCKED_PROJECTS[name], tarball);
  if (name in PLAYWRIGHT_PROJECTS) return tryPlaywright(folder, PLAYWRIGHT_PROJECTS[name], tarball);
  return tryToolchain(folder, TOOLCHAINS[name], tarball);
}

async function main(chosen: readonly string[]): Promise<void> {
  const known = [
    ...Object.keys(TOOLCHAINS),
    BROWSER,
    EDITOR,
    ...Object.keys(PLAYWRIGHT_PROJECTS),
    ...Object.keys(LOCKED_PROJECTS),
    OLD_PEERS,
    ALLURE,
  ];
  assert.ok(
    chosen.every((name) => known.includes(name)),
    `Toolchains: ${known.join(", ")}`,
  );
  const scratch = mkdtempSync(join(tmpdir(), "cucumber-rows-"));
  const tarball = pack(scratch);
  console.log("ok the tarball, publint, Are the Types Wrong");
  for (const name of chosen.length > 0 ? chosen : known) {
    console.log(`ok ${name}: ${await tryOne(name, join(scratch, name), tarball)}`);
  }
  // After a failure it stays, to be looked into.
  rmSync(scratch, { recursive: true });
}

void main(process.argv.slice(2));

// Proves the package from outside the checkout. Arguments name the toolchains to try; by default, all.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, samplesOf, shows, withChangedCell, writeFiles } from "./samples";
import { type Toolchain, TOOLCHAINS } from "./toolchains";

const FEATURE: string = "features/accounts.feature";

/** The command's output, if it ends with the status. */
function run(
  cwd: string,
  [command, ...args]: readonly string[],
  status: number = 0,
  nodeOptions?: string,
): string {
  // What `npm run` sets would point a nested npm back at this project.
  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^npm_(?:package|lifecycle|config_local_prefix)/.test(key),
  );
  const env = { ...Object.fromEntries(inherited), FORCE_COLOR: "0", NODE_OPTIONS: nodeOptions };
  const result = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  const output = result.error ? String(result.error) : result.stdout + result.stderr;
  assert.ok(
    result.status === status,
    `${command} ${args.join(" ")} ended with ${result.status} in ${cwd}:\n${output}`,
  );
  return output;
}

function pack(folder: string): string {
  run(ROOT, ["npm", "pack", "--pack-destination", folder]);
  const tarball = join(folder, readdirSync(folder)[0]);
  const names = run(folder, ["tar", "-tzf", tarball]).trim().split("\n");
  const isWanted =
    /^package\/(?:dist\/(?:src|decorators)\/.+\.(?:js|d\.ts)|README\.md|LICENSE|package\.json)$/;
  assert.deepEqual(
    names.filter((name) => !isWanted.test(name)),
    [],
  );
  run(ROOT, ["npx", "publint", "run", tarball, "--strict"]);
  run(ROOT, ["npx", "attw", tarball]);
  return tarball;
}

function tryToolchain(folder: string, toolchain: Toolchain, tarball: string): string {
  const {
    packages,
    files,
    isFromGit,
    isPrecompiled,
    node = process.execPath,
    nodeOptions,
    args = [],
  } = toolchain;
  writeFiles(folder, { "package.json": "{}", ...files });
  run(folder, [
    "npm",
    "install",
    "--save-dev",
    isFromGit ? `git+${pathToFileURL(ROOT).href}` : tarball,
    ...packages,
  ]);
  if (isPrecompiled) run(folder, ["npx", "tsc"]);

  const cucumber = [resolve(folder, node), "node_modules/.bin/cucumber-js", ...args];
  assert.match(run(folder, cucumber, 0, nodeOptions), /1 scenario \(1 passed\)/);
  writeFiles(folder, { [FEATURE]: withChangedCell(files[FEATURE]) });
  const output = run(folder, cucumber, 1, nodeOptions);
  assert.ok(shows(output, samplesOf("README.md").outputs[0]), `The failure is not the README's:\n${output}`);
  return `Node ${run(folder, [cucumber[0], "--version"]).trim()}, Cucumber ${run(folder, [...cucumber, "--version"]).trim()}`;
}

const scratch: string = mkdtempSync(join(tmpdir(), "cucumber-rows-"));
const packed: string = pack(scratch);
console.log("ok the tarball, publint, Are the Types Wrong");
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TOOLCHAINS)) {
  assert.ok(Object.hasOwn(TOOLCHAINS, name), `Toolchains: ${Object.keys(TOOLCHAINS).join(", ")}`);
  console.log(`ok ${name}: ${tryToolchain(join(scratch, name), TOOLCHAINS[name], packed)}`);
}
// After a failure it stays, to be looked into.
rmSync(scratch, { recursive: true });

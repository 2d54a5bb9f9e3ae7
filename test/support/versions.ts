import { spawnSync } from "node:child_process";

/** Runs the code `use` while the real package gives this version. The outcome is "loaded", or the error's message. */
export function outcomeWithVersion(
  folder: string,
  name: string,
  version: string | undefined,
  use: string,
): string {
  const script = `require("${name}");
    require("${name}/package.json").version = ${JSON.stringify(version)};
    try { ${use}; console.log("loaded"); } catch (error) { console.log(error.message); }`;
  const { stdout, stderr } = spawnSync(process.execPath, ["--eval", script], {
    cwd: folder,
    encoding: "utf8",
  });
  return (stdout + stderr).trim();
}

export function refusalOf(name: string, version: string, oldest: string): string {
  return `needs ${name} ${oldest} or later, and found ${version}. Upgrade it, as with "npm install --save-dev ${name}@`;
}

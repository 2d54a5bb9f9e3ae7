import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";

/** The command's output, if it ends with the status. */
export function run(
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

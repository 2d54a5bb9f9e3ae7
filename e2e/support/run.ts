import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";

export type Variables = Readonly<Record<string, string | undefined>>;

export interface Ending {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** What `npm run` sets would point a nested npm back at this project, and Playwright refuses to run under Jest. */
const NOT_INHERITED: RegExp =
  /^(?:npm_(?:package|lifecycle|config_(?:local_)?prefix)|JEST_WORKER_ID$|NODE_ENV$)/;

/** Jest's own timeout cannot end a test that waits for a process. */
const TIMEOUT: number = 600_000;

/** The whole environment of a command that a test starts. */
export function environment(variables: Variables = {}): Variables {
  const inherited = Object.entries(process.env).filter(([key]) => !NOT_INHERITED.test(key));
  return { ...Object.fromEntries(inherited), FORCE_COLOR: "0", NODE_OPTIONS: undefined, ...variables };
}

/** Runs a command to its end, whatever its status. */
export function attempt(
  cwd: string,
  [command, ...args]: readonly string[],
  variables: Variables = {},
): Ending {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: environment(variables),
    encoding: "utf8",
    timeout: TIMEOUT,
  });
  return { status, stdout: stdout ?? "", stderr: (stderr ?? "") + (error ? String(error) : "") };
}

/** The command's output, if it ends with the status. */
export function run(
  cwd: string,
  command: readonly string[],
  status: number = 0,
  variables?: Variables,
): string {
  const ending = attempt(cwd, command, variables);
  const output = ending.stdout + ending.stderr;
  assert.ok(
    ending.status === status,
    `${command.join(" ")} ended with ${ending.status} in ${cwd}:\n${output}`,
  );
  return output;
}

// Support code, and any process that it starts, can write to the standard output behind Node's back. So a command
// that prints a report runs again in a process whose standard output is our standard error, and reports through a pipe.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { constants } from "node:os";

const VARIABLE = "CUCUMBER_ROWS_REPORTS";
const PIPE = 3;

export const IS_REPORT_PROCESS: boolean = process.env[VARIABLE] !== undefined;
Reflect.deleteProperty(process.env, VARIABLE);

export function printToParent(text: string): void {
  writeFileSync(PIPE, text);
}

/** Gives its exit status. */
export async function runReportProcess(print: (chunk: Buffer) => void): Promise<number> {
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    env: { ...process.env, [VARIABLE]: "1" },
    stdio: ["inherit", process.stderr.fd, "inherit", "pipe"],
  });
  child.stdio[PIPE]?.on("data", print);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, () => child.kill(signal));
  const [status, killer] = (await once(child, "close")) as [number | null, NodeJS.Signals];
  return status ?? 128 + constants.signals[killer];
}

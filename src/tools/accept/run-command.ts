// Runs one command to its end. What it prints goes to the standard error, so that it does not mix with the diff.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import spawn from "cross-spawn";
import { messageOf, quote } from "../../base/report/text";
import { CannotRun } from "../project/cannot-run";
import type { Command } from "../project/runner";
import { STOP_MILLISECONDS } from "./stop-time";

/** A server that the command has left running may keep its pipes open. */
const DRAIN_MILLISECONDS = 200;
/** In a group of its own, its workers can be stopped with it. */
const HAS_GROUPS: boolean = process.platform !== "win32";

/** Gives its exit status, or the signal that ended it. `onOutput` takes what a quiet command prints. */
export async function runCommand(
  { words: [program, ...args], variables, isQuiet }: Command,
  onOutput: (chunk: Buffer) => void,
  signal: AbortSignal,
): Promise<number | NodeJS.Signals> {
  signal.throwIfAborted();
  const output = isQuiet ? "pipe" : process.stderr.fd;
  const child = spawn(program, args, {
    env: { ...process.env, ...variables },
    stdio: ["ignore", output, output],
    detached: HAS_GROUPS,
  });
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", onOutput);
  const closed = new Promise((resolve) => child.on("close", resolve));
  const stop = (): void => {
    kill(child, "SIGINT");
    setTimeout(kill, STOP_MILLISECONDS, child, "SIGKILL");
  };
  signal.addEventListener("abort", stop);
  try {
    const [status, killer] = (await once(child, "exit")) as [number | null, NodeJS.Signals];
    await Promise.race([closed, delay(DRAIN_MILLISECONDS)]);
    return status ?? killer;
  } catch (error) {
    throw notStarted(program, error);
  } finally {
    signal.removeEventListener("abort", stop);
  }
}

function kill({ pid }: ChildProcess, name: NodeJS.Signals): void {
  try {
    if (pid !== undefined) process.kill(HAS_GROUPS ? -pid : pid, name);
  } catch {
    // It has just ended.
  }
}

function notStarted(program: string, error: unknown): CannotRun {
  const start = `Could not start ${quote(program)}`;
  if ((error as NodeJS.ErrnoException).code !== "ENOENT")
    return new CannotRun(`${start}: ${messageOf(error)}.`);
  const remedy = /[\s=]/.test(program)
    ? "No shell reads the command. Leave out the quotes around it, or put it in a script and give -- npm test."
    : "For a package's command, put npx before it.";
  return new CannotRun(`${start}: there is no such program. ${remedy}`);
}

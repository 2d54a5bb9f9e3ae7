#!/usr/bin/env node
// The command's process: its output, its exit status and its signals.
import { CommanderError } from "commander";
import { STOP_MILLISECONDS } from "../accept/stop-time";
import { failedTo } from "../project/cannot-run";
import { readArguments, type Request } from "./arguments";
import { IS_REPORT_PROCESS, printToParent, runReportProcess } from "./report-process";

const STATUS = { ok: 0, problems: 1, cannotRun: 2, interrupted: 130 } as const;

const write: typeof process.stdout.write = process.stdout.write.bind(process.stdout);
const interruption: AbortController = new AbortController();
let isEnding: boolean = false;

function print(text: string | Buffer): void {
  write(text);
}

/** Gives the exit status. Each command loads only what it needs. */
async function run(request: Request): Promise<number> {
  const { selection } = request;
  if (request.name === "lsp") {
    (await import("../server/command.js")).serve(selection);
    process.off("exit", refuseEarlyExit);
    return new Promise(() => undefined);
  }
  if (request.name === "accept") {
    // What a configuration logs must not end up in the diff.
    process.stdout.write = process.stderr.write.bind(process.stderr);
    // A file is written in one synchronous step, so a handler never meets one half done.
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, interrupt);
    const { accept } = await import("../accept/command.js");
    return statusOf(await accept(selection, request, print, interruption.signal));
  }
  if (!IS_REPORT_PROCESS) return runReportProcess(print);
  return statusOf(
    request.name === "lint"
      ? await (await import("../lint/command.js")).lint(selection, request, printToParent)
      : await (await import("../columns/command.js")).columns(selection, request, printToParent),
  );
}

function statusOf(isOk: boolean): number {
  return isOk ? STATUS.ok : STATUS.problems;
}

/** `accept` ends as soon as its test command has. A project's own code that is still loading is not waited for. */
function interrupt(): void {
  interruption.abort();
  setTimeout(end, STOP_MILLISECONDS + 1000, STATUS.interrupted);
}

/** Support code may have left a server or a timer, which would keep the process alive. */
function end(status: number): void {
  if (isEnding) return;
  isEnding = true;
  write("", () => process.stderr.write("", () => process.exit(status)));
}

function fail(error: unknown): void {
  if (interruption.signal.aborted) {
    end(STATUS.interrupted);
    return;
  }
  if (error instanceof CommanderError) {
    end(error.exitCode === 0 ? STATUS.ok : STATUS.cannotRun);
    return;
  }
  if (!isEnding) console.error(failedTo("go on", error).message);
  end(STATUS.cannotRun);
}

function refuseEarlyExit(): void {
  if (isEnding) return;
  console.error("The support code ended the process, or waits for something that never comes.");
  process.exitCode = STATUS.cannotRun;
}

// A reader such as `head` may stop early.
process.stdout.on("error", () => undefined);
process.on("uncaughtException", fail);
process.on("exit", refuseEarlyExit);

Promise.resolve()
  .then(() => run(readArguments(process.argv.slice(2))))
  .then(end, fail);

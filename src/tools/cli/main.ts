#!/usr/bin/env node
// The command's process: its output, its exit status and its signals.
import { CommanderError } from "commander";
import { failedTo } from "../project/cannot-run";
import { readArguments, type Request } from "./arguments";

const STATUS = { ok: 0, problems: 1, cannotRun: 2, interrupted: 130 } as const;

const write: typeof process.stdout.write = process.stdout.write.bind(process.stdout);
const interruption: AbortController = new AbortController();
let isEnding: boolean = false;

function print(text: string): void {
  write(text);
}

/** Each command loads only what it needs. */
async function run(request: Request): Promise<boolean> {
  const { selection } = request;
  if (request.name === "lsp") {
    (await import("../server/command.js")).serve(selection);
    process.off("exit", refuseEarlyExit);
    return new Promise(() => undefined);
  }
  // What support code logs must not end up in a report that a program reads.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  switch (request.name) {
    case "lint":
      return (await import("../lint/command.js")).lint(selection, request.format, print);
    case "columns":
      return (await import("../columns/command.js")).columns(selection, request, print);
    case "accept":
      // A file is written in one synchronous step, so a handler never meets one half done.
      for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, interrupt);
      return (await import("../accept/command.js")).accept(
        selection,
        request.yes ?? false,
        print,
        interruption.signal,
      );
  }
}

function interrupt(): void {
  interruption.abort();
  end(STATUS.interrupted);
}

/** Support code may have left a server or a timer, which would keep the process alive. */
function end(status: number): void {
  if (isEnding) return;
  isEnding = true;
  write("", () => process.stderr.write("", () => process.exit(status)));
}

function fail(error: unknown): void {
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
  .then((isOk) => {
    end(isOk ? STATUS.ok : STATUS.problems);
  }, fail);

import { fork } from "node:child_process";
import { join } from "node:path";
import { count, formatNumber } from "../../base/report/text";
import { CannotRun } from "../project/cannot-run";
import type { RunMessage, RunRequest, ScenarioResult } from "./run-messages";

/** Runs scenarios in a process of their own. Says whether Cucumber calls the run a success. */
export function runScenarios(
  request: RunRequest,
  onResult: (result: ScenarioResult) => void,
  signal: AbortSignal,
): Promise<boolean> {
  const total = request.features.reduce((sum, { lines }) => sum + lines.length, 0);
  const progress = new Progress(total);
  // In a group of its own, so that its workers can be stopped with it. What the steps print must not mix with the diff.
  const isGroup = process.platform !== "win32";
  const child = fork(join(__dirname, "runner.js"), { stdio: ["ignore", 2, 2, "ipc"], detached: isGroup });
  const stop = (): void => {
    progress.clear();
    if (child.pid !== undefined && child.exitCode === null)
      process.kill(isGroup ? -child.pid : child.pid, "SIGINT");
  };
  signal.addEventListener("abort", stop);
  return new Promise<boolean>((resolve, reject) => {
    let last: RunMessage | undefined;
    child.on("message", (message: RunMessage) => {
      if ("result" in message) {
        progress.add(message.result);
        onResult(message.result);
      } else last = message;
    });
    child.on("error", reject);
    // Its messages have all come by then.
    child.on("close", (status, killer) => {
      if (last && "hasEnded" in last) resolve(last.isSuccess);
      else
        reject(
          new CannotRun(
            last && "cannotRun" in last
              ? last.cannotRun
              : `The run ended early, with ${killer ?? `the status ${String(status)}`}. Does a step or hook end the process?`,
          ),
        );
    });
    child.send(request);
  }).finally(() => {
    signal.removeEventListener("abort", stop);
    progress.clear();
  });
}

/** A line that is written over as scenarios end, on a terminal only. */
class Progress {
  private done: number = 0;
  private failed: number = 0;

  constructor(private readonly total: number) {
    this.show(`Running ${count(total, "scenario")}…`);
  }

  add({ failure }: ScenarioResult): void {
    this.done++;
    if (failure) this.failed++;
    this.show(
      `Ran ${formatNumber(this.done)} of ${count(this.total, "scenario")}, ${formatNumber(this.failed)} failing…`,
    );
  }

  clear(): void {
    this.show("");
  }

  private show(text: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  }
}

// One run of the test command, and whether its results can be trusted.
import { relative } from "node:path";
import { printable } from "../../base/report/text";
import type { ScenarioResult } from "../../runners/common/results";
import { CannotRun } from "../project/cannot-run";
import type { Command } from "../project/runner";
import { QuietOutput } from "./quiet-output";
import { ResultFolder } from "./result-folder";
import { runCommand } from "./run-command";

/** How `accept` runs the scenarios. */
export interface Tests {
  /** `folder` is this round's own, and is removed after it. */
  commands(folder: string): Promise<readonly Command[]>;
  /** Throws a better reason than the command's output for why no scenario began, if there is one. */
  diagnose?(): Promise<unknown>;
  /** Throws if these are not the scenarios that were asked for. */
  check?(results: readonly ScenarioResult[]): void;
}

export interface RoundResult {
  readonly results: readonly ScenarioResult[];
  /** Whether the command ended with the status 0. */
  readonly isSuccess: boolean;
}

/** What a shell or npm ends with, when what it ran was ended by SIGHUP, SIGINT, SIGKILL or SIGTERM. */
const KILLED: readonly number[] = [129, 130, 137, 143];

const HOW_TO_RECORD = `The steps must import their runner's entry: cucumber-rows/cucumber, /tsflow or /cypress, or withRows of /playwright. The command must also pass on its environment, as a container does not.`;

/** Throws unless the command ran some scenarios, and each to its end. */
export async function runRound(tests: Tests, signal: AbortSignal): Promise<RoundResult> {
  const folder = new ResultFolder();
  try {
    const commands = await tests.commands(folder.path);
    const quiet = commands.some(({ isQuiet }) => isQuiet) ? new QuietOutput(folder) : undefined;
    const { name, ending } = await runInTurn(commands, folder, quiet, signal).finally(() => quiet?.end());
    signal.throwIfAborted();
    const { results, unfinished } = folder.read();
    const how = `${printable(name)} ended with ${typeof ending === "number" ? `the status ${ending}` : ending}`;
    // Cypress ends with its number of failures.
    const failures = results.filter(({ outcome }) => outcome === "failed").length;
    if (typeof ending !== "number" || (KILLED.includes(ending) && ending !== failures)) {
      quiet?.flush();
      throw new CannotRun(`The run was interrupted: ${how}.`);
    }
    const refusal = results.find((result) => result.refusal)?.refusal;
    if (refusal) throw new CannotRun(refusal);
    if (unfinished.length > 0) {
      const [{ path, line }] = unfinished;
      throw new CannotRun(
        `The run ended early: ${how} during the scenario at ${printable(relative(".", path))}:${line}. Does a step or hook end the process?`,
      );
    }
    if (results.length > 0) {
      tests.check?.(results);
      return { results, isSuccess: ending === 0 };
    }
    if (quiet && ending !== 0) await tests.diagnose?.();
    quiet?.flush();
    const cause = ending === 0 ? "It may have chosen none." : "Its output above may say why.";
    throw new CannotRun(
      `No scenario was recorded: ${how}. ${cause}${quiet ? "" : `\nIf it did run scenarios, they went unseen. ${HOW_TO_RECORD}`}`,
    );
  } finally {
    folder.remove();
  }
}

async function runInTurn(
  [command, ...later]: readonly Command[],
  folder: ResultFolder,
  quiet: QuietOutput | undefined,
  signal: AbortSignal,
): Promise<{ name: string; ending: number | NodeJS.Signals }> {
  const variables = { ...command.variables, ...folder.variables };
  const ending = await runCommand({ ...command, variables }, (chunk) => quiet?.print(chunk), signal);
  return ending === 0 && later.length > 0
    ? runInTurn(later, folder, quiet, signal)
    : { name: command.name, ending };
}

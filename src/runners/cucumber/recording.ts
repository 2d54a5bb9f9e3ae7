// Tells `accept` of each scenario, from what Cucumber gives to hooks.
import { resolve } from "node:path";
import type { ITestCaseHookParameter } from "@cucumber/cucumber";
import { messageOf } from "../../base/report/text";
import type { Attempt } from "../common/attempt";
import type { ScenarioPlace } from "../common/results";
import { record } from "../disk/result-file";
import { lineOfPickle } from "../gherkin/document";

export function recordBeginning(hook: ITestCaseHookParameter, cwd: string): void {
  record(placeOf(hook, cwd));
}

/** This is the last After hook, so it is told the worst result of all steps and other hooks. */
export function endRecordedScenario(attempt: Attempt, hook: ITestCaseHookParameter, cwd: string): void {
  const place = placeOf(hook, cwd);
  const { exception, message } = hook.result ?? {};
  const status = (hook.result?.status ?? "PASSED").toLowerCase();
  try {
    attempt.pending.end(status === "passed");
  } catch (error) {
    record(attempt.resultOf(place, "failed", messageOf(error)));
    throw error;
  }
  if (status === "passed" || status === "skipped" || status === "pending" || status === "failed")
    record(attempt.resultOf(place, status, exception?.message ?? message));
  else record({ ...attempt.resultOf(place, "failed"), reason: `A step is ${status}.` });
}

function placeOf({ gherkinDocument, pickle }: ITestCaseHookParameter, cwd: string): ScenarioPlace {
  return {
    path: resolve(cwd, pickle.uri),
    line: lineOfPickle(gherkinDocument, pickle.astNodeIds) as number,
    language: pickle.language,
    project: capability(),
  };
}

/** WebdriverIO names each worker for the index of its capability, and its own: `0-3`. */
function capability(): string | undefined {
  const index = parseInt(process.env.WDIO_WORKER_ID ?? "");
  return Number.isNaN(index) ? undefined : `capability ${index + 1}`;
}

// How a test ended, in the terms of `accept`.
import { stripVTControlCharacters } from "node:util";
import type { TestInfo } from "@playwright/test";
import type { Attempt } from "../common/attempt";
import type { ScenarioPlace, ScenarioResult } from "../common/results";

/** Of a scenario's attempts under one name, the last counts. So only retries may share a name. */
export function projectOf({ project, config, repeatEachIndex }: TestInfo): string | undefined {
  const namesakes = config.projects.filter(({ name }) => name === project.name);
  const parts = [
    project.name,
    namesakes.length > 1 ? `project ${config.projects.indexOf(project) + 1}` : "",
    repeatEachIndex > 0 ? `repeat ${repeatEachIndex}` : "",
  ];
  return parts.filter(Boolean).join(", ") || undefined;
}

/** `lateFailure` is the message of an error that Playwright has yet to hear of. */
export function resultOf(
  attempt: Attempt,
  place: ScenarioPlace,
  testInfo: TestInfo,
  lateFailure: string | undefined,
): ScenarioResult {
  const status = lateFailure !== undefined && testInfo.status === "passed" ? "failed" : testInfo.status;
  // Another test's failure has stopped this one, so its errors say nothing of its tables.
  if (status === "interrupted") return attempt.resultOf(place, "skipped");
  if (status === testInfo.expectedStatus)
    return attempt.resultOf(place, status === "passed" ? "passed" : "skipped");
  const { message, value } = testInfo.errors.at(0) ?? {};
  const said = stripVTControlCharacters(message ?? value ?? lateFailure ?? "")
    .replace(/^\w*Error: /, "")
    // Only the first line is shown, and a matcher's says no more than that it failed. So its first remark follows, or else its next line.
    .replace(/^(expect\(.*\) failed)\n+(?:[^]*?\n(?=.*\.feature:\d))?/, "$1: ");
  const result = attempt.resultOf(place, "failed", said);
  if (testInfo.expectedStatus !== "failed") return result;
  const reason = `It is marked to fail, but ${status === "passed" ? "it passed" : "its time ran out"}.`;
  return { ...result, reason, mismatch: undefined };
}

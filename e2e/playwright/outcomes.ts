import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import type { JSONReport, JSONReportSuite, JSONReportTestResult } from "@playwright/test/reporter";

/** How one attempt at a test went. */
export interface Outcome {
  readonly status: string | undefined;
  readonly worker: number;
  readonly output: string;
  readonly errors: readonly string[];
}

/** The attempts at each test, by its title. */
export type Outcomes = Readonly<Record<string, readonly Outcome[]>>;

/** Reads what Playwright's JSON reporter wrote. */
export function outcomesOf(path: string): Outcomes {
  const { suites, errors } = JSON.parse(readFileSync(path, "utf8")) as JSONReport;
  assert.deepEqual(errors, []);
  return Object.fromEntries(suites.flatMap(testsIn));
}

function testsIn({ specs, suites = [] }: JSONReportSuite): [string, Outcome[]][] {
  return [
    ...specs.map(({ title, tests }): [string, Outcome[]] => [title, tests[0].results.map(outcomeOf)]),
    ...suites.flatMap(testsIn),
  ];
}

function outcomeOf({ status, parallelIndex, stdout, stderr, errors }: JSONReportTestResult): Outcome {
  return {
    status,
    worker: parallelIndex,
    output: [...stdout, ...stderr].map((chunk) => ("text" in chunk ? chunk.text : "")).join(""),
    errors: errors.map(({ message }) => stripVTControlCharacters(message)),
  };
}

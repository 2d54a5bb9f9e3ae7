// What one configuration has loaded, in a form that can leave its thread.
import { relative } from "node:path";
import { inspect, types } from "node:util";
import { printable } from "../../../base/report/text";
import { globalExpressions, globalOptions } from "../../../rows/planning/configure";
import { CannotRun } from "../cannot-run";
import type { BddDefinition } from "./bdd-internals";

export interface StepList {
  readonly steps: readonly { readonly key: string; readonly regexp: RegExp }[];
  /** What `configure()` has said, to be compared. */
  readonly configured: string;
}

/** What a thread is started with. */
export interface ListRequest {
  readonly configFile: string | undefined;
  /** Which of the file's configurations to list. */
  readonly outputDir: string;
}

export function stepListOf(definitions: readonly BddDefinition[]): StepList {
  return {
    steps: definitions.map((one) => ({ key: keyOf(one), regexp: regexpOf(one) })),
    configured: inspect([globalOptions(), globalExpressions()], { depth: 3, sorted: true }),
  };
}

/** playwright-bdd takes any value for a pattern, and then matches no step with it. */
function regexpOf(definition: BddDefinition): RegExp {
  const { pattern, uri, line } = definition;
  if (typeof pattern === "string" || types.isRegExp(pattern)) return definition.expression.regexp;
  throw new CannotRun(
    printable(
      `${relative(".", uri)}:${line} The step's pattern is ${inspect(pattern)}. Give it one string or one regular expression.`,
    ),
  );
}

/** It is the same in each thread. */
export function keyOf({ uri, line, keyword, pattern, tagsExpression }: BddDefinition): string {
  return JSON.stringify([uri, line, keyword, String(pattern), tagsExpression?.toString()]);
}

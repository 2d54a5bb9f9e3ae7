// What one configuration has loaded, in a form that can leave its thread.
import { inspect } from "node:util";
import { globalExpressions, globalOptions } from "../../../rows/planning/configure";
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
    steps: definitions.map((one) => ({ key: keyOf(one), regexp: one.expression.regexp })),
    configured: inspect([globalOptions(), globalExpressions()], { depth: 3, sorted: true }),
  };
}

/** It is the same in each thread. */
export function keyOf({ uri, line, keyword, pattern, tagsExpression }: BddDefinition): string {
  return JSON.stringify([uri, line, keyword, String(pattern), tagsExpression?.toString()]);
}

/* eslint-disable @typescript-eslint/no-require-imports -- many suites never need these, so they load on first use */
import type * as CucumberExpressions from "@cucumber/cucumber-expressions";
import type * as DiffSequences from "@jest/diff-sequences";
import type * as ClassTransformer from "class-transformer";
import type * as DecimalJs from "decimal.js";
import type * as Levenshtein from "fastest-levenshtein";
import type * as Luxon from "luxon";

function once<T>(load: () => T): () => T {
  let loaded: T | undefined;
  return (): T => (loaded ??= load());
}

export const luxon: () => typeof Luxon = once(() => require("luxon") as typeof Luxon);
export const decimalJs: () => typeof DecimalJs = once(() => require("decimal.js") as typeof DecimalJs);
export const classTransformer: () => typeof ClassTransformer = once(
  () => require("class-transformer") as typeof ClassTransformer,
);
export const cucumberExpressions: () => typeof CucumberExpressions = once(
  () => require("@cucumber/cucumber-expressions") as typeof CucumberExpressions,
);
export const diffSequences: () => typeof DiffSequences = once(
  () => require("@jest/diff-sequences") as typeof DiffSequences,
);
export const levenshtein: () => typeof Levenshtein = once(
  () => require("fastest-levenshtein") as typeof Levenshtein,
);
/** The build turns this ES module into a CommonJS file of our own. */
export const stringWidth: () => (text: string) => number = once(
  () => (require("string-width") as { default: (text: string) => number }).default,
);

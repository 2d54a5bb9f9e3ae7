/* eslint-disable @typescript-eslint/no-require-imports -- outside Cypress it must stay unloaded */
// The preprocessor's public hooks.
import { messageOf } from "../../base/report/text";
import type { Step } from "../gherkin/table-places";

interface Hooks {
  BeforeStep(options: { order: number }, hook: (step: Step) => void): void;
  AfterStep(options: { order: number }, hook: () => void): void;
  After(options: { name: string; order: number }, hook: () => void): void;
}

export function bundledManifest(): unknown {
  // The package does not export this file, so the build gives the way to it. Bundlers forgive its absence only in a `try`.
  try {
    return require("@badeball/cypress-cucumber-preprocessor/package.json");
  } catch {
    return undefined;
  }
}

/** Says whether they could be added. The preprocessor takes none while the support file loads. */
export function addHooks(add: (hooks: Hooks) => void): boolean {
  try {
    add(require("@badeball/cypress-cucumber-preprocessor") as Hooks);
    return true;
  } catch (error) {
    if (messageOf(error).includes("global registry")) return false;
    throw error;
  }
}

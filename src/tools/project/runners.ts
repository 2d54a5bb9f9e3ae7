// Tells which runner a project has.
import { readdirSync } from "node:fs";
import { basename, resolve } from "node:path";
import { listOf } from "../../base/report/text";
import { CannotRun } from "./cannot-run";
import { CUCUMBER_JS } from "./cucumber/runner";
import { CYPRESS } from "./cypress/runner";
import type { Gherkin } from "./feature";
import { declaredPackages, manifestPathOf, requireFrom } from "./packages";
import { PLAYWRIGHT_BDD } from "./playwright/runner";
import type { Runner } from "./runner";
import type { Selection } from "./selection";
import { WEBDRIVERIO } from "./webdriverio/runner";

const RUNNERS: readonly Runner[] = [CUCUMBER_JS, WEBDRIVERIO, PLAYWRIGHT_BDD, CYPRESS];

const SUPPORTED =
  "cucumber-js, WebdriverIO, playwright-bdd and Cypress with @badeball/cypress-cucumber-preprocessor";

/** These run features too. Some bring a Cucumber with them, which knows none of their steps. */
const UNSUPPORTED: readonly string[] = [
  "jest-cucumber",
  "@amiceli/vitest-cucumber",
  "quickpickle",
  "vitest-cucumber-plugin",
  "codeceptjs",
  "cypress-cucumber-preprocessor",
  "gherkin-testcafe",
  "@cucumber/node",
  "cucumber",
  "yadda",
];

export function hasRunnerConfiguration(folder: string): boolean {
  return RUNNERS.some((runner) => configurationsOf(runner, folder).length > 0);
}

/** The names of a runner's configuration files in a folder. */
function configurationsOf({ configName }: Runner, folder: string = process.cwd()): string[] {
  try {
    return readdirSync(folder).filter((name) => configName.test(name));
  } catch {
    return [];
  }
}

export function runnerFor(selection: Selection): Runner {
  const [found, ...others] = candidatesFor(selection);
  if (others.length === 0 || found === CUCUMBER_JS) return found;
  throw new CannotRun(
    `This project has configurations for both ${found.name} and ${others[0].name}. Choose one, as with --runner ${found.name}.`,
  );
}

/** That of any runner which the project has. No configuration is loaded. */
export function gherkinFor(selection: Selection): Gherkin {
  return requireFrom(candidatesFor(selection)[0].package)("@cucumber/gherkin") as Gherkin;
}

/** There is at least one, and the first is installed. */
function candidatesFor(selection: Selection): Runner[] {
  const named = RUNNERS.filter(({ name }) => name === selection.runner);
  const found = named.length > 0 ? named : configuredRunners(selection);
  const [first] = found.length > 0 ? found : [runnerWithoutConfiguration()];
  if (isInstalled(first)) return found.length > 0 ? found : [first];
  throw new CannotRun(
    `The runner here is ${first.name}, but it is not installed. Run this where you run your tests, or: npm install --save-dev ${first.package}`,
  );
}

function isInstalled(runner: Runner): boolean {
  return manifestPathOf(runner.package) !== undefined;
}

function configuredRunners({ config, flags }: Selection): Runner[] {
  const found = RUNNERS.filter((runner) => {
    const files = config === undefined ? configurationsOf(runner) : [config];
    const isOurs = (file: string): boolean =>
      runner.configName.test(basename(file)) && (runner.runsFeatures?.(resolve(file)) ?? true);
    return (runner === CUCUMBER_JS || isInstalled(runner)) && files.some(isOurs);
  });
  // With these flags, Cucumber is configured on the command line.
  const namesSupportCode = flags.require ?? flags.import ?? flags.profile;
  if (namesSupportCode && isInstalled(CUCUMBER_JS)) return [CUCUMBER_JS];
  return found;
}

/** Only cucumber-js runs without a configuration. */
function runnerWithoutConfiguration(): Runner {
  const declared = declaredPackages();
  if (declared.includes(CUCUMBER_JS.package)) return CUCUMBER_JS;
  const supported = RUNNERS.find((runner) => declared.includes(runner.package));
  if (supported) return supported;
  const others = UNSUPPORTED.filter((name) => declared.includes(name));
  if (others.length > 0) {
    throw new CannotRun(
      `This project runs its features with ${listOf(others)}, which the command does not support. It supports ${SUPPORTED}. Row classes and mappers work under any runner.`,
    );
  }
  if (isInstalled(CUCUMBER_JS)) return CUCUMBER_JS;
  throw new CannotRun(
    `No supported runner was found here. The command supports ${SUPPORTED}. Run it in the folder where you run your tests. If the configuration is elsewhere, name it with --config.`,
  );
}

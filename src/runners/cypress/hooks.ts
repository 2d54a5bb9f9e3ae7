// Ties a spec's run to Mocha's hooks and the preprocessor's. This file runs once in each bundle that imports the entry.
import { shared } from "../../../decorators/copies";
import { setOrigin } from "../../tables/origin";
import { originOf } from "../common/attempt";
import { aroundDeclaredSteps } from "../common/declaring";
import { onFailedCommand, stopRetriesOfWrongTables } from "./driver";
import { IS_IN_SPEC, spec } from "./globals";
import { addHooks, bundledManifest } from "./preprocessor";
import { refuseOldPreprocessor } from "./requirement";
import { SpecRun } from "./spec-run";
import { onTestState } from "./test-state";

/** Hooks before a step run from the lowest order, and those after it from the highest. */
const LOWEST: number = Number.MIN_SAFE_INTEGER;
const HIGHEST: number = Number.MAX_SAFE_INTEGER;

function addStepHooks(run: SpecRun): boolean {
  return addHooks(({ AfterStep, BeforeStep }) => {
    BeforeStep({ order: LOWEST }, (step) => {
      run.beginStep(step);
    });
    AfterStep({ order: HIGHEST }, () => {
      run.passStep();
    });
  });
}

/** What the bundles of one spec share. */
interface Following {
  readonly run: SpecRun;
  hasStepHooks: boolean;
}

function followSpec(): Following {
  const run = new SpecRun();
  const following = { run, hasStepHooks: false };
  const hooked = new WeakSet();
  spec.before(() => {
    run.begin();
  });
  spec.beforeEach(() => {
    run.beginTest();
  });
  spec.afterEach(function () {
    run.endTest(this.currentTest);
  });
  onFailedCommand((error) => {
    run.failStep(error);
  });
  onTestState((state) => {
    run.beginScenario(state);
    // Only the support file has imported the entry, and it could add none.
    if (!following.hasStepHooks && !hooked.has(state.gherkinDocument)) addStepHooks(run);
    hooked.add(state.gherkinDocument);
  });
  setOrigin({ ...originOf(() => run.attempt), listener: () => run.listener });
  stopRetriesOfWrongTables();
  return following;
}

function followBundle(): SpecRun {
  refuseOldPreprocessor(bundledManifest);
  const following = shared("cypress spec", followSpec);
  const { run } = following;
  if (addStepHooks(run)) following.hasStepHooks = true;
  // A failure in afterEach would cost the spec its remaining tests, so it is better found here.
  addHooks(({ After }) => {
    After({ name: "cucumber-rows", order: LOWEST }, () => {
      run.attempt?.pending.end(true);
    });
  });
  aroundDeclaredSteps((declarations, args, call) => {
    run.declare(declarations, args.at(-1));
    const noteSkip = (result: unknown): void => {
      if (result === "skipped" || result === "pending") run.skipStep();
    };
    const result = call();
    if (spec.Cypress.isCy(result)) return result.then(noteSkip);
    noteSkip(result);
    return result;
  });
  return run;
}

export const specRun: SpecRun | undefined = IS_IN_SPEC ? followBundle() : undefined;

// Follows each scenario from its start to its end. Cucumber lists all Before and After hooks in each failure, so only a run for `accept` has any.
import type { ITestCaseHookParameter, ITestStepHookParameter } from "@cucumber/cucumber";
import { globalOptions } from "../../rows/planning/configure";
import { type Origin, setOrigin } from "../../tables/origin";
import { Attempt, originOf } from "../common/attempt";
import { declarationsToEnforce } from "../common/declarations";
import { hookSources } from "../common/hook-sources";
import { featureFilesIn } from "../disk/feature-text";
import { IS_RECORDING } from "../disk/result-file";
import type { FeatureFiles } from "../gherkin/feature-files";
import type { Step } from "../gherkin/table-places";
import { type Ending, observe } from "./invoking";
import { endRecordedScenario, recordBeginning } from "./recording";
import { findScenario, type Invocation, latestInvocation, type Scenario, startInvocation } from "./running";
import { extendSupportCode, type Library, refuseRunWithoutHooks } from "./support-code";
import { refuseOldCucumber } from "./version";

const listeners: ((world: object) => void)[] = [];
const errorListeners: ((error: unknown) => void)[] = [];

/** Has `listener` called just before each step and hook. */
export function beforeEachInvocation(listener: (world: object) => void): void {
  listeners.push(listener);
}

/** Has `listener` called when a step fails, before any hook runs. */
export function afterFailedStep(listener: (error: unknown) => void): void {
  errorListeners.push(listener);
}

/** Whatever comes first in a scenario is a hook, if only our own. `[now]` reaches back to here. */
function scenarioOf(world: object, args: readonly unknown[], files: FeatureFiles): Scenario {
  const previous = latestInvocation()?.scenario;
  if (previous?.world === world) return previous;
  // An undefined step or a failed hook can end a scenario unseen.
  previous?.pending.end(false);
  const language = (args[0] as ITestCaseHookParameter).gherkinDocument.feature?.language;
  const attempt = new Attempt({ files, language: () => language, isRecorded: IS_RECORDING });
  return Object.assign(attempt, { world });
}

function beginStep(step: Step): void {
  (findScenario() as Scenario).beginStep(step);
}

function endStep({ result }: Partial<ITestStepHookParameter>): void {
  const scenario = findScenario() as Scenario;
  const status: string | undefined = result?.status;
  // A step that has timed out, or whose parameter could not be read, has thrown nothing that was seen.
  if (status === "FAILED") scenario.failStep(undefined);
  scenario.endStep(status === "PASSED");
}

function adapt(library: Library, cwd: string): void {
  const files = featureFilesIn(cwd);
  const configured = globalOptions();
  const { beforeTestStepHookDefinitions: beforeStep, afterTestStepHookDefinitions: afterStep } = library;
  const { beforeTestCaseHookDefinitions: before, afterTestCaseHookDefinitions: after } = library;
  hookSources.set("cucumber", () => [
    ...library.beforeTestRunHookDefinitions.map((hook) => ({ code: String(hook.unwrappedCode) })),
    ...before.map((hook) => ({
      code: String(hook.unwrappedCode),
      tags: hook.tagExpression,
    })),
  ]);
  // Ours were registered last, but belong around the user's. After hooks of either kind run in reverse.
  const lists: unknown[][] = [beforeStep, afterStep, ...(IS_RECORDING ? [before, after] : [])];
  for (const hooks of lists) hooks.unshift(...hooks.splice(-1));

  function start(world: object, args: readonly unknown[]): Invocation {
    const invocation = startInvocation(scenarioOf(world, args, files), args);
    for (const listener of listeners) listener(world);
    return invocation;
  }
  for (const hook of [...before, ...beforeStep]) observe(hook, { start });
  for (const definition of library.stepDefinitions) {
    const declarations = declarationsToEnforce(definition);
    observe(definition, {
      start(world: object, args: readonly unknown[]): Invocation {
        const invocation = start(world, args);
        invocation.scenario.declare(declarations, configured);
        return invocation;
      },
      finish({ scenario }: Invocation, ending: Ending): void {
        if ("error" in ending) {
          for (const listener of errorListeners) listener(ending.error);
          scenario.failStep(ending.error);
        } else if (ending.result !== "pending" && ending.result !== "skipped") scenario.enforceDeclarations();
      },
    });
  }
  for (const hook of [...afterStep, ...after]) {
    observe(hook, {
      start,
      finish({ scenario, args }: Invocation, ending: Ending): void {
        const { pickle, pickleStep, result } = args[0] as ITestCaseHookParameter &
          Partial<ITestStepHookParameter>;
        // There is no result after a failed BeforeStep, nor in a scenario without steps.
        const isGreen = result ? (result.status as string) === "PASSED" : !pickleStep;
        const lastHook = after.find((other) => other.appliesToTestCase(pickle)) ?? afterStep[0];
        const hasMoreSteps = isGreen && pickleStep && pickleStep.id !== pickle.steps.at(-1)?.id;
        if (hook === lastHook && !hasMoreSteps) scenario.pending.end(isGreen && "result" in ending);
      },
    });
  }
}

refuseOldCucumber();

extendSupportCode({
  register({ After, AfterStep, Before, BeforeStep }, cwd): void {
    BeforeStep(beginStep);
    AfterStep(endStep);
    if (!IS_RECORDING) return;
    Before((hook) => {
      recordBeginning(hook, cwd);
    });
    After((hook) => {
      endRecordedScenario(findScenario() as Scenario, hook, cwd);
    });
  },
  adapt,
});

const origin: Origin = originOf(findScenario);

setOrigin({
  ...origin,
  flaws(rows) {
    refuseRunWithoutHooks();
    return origin.flaws(rows);
  },
  // Cucumber gives timers no turn between one step or hook and the next.
  watch: (check) => findScenario()?.pending.watch(check, () => latestInvocation()?.state === "running"),
});

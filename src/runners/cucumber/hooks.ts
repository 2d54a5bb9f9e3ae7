// Follows each scenario from its start to its end. Cucumber lists all Before and After hooks in each failure, so there are none here.
import type { ITestCaseHookParameter, ITestStepHookParameter } from "@cucumber/cucumber";
import { RowContext } from "../../base/context/row-context";
import { FeatureFiles } from "../gherkin/feature-files";
import { locateTable, type Step, watchTable } from "../gherkin/table-places";
import { setOrigin } from "../../tables/origin";
import { PendingChecks } from "../common/pending-checks";
import { enforceDeclarations, listenerOfStep } from "./declared-steps";
import { type Ending, observe } from "./invoking";
import { findScenario, type Invocation, latestInvocation, type Scenario, startInvocation } from "./running";
import { extendSupportCode, type Library, refuseRunWithoutHooks } from "./support-code";
import { refuseOldCucumber } from "./version";

const listeners: ((world: object) => void)[] = [];
const errorListeners: ((error: unknown) => void)[] = [];
let unwatch: (() => void) | undefined;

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
  return { world, language, files, context: new RowContext(), pending: new PendingChecks(), steps: [] };
}

function startStep(step: Step): void {
  const scenario = findScenario() as Scenario;
  scenario.steps.push(step);
  scenario.step = step;
  unwatch = watchTable(step);
}

function endStep(): void {
  unwatch?.();
  (findScenario() as Scenario).step = undefined;
}

function adapt(library: Library, cwd: string): void {
  const files = new FeatureFiles(cwd);
  const { beforeTestStepHookDefinitions: beforeStep, afterTestStepHookDefinitions: afterStep } = library;
  const after = library.afterTestCaseHookDefinitions;
  // Ours were registered last, but belong around the user's. After hooks of either kind run in reverse.
  for (const hooks of [beforeStep, afterStep]) hooks.unshift(...hooks.splice(-1));

  function start(world: object, args: readonly unknown[]): Invocation {
    const invocation = startInvocation(scenarioOf(world, args, files), args);
    for (const listener of listeners) listener(world);
    return invocation;
  }
  for (const hook of [...library.beforeTestCaseHookDefinitions, ...beforeStep]) observe(hook, { start });
  for (const definition of library.stepDefinitions) {
    const declared = enforceDeclarations(definition);
    observe(definition, {
      start(world: object, args: readonly unknown[]): Invocation {
        declared.start();
        return start(world, args);
      },
      finish(_: Invocation, ending: Ending): void {
        if ("error" in ending) for (const listener of errorListeners) listener(ending.error);
        else if (ending.result !== "pending" && ending.result !== "skipped") declared.pass();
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
  register({ AfterStep, BeforeStep }): void {
    BeforeStep(startStep);
    AfterStep(endStep);
  },
  adapt,
});

setOrigin({
  language: () => findScenario()?.language,
  locate: (rows) => locateTable(rows, findScenario()?.steps ?? []),
  flaws(rows) {
    refuseRunWithoutHooks();
    const scenario = findScenario();
    return scenario?.files.sourceProblemsOf(rows, scenario.steps) ?? [];
  },
  listener: listenerOfStep,
  watch(check) {
    const scenario = findScenario();
    // Cucumber gives timers no turn between one step or hook and the next.
    return scenario?.pending.watch(check, () => latestInvocation()?.state === "running");
  },
});

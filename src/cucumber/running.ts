import { AfterStep, Before, BeforeStep, world } from "@cucumber/cucumber";
import { RowContext } from "../context/row-context";
import { RowDefinitionError } from "../report/errors";
import { setOrigin } from "../table/origin";
import { locateTable, type Step, watchTable } from "./positions";

/** One attempt at a scenario. Cucumber makes a new World for each, so that is what it hangs on. */
export interface Scenario {
  readonly context: RowContext;
  /** The steps that have started so far. */
  readonly steps: Step[];
}

const SCENARIO: unique symbol = Symbol("cucumber-rows scenario");
const ofSealedWorlds: WeakMap<object, Scenario> = new WeakMap();

let running: { readonly step: Step; readonly scenario: Scenario; readonly unwatch: () => void } | undefined;

function scenarioOf(owner: object): Scenario {
  const { [SCENARIO]: known, attach } = owner as { [SCENARIO]?: Scenario; attach?: object };
  // A sealed World takes no property, but its `attach` is just as much its own.
  const existing = known ?? (attach && ofSealedWorlds.get(attach));
  if (existing) return existing;
  const scenario: Scenario = { context: new RowContext(), steps: [] };
  if (!Reflect.defineProperty(owner, SCENARIO, { value: scenario, configurable: true }) && attach) {
    ofSealedWorlds.set(attach, scenario);
  }
  return scenario;
}

/**
 * Cucumber's `world` follows asynchronous calls, so a step that has timed out stays in its own scenario, and no
 * order of hooks matters. Code that it does not follow, such as a server from `BeforeAll`, gets the running step's.
 */
function findScenario(): Scenario | undefined {
  try {
    return scenarioOf(world);
  } catch {
    return running?.scenario;
  }
}

export function runningScenario(): Scenario {
  const scenario = findScenario();
  if (scenario) return scenario;
  throw new RowDefinitionError(
    "No scenario is running, so there is no context.",
    "Call this from a step, or from a Before or After hook. Elsewhere, use new RowMapper(Row) or new RowContext().",
  );
}

export function runningStep(): Step | undefined {
  return running?.step;
}

/** Registers with Cucumber, where it is running. Elsewhere, as in a unit test, the entry must still load. */
export function whileCucumberLoads(register: () => void): void {
  try {
    register();
  } catch (error) {
    if (!(error instanceof Error && error.message.includes("isn't running"))) throw error;
  }
}

whileCucumberLoads(() => {
  // [now] reaches back to the making of the context, which must therefore come before the user's own hooks.
  Before({ name: "cucumber-rows" }, function (this: object): void {
    scenarioOf(this);
  });
  BeforeStep(function (this: object, step: Step): void {
    const scenario = scenarioOf(this);
    scenario.steps.push(step);
    running = { step, scenario, unwatch: watchTable(step) };
  });
  AfterStep((): void => {
    running?.unwatch();
    running = undefined;
  });
});

setOrigin({
  language: () => running?.step.gherkinDocument.feature?.language,
  locate: (rows) => locateTable(rows, findScenario()?.steps ?? []),
});

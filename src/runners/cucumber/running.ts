import { AsyncLocalStorage } from "node:async_hooks";
import { claim, isOfAnotherCopy, KEEP_ONE_COPY } from "../../../decorators/copies";
import type { Step } from "../gherkin/table-places";
import { RowDefinitionError } from "../../base/report/errors";
import { missedScenarios } from "../common/missed-scenarios";
import type { Attempt } from "../common/attempt";
import { refuseRunWithoutHooks } from "./support-code";

/** An attempt under Cucumber, which makes a new World for each. */
export interface Scenario extends Attempt {
  readonly world: object;
}

/** One call that Cucumber makes to a step or hook. */
export interface Invocation {
  readonly scenario: Scenario;
  readonly args: readonly unknown[];
  /** It is abandoned if Cucumber went on without it, as after a timeout. */
  state: "running" | "finished" | "abandoned";
}

/** The invocation that started the present code, through however many asynchronous calls. */
export const invocations: AsyncLocalStorage<Invocation> = new AsyncLocalStorage();

let latest: Invocation | undefined;

export function latestInvocation(): Invocation | undefined {
  return latest;
}

export function startInvocation(scenario: Scenario, args: readonly unknown[]): Invocation {
  if (latest?.state === "running") latest.state = "abandoned";
  return (latest = { scenario, args, state: "running" });
}

/**
 * What a timed-out step or hook goes on to do stays in its own scenario. All other code is in the running one,
 * also a server that an earlier scenario started.
 */
export function findScenario(): Scenario | undefined {
  const own = invocations.getStore();
  if (own?.state === "abandoned") return own.scenario;
  if (own || latest?.state === "running" || latest?.scenario.step) return latest?.scenario;
  return undefined;
}

export function runningScenario(): Scenario {
  const scenario = findScenario();
  if (!scenario) {
    missedScenarios.count++;
    refuseRunWithoutHooks();
    throw new RowDefinitionError(
      "No scenario is running, so there is no context.",
      "Call this from a step, or from a Before or After hook. Elsewhere, use new RowMapper(Row) or new RowContext().",
    );
  }
  if (isOfAnotherCopy(scenario.world)) {
    throw new RowDefinitionError(
      "This scenario has a context from another copy of cucumber-rows.",
      KEEP_ONE_COPY,
    );
  }
  claim(scenario.world);
  return scenario;
}

export function runningStep(): Step | undefined {
  return findScenario()?.step;
}

/** Whether this is the table or doc string that Cucumber gave to the running step. One or both come just before the callback. */
export function isFromCucumber(argument: unknown): boolean {
  const { dataTable, docString } = runningStep()?.pickleStep.argument ?? {};
  const given = [dataTable, docString].filter(Boolean).length;
  return latest?.args.slice(-1 - given, -1).includes(argument) === true;
}

import type { RowClass } from "../../../decorators/row-class";
import type { RowContext } from "../../base/context/row-context";
import { RowDefinitionError } from "../../base/report/errors";
import { fromCaller } from "../../base/report/stack";
import type { RowMapper } from "../../row-mapper";
import type { MapperOptions } from "../../rows/classes/table-options";
import { missedScenarios } from "../common/missed-scenarios";
import { deferredMapper } from "../common/scenario-mapper";
import { specRun } from "./hooks";

/** The running scenario's context. Each scenario, and each retry of one, has a fresh one. */
export function scenarioContext(): RowContext {
  return fromCaller(scenarioContext, () => {
    if (specRun?.attempt) return specRun.attempt.context;
    missedScenarios.count++;
    throw new RowDefinitionError(
      "No scenario is running, so there is no context.",
      "Call this from a step, or from a Before, After, beforeEach or afterEach hook, outside cy.origin(). Elsewhere, use new RowMapper(Row) or new RowContext().",
    );
  });
}

/** A mapper to make once, at module level. Each call uses the context of the scenario that is then running. */
export function scenarioMapper<Row extends object>(
  rowClass: RowClass<Row>,
  options?: MapperOptions,
): RowMapper<Row> {
  return fromCaller(scenarioMapper, () => deferredMapper(rowClass, options, scenarioContext));
}

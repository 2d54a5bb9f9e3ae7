import type { RowClass } from "../../../decorators/row-class";
import type { MapperOptions } from "../../rows/classes/table-options";
import type { RowContext } from "../../base/context/row-context";
import { fromCaller } from "../../base/report/stack";
import type { RowMapper } from "../../row-mapper";
import { deferredMapper } from "../common/scenario-mapper";
import { runningScenario } from "./running";

/** The running scenario's context. Each scenario, and each retry of one, has a fresh one. */
export function scenarioContext(): RowContext {
  return fromCaller(scenarioContext, () => runningScenario().context);
}

/** A mapper to make once, at module level. Each call uses the context of the scenario that is then running. */
export function scenarioMapper<Row extends object>(
  rowClass: RowClass<Row>,
  options?: MapperOptions,
): RowMapper<Row> {
  return fromCaller(scenarioMapper, () => deferredMapper(rowClass, options, scenarioContext));
}

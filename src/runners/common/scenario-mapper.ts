import type { RowClass } from "../../../decorators/row-class";
import type { RowContext } from "../../base/context/row-context";
import { DEFERRED, RowMapper } from "../../row-mapper";
import type { MapperOptions } from "../../rows/classes/table-options";

/** A mapper that is made while the support code loads, and asks for a scenario's context only when it is used. */
export function deferredMapper<Row extends object>(
  rowClass: RowClass<Row>,
  options: MapperOptions | undefined,
  scenarioContext: () => RowContext,
): RowMapper<Row> {
  const deferred = { ...options, context: options?.context ?? scenarioContext, [DEFERRED]: true };
  return new RowMapper(rowClass, deferred);
}

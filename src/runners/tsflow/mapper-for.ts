import type { RowClass } from "../../../decorators/row-class";
import { checkOptions, checkRowClass } from "../../base/arguments/rules";
import { MAPPER_RULES, type MapperOptions } from "../../rows/classes/table-options";
import type { RowContext } from "../../base/context/row-context";
import { fromCaller, markCaller } from "../../base/report/stack";
import { RowMapper } from "../../row-mapper";
import { registerToken } from "../common/declarations";
import { findScenario } from "../cucumber/running";
import { scenarioContext } from "../cucumber/scenario";

/** A token for `@binding([...])`, which injects a mapper with the scenario's context. */
export function mapperFor<Row extends object>(
  rowClass: RowClass<Row>,
  options?: MapperOptions,
): new () => RowMapper<Row> {
  fromCaller(mapperFor, () => {
    checkRowClass(rowClass);
    checkOptions(options, MAPPER_RULES, "mapperFor()");
  });
  const atCaller = markCaller(mapperFor);
  // tsflow injects by class, so each mapper needs one of its own.
  class ScenarioMapper extends RowMapper<Row> {
    constructor() {
      try {
        super(rowClass, { ...options, context: options?.context ?? followingContext() });
      } catch (error) {
        throw atCaller(error);
      }
    }
  }
  registerToken(ScenarioMapper, rowClass, options);
  return ScenarioMapper;
}

/** A mapper may outlive its scenario, as in a server that is started once. Between scenarios, it has its first context. */
function followingContext(): () => RowContext {
  const first = scenarioContext();
  return () => (findScenario() ? scenarioContext() : first);
}

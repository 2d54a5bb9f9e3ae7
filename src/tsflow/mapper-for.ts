import type { RowClass } from "../../decorators/row-class";
import { scenarioContext } from "../cucumber/scenario";
import { checkRowClass } from "../mapping/definition";
import { MAPPER_RULES, type MapperOptions } from "../mapping/options";
import { checkOptions } from "../report/options";
import { fromCaller, markCaller } from "../report/stack";
import { RowMapper } from "../row-mapper";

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
  return class ScenarioMapper extends RowMapper<Row> {
    constructor() {
      try {
        super(rowClass, { ...options, context: options?.context ?? scenarioContext() });
      } catch (error) {
        throw atCaller(error);
      }
    }
  };
}

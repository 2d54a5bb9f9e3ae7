import type { ExpressionDefinition } from "../../../decorators/expression";
import type { TableOptions } from "../../../decorators/row";
import { checkOptions, FUNCTION, type Rules } from "../../base/arguments/rules";
import { layered, TABLE_RULES } from "../classes/table-options";
import { layerOf } from "../../cells/expressions/own-expression";
import type { Layer } from "../../cells/expressions/registry";
import { type FallbackType, setFallbackType } from "../../cells/types/own/class-types";

/** The options of `configure()`. */
export interface Configuration extends TableOptions {
  /** Expressions for every column that has `@Expression`. */
  expressions?: readonly ExpressionDefinition[];
  /** Makes a value of a class that has no cell type and no static `from` or `parse`. */
  fallbackType?: FallbackType;
}

const RULES: Rules = {
  ...TABLE_RULES,
  expressions: { wanted: "an array of expressions", allows: Array.isArray },
  fallbackType: FUNCTION,
};

let options: TableOptions = layered({}, {});
let expressions: Layer = [];

/** Sets options for all mappers. Each option given replaces its earlier value, and `undefined` resets it. */
export function configure(configuration: Configuration = {}): void {
  checkOptions(configuration, RULES, "configure()");
  if ("expressions" in configuration) expressions = layerOf(configuration.expressions ?? []);
  if ("fallbackType" in configuration) setFallbackType(configuration.fallbackType);
  options = layered({ ...options, ...configuration }, {});
}

export function globalOptions(): TableOptions {
  return options;
}

export function globalExpressions(): Layer {
  return expressions;
}

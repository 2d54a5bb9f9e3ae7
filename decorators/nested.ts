import type { FittingDecorator } from "./fit";
import { recorder } from "./metadata";
import type { ModelOf, RowClass } from "./row-class";

/** The options of `@Nested`. */
export interface NestedOptions {
  /** What the nested headers start with. By default, the property's name; `""` for nothing. */
  prefix?: string;
  /** Leave the property out when none of its cells is filled. */
  optional?: boolean;
}

/** Fills a property with the model of another row class, from headers such as `Address.City`. */
export function Nested<Row extends object>(
  rowClass: RowClass<Row>,
  options?: NestedOptions,
): FittingDecorator<ModelOf<Row>> {
  return recorder("Nested", [rowClass, options]);
}

import type { FittingDecorator } from "./fit";
import { recorder } from "./metadata";
import type { ModelOf, RowClass } from "./row-class";

/** The options of `@Children`. */
export interface ChildrenOptions {
  /** What the children's headers start with. By default, the property's name; `""` for nothing. */
  prefix?: string;
  /** A column of the parent. All rows with the same value in it are one parent, as after a SQL join. */
  by?: string;
  /** Whether a check also compares the children's order. By default it does not. */
  ordered?: boolean;
}

/** Fills a property with the models of another row class. A row whose parent cells are empty continues the one above. */
export function Children<Row extends object>(
  rowClass: RowClass<Row>,
  options?: ChildrenOptions,
): FittingDecorator<ModelOf<Row>[]> {
  return recorder("Children", [rowClass, options]);
}

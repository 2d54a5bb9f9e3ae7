import type { ColumnType, ValueOf } from "./column-type";
import type { FittingDecorator } from "./fit";
import { recorder } from "./metadata";

/** The options of `@Rest`. */
export interface RestOptions {
  /** Takes only the headers in which this is found. Without it, a near miss of a declared header is an error. */
  pattern?: RegExp;
}

/** Gathers the columns that the class does not declare into a record, by their headers as written. */
export function Rest<Type extends ColumnType>(
  type: Type,
  options?: RestOptions,
): FittingDecorator<Record<string, ValueOf<Type>>> {
  return recorder("Rest", [type, options]);
}

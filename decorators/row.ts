import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { RowDecorator } from "./fit";
import { recorder } from "./metadata";

/** How a table is read. The nearest setting wins: the call, the mapper, `@Row`, `configure()`. */
export interface TableOptions {
  /** Where the headers are. By default `"auto"`, which looks for them. */
  layout?: "auto" | "horizontal" | "vertical" | "headerless";
  /** What to do with a header that the class lacks. By default `"error"`. */
  unknownColumns?: "error" | "ignore";
  /** When checking, an empty cell expects no value (`"nothing"`, the default) or is not checked (`"skip"`). */
  emptyCells?: "nothing" | "skip";
  /** A BCP 47 tag, for digits, the order of day and month, month names, and yes and no. */
  locale?: string;
  /** `"UTC"` (the default), an IANA name, or `"local"`. */
  timeZone?: string;
  /**
   * A first row to skip in a vertical or headerless table: the one with these very cells, any (`true`) or none (`false`).
   * By default, a vertical table's is skipped if it reads like `Field`, `Value`.
   */
  titleRow?: boolean | readonly string[];
  /** What building does about a column that has neither a cell nor a default. With `"omit"`, every column is optional. */
  missingColumns?: "error" | "omit";
  /** Words of your own, each with the cell that it stands for: `{ "N/A": "[null]" }`. The layers merge. */
  synonyms?: Readonly<Record<string, string>>;
  /** What the actual rows call a property that has no `path`. Building is not affected. */
  naming?: "snake_case" | "kebab-case" | "PascalCase" | ((property: string) => string);
  /** Reads an actual value that is text by the column's type, takes 0 and 1 for booleans, and numbers for bigints. */
  coerce?: boolean;
}

/** The options of `@Row`. */
export interface RowOptions extends TableOptions {
  /** Validates each built row. Its output is not used. */
  schema?: StandardSchemaV1;
}

/** Sets the options of a row class. */
export function Row(options: RowOptions): RowDecorator {
  return recorder("Row", [options]);
}

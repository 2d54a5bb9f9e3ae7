import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { RowClass } from "../../../decorators/row-class";
import { checkOptions, FILLED_TEXT, FUNCTION, type Rules } from "../../base/arguments/rules";
import { fromCaller } from "../../base/report/stack";
import { isPlainObject } from "../../base/support/values";
import { isSchema } from "../../cells/types/own/schema";
import { ROW_RULES } from "../../rows/classes/decorators";
import { TABLE_RULES } from "../../rows/classes/table-options";
import { EXPRESSIONS } from "./column-specs";
import { generateClass } from "./generated-class";
import type { Checked, ClassOf, Columns, ColumnsFor, PlacedRow, RowFrom } from "./inferred-types";
import { classFromSchema } from "./schema/schema-class";
import type { DefineOptions, RowSchema, SchemaOptions } from "./spec-types";

const OWN_RULES: Rules = { name: FILLED_TEXT, expressions: EXPRESSIONS, toModel: FUNCTION };
const COLUMNS_RULES: Rules = { ...OWN_RULES, ...ROW_RULES };
const SCHEMA_RULES: Rules = {
  ...OWN_RULES,
  columns: { wanted: "an object with a type or options for each column to change", allows: isPlainObject },
  ...TABLE_RULES,
};

/** A row class with the columns of an object schema. Building validates each row, and gives the schema's output. */
export function defineRow<Schema extends RowSchema, Model = StandardSchemaV1.InferOutput<Schema>>(
  schema: Schema,
  options?: SchemaOptions<StandardSchemaV1.InferInput<Schema>, StandardSchemaV1.InferOutput<Schema>, Model>,
): RowClass<StandardSchemaV1.InferInput<Schema> & { toModel(): Model }>;
/** A row class without decorators. Its models are plain objects, whose type is inferred. */
export function defineRow<const Given extends Columns, Model = PlacedRow<Given>>(
  columns: Given & Checked<Given>,
  options?: DefineOptions<RowFrom<Given>, Model>,
): ClassOf<RowFrom<Given>, Model>;
/** A row class without decorators, whose columns are checked against an interface. */
export function defineRow<Row extends object = never, Model = Row>(
  columns: NoInfer<ColumnsFor<Row>>,
  options?: NoInfer<DefineOptions<Row, Model>>,
): ClassOf<Row, Model>;
export function defineRow(source: unknown, options: object = {}): RowClass {
  return fromCaller(defineRow, () => {
    checkOptions(options, isSchema(source) ? SCHEMA_RULES : COLUMNS_RULES, "defineRow()");
    return isSchema(source) ? classFromSchema(source, options) : generateClass(source, options, "columns");
  });
}

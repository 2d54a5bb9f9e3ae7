import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { RowClass } from "../../../../decorators/row-class";
import { RowDefinitionError, withCulprit } from "../../../base/report/errors";
import type { Bag } from "../../../base/support/values";
import { type ClassOptions, DEFAULT_NAME, generateClass } from "../generated-class";
import { sidesOf } from "./documents";
import { isList, isRow } from "./json-schema";
import { RowValidator } from "./row-validator";
import { GIVE_A_KEY, SchemaColumns, UNTOLD_UNION } from "./schema-columns";
import { classOrVariants } from "./unions";

/** Only the top class validates. Those inside it build plain input for that one run. */
export function classFromSchema(
  schema: StandardSchemaV1,
  { columns: overrides = {}, ...options }: ClassOptions & { columns?: Bag },
): RowClass {
  const columns = new SchemaColumns(options.name ?? DEFAULT_NAME, overrides);
  return withCulprit(columns.culprit(), () => {
    const sides = sidesOf(schema);
    if (!sides.input.are(isRow)) {
      throw new RowDefinitionError(
        "The schema is not that of an object with properties.",
        sides.input.are(isList)
          ? "Pass the schema of one item, which is one row."
          : "Make it a property of an object schema, and pass that.",
      );
    }
    const validator = new RowValidator(schema, columns.waiting);
    const rowClass = classOrVariants(sides, (one) =>
      generateClass(columns.of(one), { ...options, schema: validator }, "schema", (row) =>
        validator.outputOf(row),
      ),
    );
    if (!rowClass) throw new RowDefinitionError(UNTOLD_UNION, GIVE_A_KEY);
    columns.refuseUnknownOverrides();
    return rowClass;
  });
}

// Asks a schema for the JSON Schema of its input and of its output.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { RowDefinitionError } from "../../../base/report/errors";
import { messageOf } from "../../../base/report/text";
import { deepEqual } from "../../../base/support/deep-equal";
import { isArray, isPlainObject } from "../../../base/support/values";
import { Described, type JsonSchema } from "./json-schema";
import { libraryOptionsFor, type Side } from "./vendors";

/** What a schema takes, and what it makes of that. */
export type Sides = Readonly<Record<Side, Described>>;

const NAME_THE_COLUMNS = "name the columns yourself: defineRow({ name: String, ... }, { schema }).";

export function sidesOf(schema: StandardSchemaV1): Sides {
  const { vendor, jsonSchema } = schema["~standard"] as StandardSchemaV1.Props &
    Partial<StandardJSONSchemaV1.Props>;
  if (typeof jsonSchema?.input !== "function") {
    throw new RowDefinitionError(
      "The schema has no Standard JSON Schema to tell its columns by.",
      vendor === "valibot"
        ? "Write defineRow(toStandardJsonSchema(schema)), with toStandardJsonSchema from @valibot/to-json-schema."
        : `Use a version of its library that has, or ${NAME_THE_COLUMNS}`,
    );
  }
  const convert = (side: Side): JsonSchema =>
    jsonSchema[side]({ target: "draft-2020-12", libraryOptions: libraryOptionsFor(vendor, side) });
  return { input: Described.of(inputOf(convert)), output: Described.of(outputOf(convert)) };
}

function inputOf(convert: (side: Side) => JsonSchema): JsonSchema {
  try {
    return withSteadyDefaults(convert("input"), convert("input")) as JsonSchema;
  } catch (cause) {
    throw new RowDefinitionError(
      `The schema could not give its JSON Schema: ${messageOf(cause)}`,
      `Change that part of it, or ${NAME_THE_COLUMNS}`,
      { cause },
    );
  }
}

/** A library may be unable to describe what a transform gives. The columns then go by the input. */
function outputOf(convert: (side: Side) => JsonSchema): JsonSchema {
  try {
    return convert("output");
  } catch {
    return {};
  }
}

/** A function's result stands in JSON Schema as if it were the default. Where two runs differ, `{}` takes its place. */
function withSteadyDefaults(node: unknown, again: unknown, isByName: boolean = false): unknown {
  if (isArray(node) && isArray(again)) return node.map((item, at) => withSteadyDefaults(item, again[at]));
  if (!isPlainObject(node) || !isPlainObject(again)) return node;
  const steady = ([key, value]: [string, unknown]): [string, unknown] => {
    if (key === "default" && !isByName) return [key, deepEqual(value, again[key]) ? value : {}];
    return [key, withSteadyDefaults(value, again[key], !isByName && ["properties", "$defs"].includes(key))];
  };
  return Object.fromEntries(Object.entries(node).map(steady));
}

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { notA, settled } from "../report/fault";
import { messageOf } from "../report/text";
import { isObject } from "../support/values";
import type { Codec } from "./codec";
import { customCodec } from "./custom";

export function isSchema(value: unknown): value is StandardSchemaV1 {
  return (isObject(value) || typeof value === "function") && "~standard" in value;
}

export function validate(schema: StandardSchemaV1, input: unknown): StandardSchemaV1.Result<unknown> {
  return settled(schema["~standard"].validate(input), "The schema");
}

/** The keys that lead to the value that an issue is about. */
export function pathOf(issue: StandardSchemaV1.Issue): string[] {
  return (issue.path ?? []).map((step) => String(isObject(step) ? step.key : step));
}

export function schemaCodec(schema: StandardSchemaV1): Codec {
  return customCodec({
    name: "value",
    parse(text: string): unknown {
      const result = validate(schema, text);
      if (!result.issues) return result.value;
      const reasons = result.issues
        .slice(0, 3)
        .map((issue) => messageOf([...pathOf(issue), issue.message].join(": ")));
      throw notA(text, "accepted by the column's schema", reasons.join("; "));
    },
  });
}

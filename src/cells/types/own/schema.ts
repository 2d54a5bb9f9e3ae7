import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Codec } from "../../reading/codec";
import { notA, refusingPromise } from "../../../base/report/fault";
import { messageOf } from "../../../base/report/text";
import { abandonIfPromise, isObject, isThenable } from "../../../base/support/values";
import { customCodec } from "./cell-type";
import { validateOnce } from "./validate-once";
import { textlessRemedy } from "./textless-schema";

export function isSchema(value: unknown): value is StandardSchemaV1 {
  return (isObject(value) || typeof value === "function") && "~standard" in value;
}

export function validate(schema: StandardSchemaV1, input: unknown): StandardSchemaV1.Result<unknown> {
  const result = schema["~standard"].validate(input);
  if (abandonIfPromise(result)) rethrowFromZod(schema, input);
  return refusingPromise(result, "The schema");
}

/** Zod's `validate` also answers with a promise when user code throws. Its `safeParse` tells the two apart. */
function rethrowFromZod(
  schema: StandardSchemaV1 & { safeParse?(input: unknown): unknown },
  input: unknown,
): void {
  if (schema["~standard"].vendor !== "zod") return;
  try {
    schema.safeParse?.(input);
  } catch (error) {
    if (!messageOf(error).includes("during synchronous parse")) throw error;
  }
}

/** The keys that lead to the value that an issue is about. */
export function pathOf(issue: StandardSchemaV1.Issue): string[] {
  return (issue.path ?? []).map((step) => String(isObject(step) ? step.key : step));
}

export function schemaCodec(schema: StandardSchemaV1): Codec {
  const valueIn = (result: StandardSchemaV1.Result<unknown>, text: string): unknown => {
    if (!result.issues) return result.value;
    const reasons = result.issues
      .slice(0, 3)
      .map((issue) => messageOf([...pathOf(issue), issue.message].join(": ")));
    const remedy = textlessRemedy(result.issues);
    throw notA(text, "accepted by the column's schema", reasons.join("; ") + (remedy ? `. ${remedy}` : ""));
  };
  const answer = (result: ReturnType<typeof validateOnce>, text: string): unknown =>
    isThenable(result) ? result.then((one) => valueIn(one, text)) : valueIn(result, text);
  const parse = (text: string): unknown => {
    const result = schema["~standard"].validate(text);
    if (abandonIfPromise(result)) rethrowFromZod(schema, text);
    return answer(result, text);
  };
  return customCodec(
    { name: "value", parse },
    { parser: schema, ask: (text) => answer(validateOnce(schema, text), text) },
  );
}

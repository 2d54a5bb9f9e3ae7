// Zod's `validate` starts a schema synchronously, drops the first promise that it meets, and starts again. That would
// do each lookup twice, and leave a rejection unhandled. This is the one reach into its core, which runs a schema once.
import type { StandardSchemaV1 } from "@standard-schema/spec";

type Result = StandardSchemaV1.Result<unknown>;

interface RawIssue {
  readonly message?: string;
  readonly path?: readonly PropertyKey[];
  readonly inst?: { readonly _zod?: { readonly def?: { error?(issue: RawIssue): unknown } } };
}

interface Payload {
  readonly value: unknown;
  readonly issues: readonly RawIssue[];
}

interface Zod4 {
  readonly _zod?: { run?(payload: Payload, context: { async: true }): Payload | Promise<Payload> };
}

/** Validates with any Standard Schema, whether or not it waits. */
export function validateOnce(schema: StandardSchemaV1 & Zod4, input: unknown): Result | Promise<Result> {
  const ran = schema._zod?.run?.({ value: input, issues: [] }, { async: true });
  if (!ran) return schema["~standard"].validate(input);
  const finish = ({ value, issues }: Payload): Result | Promise<Result> => {
    if (issues.length === 0) return { value };
    const worded = issues.map((issue) => ({
      path: issue.path,
      message: issue.message ?? issue.inst?._zod?.def?.error?.(issue),
    }));
    // Only a whole run puts Zod's own messages into words.
    return worded.every(({ message }) => typeof message === "string")
      ? { issues: worded as StandardSchemaV1.Issue[] }
      : schema["~standard"].validate(input);
  };
  return "then" in ran ? ran.then(finish) : finish(ran);
}

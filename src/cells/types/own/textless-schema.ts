// A schema as a column's type is given the cell's text, which one such as z.number() can never accept.
import type { StandardSchemaV1 } from "@standard-schema/spec";

const TYPES: readonly (readonly [expected: RegExp, name: string, type: string])[] = [
  [/^(?:a )?number$|^int$/i, "a number", "Number"],
  [/^(?:a )?bigint$/i, "a bigint", "BigInt"],
  [/^(?:a )?boolean$/i, "a boolean", "Boolean"],
  [/^(?:a )?date$/i, "a date", "Date"],
  [/^(?:an )?array$/i, "an array", "list(String), list(Number) or another list"],
];

/** What zod, Valibot and ArkType add to an issue about a type. */
interface TypeIssue extends StandardSchemaV1.Issue {
  readonly expected?: unknown;
  readonly received?: unknown;
  readonly actual?: unknown;
}

/** What to write instead, as a sentence, where the schema has refused the cell for being text. */
export function textlessRemedy(issues: readonly TypeIssue[]): string | undefined {
  if (issues.length !== 1 || issues[0].path?.length) return undefined;
  const [{ expected, received, actual }] = issues;
  // A schema that converts the text names what came of it, such as NaN.
  const found = received ?? actual ?? "a string";
  if (typeof expected !== "string" || typeof found !== "string" || !/^"|^a string$/.test(found))
    return undefined;
  const [, name, type] = TYPES.find(([pattern]) => pattern.test(expected)) ?? [];
  return (
    type &&
    `A cell is text, and this schema takes only ${name as string}. Give the column the type ${type}. To keep the schema's rules, give defineRow a schema of the whole row.`
  );
}

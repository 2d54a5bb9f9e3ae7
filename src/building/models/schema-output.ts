// Validating a row gives the schema's output, which a class from defineRow then has for its model, with no second run.
import type { StandardSchemaV1 } from "@standard-schema/spec";

const results: WeakMap<object, StandardSchemaV1.SuccessResult<unknown>> = new WeakMap();

export function keepOutput(row: object, result: StandardSchemaV1.SuccessResult<unknown>): void {
  results.set(row, result);
}

/** Gives it only once, since the row may be changed after that. */
export function takeOutput(row: object): StandardSchemaV1.SuccessResult<unknown> | undefined {
  const result = results.get(row);
  results.delete(row);
  return result;
}

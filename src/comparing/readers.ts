// How a value is got from an actual row: by its path, by the options naming and coerce, or from text.
import { Failure, NoValue, valueAt, valueReader } from "../classes/model-value";
import { keyIn } from "../classes/references";
import type { Column, Family } from "../classes/shape";
import type { Binding, Plan } from "../planning/plan";
import { asFault } from "../report/fault";
import { shownOf } from "../shown/shown-rows";
import { shownReader } from "../shown/shown-value";
import { isArray, isObject } from "../support/values";
import { KeyOnly, linkOf } from "../types/reference";
import { coerced, coercing } from "./coercion";

export type ValueReader = (row: unknown) => unknown;

/** Reads a column of rows such as `sample`. A value that could not be had is a `NoValue`. */
export function readerOf(plan: Plan, binding: Binding, sample: unknown): ValueReader {
  if (shownOf(sample)) return shownReader(plan, binding);
  const { call } = plan;
  const column = call.named(binding.column);
  // The rows of a plain list are the values themselves.
  const read: ValueReader = column.path.length === 0 ? (row) => row : valueReader(column);
  const link = linkOf(column.codec);
  const coerces = call.setting("coerce", column.options);
  const keys =
    link &&
    (coerces || column !== binding.column) &&
    plan.definition.links.get(link)?.map((key) => call.named(key));
  if (!coerces && !keys) return read;

  const scope = coercing(binding.scope);
  return (row) => {
    try {
      const found = read(row);
      if (found instanceof NoValue) return found;
      const value = keys ? keysOnly(found, keys) : found;
      return coerces ? coerced(value, column.codec, scope) : value;
    } catch (error) {
      return new Failure(asFault(error, "reading it failed"));
    }
  };
}

/** The models that a row points at have their keys named and typed as the row has its own. */
function keysOnly(value: unknown, keys: readonly Column[]): unknown {
  if (isArray(value)) return value.map((one) => keysOnly(one, keys));
  const key = isObject(value) ? keyIn(value, keys) : undefined;
  return key === undefined ? value : new KeyOnly(key);
}

/** What a row has for its children. */
export function holderOf({ call }: Pick<Plan, "call">, family: Family, row: unknown): unknown {
  const shown = shownOf(row);
  return shown ? (shown.children.get(family) ?? []) : valueAt(row, call.named(family));
}

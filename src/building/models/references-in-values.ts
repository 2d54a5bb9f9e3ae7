import { isArray } from "../../base/support/values";
import { Reference } from "../../cells/types/reference";

/** The references in a cell's value, which may be a list. */
export function referencesIn(value: unknown): readonly Reference[] {
  return value instanceof Reference
    ? [value]
    : isArray(value)
      ? value.flat(DEEPEST_LIST).filter((item) => item instanceof Reference)
      : NONE;
}

const NONE: readonly never[] = [];
const DEEPEST_LIST = 8;

/** Asks for a model for each reference, in the order of `referencesIn`. */
export function replaceReferences(value: unknown, next: () => unknown, depth: number = 0): unknown {
  return value instanceof Reference
    ? next()
    : isArray(value) && depth <= DEEPEST_LIST
      ? value.map((item) => replaceReferences(item, next, depth + 1))
      : value;
}

// A response may have a status or an id by chance, and so pass for the one row, while the rows are inside it.
import { stepsOf } from "../../base/support/paths";
import { isArray, isObject, isPlainObject } from "../../base/support/values";
import { ownMembers } from "../../rows/classes/shape";
import type { Plan } from "../../rows/planning/plan";

const DEEPEST = 2;

/** A list of objects inside one, with the steps to it. */
export interface InnerList {
  readonly steps: readonly string[];
  readonly rows: readonly unknown[];
}

/** The lists of objects near the top of an object that no member of the class reads. */
export function innerLists(holder: unknown, { call, definition }: Plan): InnerList[] {
  const read = new Set(
    ownMembers(definition.shape).flatMap((member) =>
      [member, call.named(member)].map(({ path }) => stepsOf(path[0] ?? "")[0]),
    ),
  );
  const below = (value: unknown, steps: readonly string[]): InnerList[] => {
    if (isArray(value)) return value.length > 0 && value.every(isObject) ? [{ steps, rows: value }] : [];
    if (!isPlainObject(value) || steps.length === DEEPEST) return [];
    return Object.entries(value).flatMap(([key, part]) =>
      steps.length === 0 && read.has(key) ? [] : below(part, [...steps, key]),
    );
  };
  return below(holder, []);
}

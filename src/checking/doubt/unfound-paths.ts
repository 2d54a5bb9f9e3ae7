// Without a class, nothing vouches for a header. A path that no actual row has may be absent, or may be a typo.
import { entriesIn } from "../../base/support/entries";
import { closest } from "../../base/support/names";
import { isArray, isObject, isPlainObject, ownText, propertiesOf } from "../../base/support/values";
import { typeOfValue } from "../../cells/types/untyped/value-types";
import { MissingProperty } from "../../rows/classes/no-value";
import { Comparison } from "../pairing/comparison";
import { textOfRows } from "../text/laid-out-text";
import { findMisplaced } from "./misplaced-values";
import { columnsBeside } from "./row-likeness";

/**
 * Notes on each value of such a path whether there is reason to doubt that it is absent. Where the check `needsEachRow`
 * of the table, another path that asks for a value in vain fails it anyway, and is blamed alone.
 */
export function markUnfoundPaths(
  { expected: { columns, plan }, values, actual }: Comparison,
  needsEachRow: boolean,
): void {
  if (actual.length === 0 || textOfRows(actual)) return;
  const isUnfound = values.map((column) => column.every((value) => value instanceof MissingProperty));
  const asksForValue = columns.map(({ meanings }) => meanings.some(({ allowsMissing }) => !allowsMissing));
  columns.forEach((_, at) => {
    if (!isUnfound[at]) return;
    const missing = values[at] as readonly MissingProperty[];
    const beside = columnsBeside(plan, undefined);
    missing.forEach((value, row) => {
      value.nowhere = { doubt: undefined };
      value.misplaced ??= findMisplaced(actual[row], columns[at].column, value, beside);
    });
    const others = columns.flatMap((__, other) => (other === at ? [] : other));
    const areOthersFound =
      (others.length === 0 || others.some((other) => !isUnfound[other])) &&
      (needsEachRow || others.every((other) => !isUnfound[other] || !asksForValue[other]));
    const doubt = missing.some(hasNearName)
      ? "near name"
      : !missing.some(hasParent)
        ? "no parent"
        : areOthersFound
          ? undefined
          : "other paths";
    const nowhere = { doubt } as const;
    for (const value of missing) value.nowhere = nowhere;
  });
}

function hasNearName({ path, holder, misplaced }: MissingProperty): boolean {
  if (misplaced) return true;
  if (!isObject(holder) || isArray(holder)) return false;
  const entries = entriesIn(holder);
  // Some libraries hide their methods behind getters.
  return [...(entries?.keys() ?? propertiesOf(holder))].some(
    (name) =>
      closest(path[path.length - 1], [name]) !== undefined &&
      (!!entries || typeof holder[name] !== "function"),
  );
}

/** The parent must be something that could have had the step, and whose content can be seen. */
function hasParent({ path, holder, rest }: MissingProperty): boolean {
  if (rest.length > 0 || !isObject(holder)) return false;
  if (isArray(holder)) return /^\d+$/.test(path[path.length - 1]);
  if (isPlainObject(holder) || entriesIn(holder)) return true;
  const isCollection = Symbol.iterator in holder && ("indexOf" in holder || "add" in holder);
  const isUnread = "bodyUsed" in holder || Symbol.asyncIterator in holder;
  // An id that stands for another row has only its text.
  const isPlainValue = typeOfValue(holder) !== "data" || /^[\w-]+$/.test(ownText(holder) ?? "");
  return !isCollection && !isUnread && !isPlainValue;
}

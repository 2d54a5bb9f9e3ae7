// Without a class, nothing vouches for a header. A path that no actual row has may be absent, or may be a typo.
import { entriesIn } from "../../base/support/entries";
import { closest } from "../../base/support/names";
import { isArray, isObject, propertiesOf } from "../../base/support/values";
import { MissingProperty } from "../../rows/classes/no-value";
import { Comparison } from "../pairing/comparison";
import { textOfRows } from "../text/laid-out-text";

/**
 * Notes on each value of such a path whether there is reason to doubt that it is absent. Where the check `needsEachRow`
 * of the table, another path that asks for a value in vain fails it anyway, and is blamed alone.
 */
export function markUnfoundPaths(
  { expected: { columns }, values, actual }: Comparison,
  needsEachRow: boolean,
): void {
  if (actual.length === 0 || textOfRows(actual)) return;
  const isUnfound = values.map((column) => column.every((value) => value instanceof MissingProperty));
  const asksForValue = columns.map(({ meanings }) => meanings.some(({ allowsMissing }) => !allowsMissing));
  columns.forEach((_, at) => {
    if (!isUnfound[at]) return;
    const missing = values[at] as readonly MissingProperty[];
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
  return closest(path[path.length - 1], entriesIn(holder)?.keys() ?? propertiesOf(holder)) !== undefined;
}

/** An array has no property of its items. */
function hasParent({ path, holder, rest }: MissingProperty): boolean {
  return rest.length === 0 && isObject(holder) && (!isArray(holder) || /^\d+$/.test(path[path.length - 1]));
}

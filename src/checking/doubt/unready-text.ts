// What keeps actual text from being checked, whatever its rows say.
import { Unreadable } from "../../rows/classes/no-value";
import type { Binding, Plan } from "../../rows/planning/plan";
import { Sheet } from "../../tables/layout";
import { Comparison } from "../pairing/comparison";
import { fieldsOf, type LaidOutText } from "../text/laid-out-text";
import type { TextDoubt } from "./doubts";

/** `isStrict` is set where a row that is not found lets the check pass, and `isOfEach` where it is about every actual row. */
export function textDoubts(
  comparison: Comparison,
  { text, sheet }: LaidOutText,
  { isStrict, isOfEach, columnOrder }: { isStrict: boolean; isOfEach: boolean; columnOrder: boolean },
): TextDoubt[] {
  if (!sheet) return [{ kind: "no text", reason: text.unreadyReason as string }];
  if (text.gap !== undefined && (isStrict || comparison.isExact))
    return [{ kind: "partial text", reason: text.gap }];
  // A match is about the page that is shown, unless that has no rows.
  if (
    text.otherPages !== undefined &&
    (isStrict || isOfEach || (comparison.isExact && sheet.records.length === 0))
  )
    return [{ kind: "partial text", reason: text.otherPages }];
  const headers = headerDoubts(comparison.expected.plan, sheet, columnOrder);
  if (headers.length > 0 || !isStrict) return headers;
  // While any cell is still loading, the rows that are there say nothing of those that are not.
  const loading = unreadableCells(comparison).find(({ value }) => value.isWaiting);
  return loading ? [{ kind: "loading", ...loading }] : [];
}

function headerDoubts({ bindings, definition }: Plan, theirs: Sheet, columnOrder: boolean): TextDoubt[] {
  const places = [
    ...new Map(bindings.map(({ field, column }) => [field, fieldsOf(theirs, column, definition.headers)])),
  ];
  const doubts = places.flatMap(([field, found]): TextDoubt[] =>
    found.length === 1 ? [] : [{ kind: "not one column", field, found }],
  );
  if (doubts.length > 0 || !columnOrder) return doubts;
  const order = places.toSorted(([, [a]], [, [b]]) => a - b).map(([field]) => field);
  const first = places.find(([field], at) => field !== order[at]);
  return first ? [{ kind: "column order", field: first[0], order }] : [];
}

export function unreadableCells(comparison: Comparison): { binding: Binding; value: Unreadable }[] {
  const { columns, children } = comparison.expected;
  return [
    ...columns.flatMap((binding, at) =>
      comparison.values[at].flatMap((value) => (value instanceof Unreadable ? { binding, value } : [])),
    ),
    ...children.flatMap((_, kind) => unreadableCells(comparison.allChildren(kind))),
  ];
}

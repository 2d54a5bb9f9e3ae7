// The secrets that actual rows have, whether or not the table has their columns.
import { keysIn } from "../../cells/types/reference";
import { valueAt } from "../../rows/classes/model-value";
import { MissingProperty, NoValue } from "../../rows/classes/no-value";
import type { ChildList, Column } from "../../rows/classes/shape";
import type { Plan } from "../../rows/planning/plan";
import { readersOf } from "../doubt";
import { childrenIn } from "../pairing/actual-values";
import { textOfRow } from "../text/laid-out-text";
import { textInColumn } from "../text/text-values";

/** Has the secrets of these rows masked in the words of user code. */
export function learnSecrets(plan: Plan, rows: readonly unknown[]): void {
  const { secrecy } = plan;
  secrecy?.learn(() => [...secrecy.columns].flatMap((column) => secretsIn(plan, rows, column)));
}

export function secretsIn(plan: Plan, rows: readonly unknown[], column: Column): unknown[] {
  const read = readersOf(plan).member(column);
  return rowsOf(plan, rows, column.childList).flatMap((row) => {
    if (textOfRow(row)) return [textInColumn(plan, column, row)];
    const value = read(row);
    const found = value instanceof NoValue ? [valueAt(row, column), twinIn(value)] : [value];
    return found.flatMap((one) => (one instanceof NoValue ? [] : orNone(() => [keysIn(one, column.codec)])));
  });
}

function twinIn(missing: NoValue): unknown {
  return missing instanceof MissingProperty ? missing.misplaced?.value : undefined;
}

function rowsOf(plan: Plan, rows: readonly unknown[], childList: ChildList | undefined): readonly unknown[] {
  if (!childList) return rows;
  const read = readersOf(plan).children(childList);
  return rowsOf(plan, rows, childList.childList).flatMap((row) => orNone(() => childrenIn(read(row)) ?? []));
}

/** What the table does not ask for must not be able to fail its check. */
function orNone(read: () => readonly unknown[]): readonly unknown[] {
  try {
    return read();
  } catch {
    return [];
  }
}

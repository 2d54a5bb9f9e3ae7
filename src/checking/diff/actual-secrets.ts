// The secrets that actual rows have, whether or not the table has their columns.
import { Lack, NoValue, valueAt } from "../../rows/classes/model-value";
import type { Column, Family } from "../../rows/classes/shape";
import { childrenIn } from "../pairing/actual-values";
import { childrenReader, memberReader } from "../pairing/readers";
import type { Plan } from "../../rows/planning/plan";
import { shownOf } from "../text/laid-out-text";
import { shownText } from "../text/text-values";
import { keysIn } from "../../cells/types/reference";

/** Has the secrets of these rows masked in the words of user code. */
export function learnSecrets(plan: Plan, rows: readonly unknown[]): void {
  const { secrecy } = plan;
  secrecy?.learn(() => [...secrecy.columns].flatMap((column) => secretsIn(plan, rows, column)));
}

export function secretsIn(plan: Plan, rows: readonly unknown[], column: Column): unknown[] {
  const read = memberReader(plan, column);
  return rowsOf(plan, rows, column.family).flatMap((row) => {
    if (shownOf(row)) return [shownText(plan, column, row)];
    const value = read(row);
    const found = value instanceof NoValue ? [valueAt(row, column), twinIn(value)] : [value];
    return found.flatMap((one) => (one instanceof NoValue ? [] : orNone(() => [keysIn(one, column.codec)])));
  });
}

function twinIn(lack: NoValue): unknown {
  return lack instanceof Lack ? lack.twin?.value : undefined;
}

function rowsOf(plan: Plan, rows: readonly unknown[], family: Family | undefined): readonly unknown[] {
  if (!family) return rows;
  const read = childrenReader(plan, family);
  return rowsOf(plan, rows, family.family).flatMap((row) => orNone(() => childrenIn(read(row)) ?? []));
}

/** What the table does not ask for must not be able to fail its check. */
function orNone(read: () => readonly unknown[]): readonly unknown[] {
  try {
    return read();
  } catch {
    return [];
  }
}

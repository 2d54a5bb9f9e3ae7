import { Failure, Lack } from "../classes/model-value";
import { asFault, FatalFault } from "../report/fault";
import { figure } from "../report/text";
import { LIMITS } from "../support/limits";
import { abandonIfPromise, isObject } from "../support/values";
import { takeRows } from "./actual-rows";
import type { Expectations, ExpectedChildren, Range } from "./expectations";
import { holderOf, readerOf } from "./readers";
import { twinOf } from "./twins";

/** What the actual rows have for the columns of a table. Every getter is read once. */
export interface ActualValues {
  readonly rows: readonly unknown[];
  /** For each column, the value of each row. */
  readonly values: readonly (readonly unknown[])[];
  /** For each column, whether its `read` gives undefined for every row, as a misspelt one does. */
  readonly isUnread: readonly boolean[];
  readonly children: readonly ActualChildren[];
}

export interface ActualChildren {
  /** Those of all rows. */
  readonly all: ActualValues;
  /** For each row, what it has under the property. */
  readonly holders: readonly unknown[];
  /** For each row, which of them are its own. There is no range where that is no list. */
  readonly ranges: readonly (Range | undefined)[];
}

export function readActualValues(expected: Expectations, rows: readonly unknown[]): ActualValues {
  const { columns, plan } = expected;
  const values = columns.map(() => new Array<unknown>(rows.length));
  const readers = columns.map((binding) => readerOf(plan, binding, rows[0]));
  // Row by row, so that each object is fetched from memory once.
  for (let row = 0; row < rows.length; row++) {
    for (let at = 0; at < columns.length; at++) values[at][row] = readers[at](rows[row]);
  }
  const isUnread = columns.map(
    ({ column }, at) =>
      !!column.read &&
      !plan.call.isOptional(column) &&
      values[at].every((one) => one === undefined || one instanceof Lack),
  );
  return {
    rows,
    values,
    isUnread,
    children: expected.children.map((children) => readChildren(children, rows)),
  };
}

function readChildren({ family, all }: ExpectedChildren, rows: readonly unknown[]): ActualChildren {
  const children: unknown[] = [];
  const holders = rows.map((row) => holderOf(all.plan, family, row));
  const ranges = holders.map((holder, row): Range | undefined => {
    try {
      const own = childrenIn(holder);
      for (const child of own ?? []) children.push(child);
      return own && [children.length - own.length, children.length];
    } catch (error) {
      holders[row] = new Failure(asFault(error, "reading it failed"));
      return undefined;
    }
  });
  return { all: readActualValues(all, children), holders, ranges };
}

/** Nothing at all is no children, as it matches an empty cell. */
export function childrenIn(holder: unknown): readonly unknown[] | undefined {
  if (holder === null || holder === undefined) return [];
  if (holder instanceof Lack) return twinOf(holder, []) ? undefined : [];
  if (abandonIfPromise(holder))
    throw new FatalFault("The children are a promise. Load them before the check.");
  if (!isObject(holder) || !(Symbol.iterator in holder)) return undefined;
  const children = takeRows(holder as Iterable<unknown>);
  if (children) return children;
  throw new FatalFault(
    `There are more children than the limit of ${figure(LIMITS.rows)}. Is the iterable endless?`,
  );
}

/** Some of the rows. */
export function actualSlice(
  { rows, values, isUnread, children }: ActualValues,
  [from, to]: Range,
): ActualValues {
  return {
    rows: rows.slice(from, to),
    values: values.map((column) => column.slice(from, to)),
    isUnread,
    children: children.map(({ all, holders, ranges }) => ({
      all,
      holders: holders.slice(from, to),
      ranges: ranges.slice(from, to),
    })),
  };
}

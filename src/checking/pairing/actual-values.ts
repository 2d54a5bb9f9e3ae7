import { asFault, FatalFault } from "../../base/report/fault";
import { formatNumber } from "../../base/report/text";
import { LIMITS } from "../../base/support/limits";
import { abandonIfPromise, isObject } from "../../base/support/values";
import { Failure, MissingProperty, NoValue } from "../../rows/classes/no-value";
import { takeRows } from "./actual-rows";
import { Coercion, type SecondValue } from "./coercion";
import type { Expectations, ExpectedChildren, Range } from "./expectations";
import { Readers } from "./readers";

/** What the actual rows have for the columns of a table. Every getter is read once. */
export interface ActualValues {
  readonly rows: readonly unknown[];
  /** For each column, the value of each row. */
  readonly values: readonly (readonly unknown[])[];
  /** For each column, whether its `read` gives undefined for every row, as a misspelt one does. */
  readonly isUnread: readonly boolean[];
  /** For each column that the option coerce leaves in doubt, what else the value of a row may be. */
  readonly seconds: readonly (readonly (SecondValue | undefined)[] | undefined)[];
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

export function readActualValues(
  expected: Expectations,
  rows: readonly unknown[],
  readers: Readers,
): ActualValues {
  const { columns } = expected;
  const values = columns.map(() => new Array<unknown>(rows.length));
  const reads = columns.map((binding) => readers.asGiven(binding, rows[0]));
  // Row by row, so that each object is fetched from memory once.
  for (let row = 0; row < rows.length; row++) {
    for (let at = 0; at < columns.length; at++) values[at][row] = reads[at](rows[row]);
  }
  const seconds = columns.map((binding, at) => coerceAll(values[at], readers.coercion(binding, rows[0])));
  const isUnread = columns.map(
    ({ column }, at) =>
      !!column.read &&
      !column.optional &&
      values[at].every((one) => one === undefined || one instanceof MissingProperty),
  );
  return {
    rows,
    values,
    isUnread,
    seconds,
    children: expected.children.map((children) => readChildren(children, rows, readers)),
  };
}

/** Converts the values in their places. */
function coerceAll(values: unknown[], coercion: Coercion | undefined): ActualValues["seconds"][number] {
  const seconds =
    coercion &&
    values.map((given, row) =>
      given instanceof NoValue
        ? undefined
        : coercion.secondOf(given, (values[row] = coercion.convert(given))),
    );
  return seconds?.some(Boolean) ? seconds : undefined;
}

function readChildren(
  { childList, all }: ExpectedChildren,
  rows: readonly unknown[],
  readers: Readers,
): ActualChildren {
  const children: unknown[] = [];
  const holders = rows.map(readers.children(childList));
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
  return { all: readActualValues(all, children, readers), holders, ranges };
}

/** Nothing at all is no children, as it matches an empty cell. */
export function childrenIn(holder: unknown): readonly unknown[] | undefined {
  if (holder === null || holder === undefined) return [];
  if (holder instanceof MissingProperty) return holder.misplaced ? undefined : [];
  if (abandonIfPromise(holder))
    throw new FatalFault("The children are a promise. Load them before the check.");
  if (!isObject(holder) || !(Symbol.iterator in holder)) return undefined;
  const children = takeRows(holder as Iterable<unknown>);
  if (children) return children;
  throw new FatalFault(
    `There are more children than the limit of ${formatNumber(LIMITS.rows)}. Is the iterable endless?`,
  );
}

/** Some of the rows. */
export function actualSlice(
  { rows, values, isUnread, seconds, children }: ActualValues,
  [from, to]: Range,
): ActualValues {
  return {
    rows: rows.slice(from, to),
    values: values.map((column) => column.slice(from, to)),
    isUnread,
    seconds: seconds.map((column) => column?.slice(from, to)),
    children: children.map(({ all, holders, ranges }) => ({
      all,
      holders: holders.slice(from, to),
      ranges: ranges.slice(from, to),
    })),
  };
}

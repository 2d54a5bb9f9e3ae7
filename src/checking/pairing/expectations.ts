import { memo } from "../../base/support/memo";
import { meant } from "../../cells/reading/codec";
import { ANY } from "../../cells/reading/markers";
import type { Meaning } from "../../cells/reading/meaning";
import type { ChildList } from "../../rows/classes/shape";
import type { Binding, Entry, Plan } from "../../rows/planning/plan";

/** A cell that is not checked. Unlike `[any]`, it does not even need the value to be readable. */
export const SKIPPED: Meaning = { ...ANY };

/** From the first up to, but not including, the second. */
export type Range = readonly [from: number, to: number];

/** What the cells of one column expect. */
export interface ExpectedColumn extends Binding {
  /** One for each row. Expressions with the same text share one, so identical rows stay identical. */
  readonly meanings: readonly Meaning[];
  /** About how many different cells it has. */
  readonly variety: number;
}

/** What the cells of one `@Children` expect. */
export interface ExpectedChildren {
  readonly childList: ChildList;
  /** The first of their fields. */
  readonly field: number;
  /** Those of all parents. */
  readonly all: Expectations;
  /** For each row, which of them are its own. A row of another variant has no range. */
  readonly ranges: readonly (Range | undefined)[];
}

/** The rows of a table, or their children, read for checking. A "row" here counts among `records`. */
export interface Expectations {
  readonly plan: Plan;
  /** Set where they are children. */
  readonly childList: ChildList | undefined;
  /** The record of the sheet that each row starts in. */
  readonly records: readonly number[];
  /** Set unless the table is flat. */
  readonly entries: readonly Entry[] | undefined;
  readonly columns: readonly ExpectedColumn[];
  readonly children: readonly ExpectedChildren[];
}

/** Some of the rows. */
export function sliceOf(expected: Expectations, [from, to]: Range): Expectations {
  return {
    ...expected,
    records: expected.records.slice(from, to),
    entries: expected.entries?.slice(from, to),
    columns: expected.columns.map((column) => ({ ...column, meanings: column.meanings.slice(from, to) })),
    children: expected.children.map((children) => ({ ...children, ranges: children.ranges.slice(from, to) })),
  };
}

/** The cell that a row has in a column, as written. */
export function textAt(
  { plan, records }: Expectations,
  row: number,
  { field }: Pick<Binding, "field">,
): string {
  return plan.sheet.records[records[row]][field];
}

/** The records that a row and its children stand in. */
export function recordsAt({ records, entries }: Expectations, row: number): readonly number[] {
  return entries?.[row].records ?? [records[row]];
}

/** The same for rows that expect the same. */
export function signatureOf(expected: Expectations, row: number): string {
  const { columns, children, plan } = expected;
  if (children.length > 0)
    return JSON.stringify(recordsAt(expected, row).map((record) => plan.sheet.records[record]));
  return JSON.stringify(columns.map((column) => textAt(expected, row, column)));
}

/** The same table with another meaning for each cell that is checked. `change` gets the text that the cell stands for. */
export function withMeanings(
  expected: Expectations,
  change: (meaning: Meaning, text: string, binding: Binding) => Meaning,
): Expectations {
  const columns = expected.columns.map((binding) => {
    const changed = new Map<string, Meaning>();
    const meanings = binding.meanings.map((meaning, row) => {
      const text = meant(textAt(expected, row, binding), binding.scope);
      return meaning === SKIPPED ? meaning : memo(changed, text, () => change(meaning, text, binding));
    });
    return { ...binding, meanings };
  });
  const children = expected.children.map((kind) => ({ ...kind, all: withMeanings(kind.all, change) }));
  return { ...expected, columns, children };
}

// Cells and columns that could match no actual row. Where finding no match is a pass, they would pass for ever.
import { closest } from "../../base/support/names";
import { isNothing, isObject, propertiesOf } from "../../base/support/values";
import type { Meaning } from "../../cells/reading/meaning";
import { millisecondsOf } from "../../cells/types/time/actual-time";
import { MissingProperty, NoValue, Unreadable } from "../../rows/classes/no-value";
import type { Member } from "../../rows/classes/shape";
import { Comparison } from "../pairing/comparison";
import { type ExpectedColumn, SKIPPED } from "../pairing/expectations";
import type { NoProperty, OtherType, TooFine } from "./doubts";
import { columnsBeside, isPartialRow, isRowOf } from "./row-likeness";

/** The columns that could match no actual row, whatever its value were. */
export function unmatchableColumns(among: Comparison): (NoProperty | OtherType)[] {
  const { columns, children } = among.expected;
  const own = columns.flatMap((expected, at) => {
    const values = relevant(among, among.values[at], expected.column);
    if (expected.column.isLoose) return unfoundPath(among, at) ?? noTypeFits(among, expected, values) ?? [];
    const asksForValue = !expected.meanings.every(({ allowsMissing }) => allowsMissing);
    const missing = asksForValue ? noProperty(among, expected.column, expected.field, values) : undefined;
    return missing ?? otherType(among, expected, values) ?? [];
  });
  const below = children.flatMap(({ childList, field, all }, kind) => {
    const holders = relevant(among, among.found.children[kind].holders, childList);
    const missing = all.records.length > 0 ? noProperty(among, childList, field, holders) : undefined;
    return [...(missing ? [missing] : []), ...unmatchableColumns(among.allChildren(kind))];
  });
  return [...own, ...below];
}

/** A row whose nested model is null, or which is of another variant, says nothing of what a member would have. */
function relevant(among: Comparison, values: readonly unknown[], member: Member): unknown[] {
  const pickers = among.expected.columns.flatMap(({ column, meanings }, at) => {
    const row = meanings.findIndex((meaning) => meaning !== SKIPPED);
    return column.picks && column !== member && member.cases.includes(column.picks) && row >= 0
      ? [{ row, at }]
      : [];
  });
  const isUnderNull = (value: unknown): boolean =>
    value instanceof MissingProperty &&
    (value.holder === null || value.holder === undefined) &&
    !value.misplaced;
  return values.filter(
    (value, actual) =>
      !isUnderNull(value) && pickers.every(({ row, at }) => among.judge(row, at, actual) !== false),
  );
}

function noProperty(
  among: Comparison,
  member: Member,
  field: number,
  values: readonly unknown[],
): NoProperty | undefined {
  const { plan } = among.expected;
  const isMissing = (value: unknown): value is MissingProperty | undefined =>
    value instanceof MissingProperty || (!!member.read && value === undefined);
  if (values.length === 0 || !values.every(isMissing)) return undefined;
  const doubt = { kind: "no property", among, member, field } as const;
  const suspect = values.find((value) => value && mayBeElsewhere(value, member));
  if (suspect) return { ...doubt, missing: suspect, cause: "other name" };
  const columns = columnsBeside(plan, member.childList);
  const areRows = among.actual.some((row) => isRowOf(row, columns));
  // That no row has an optional property may be just what the table says.
  const mayBeLeftOut = member.optional
    ? areRows
    : !member.read && plan.call.isOptional(member) && among.actual.some((row) => isPartialRow(row, columns));
  return mayBeLeftOut ? undefined : { ...doubt, missing: values[0], cause: areRows ? "left out" : "no rows" };
}

/** The value is in another place, a name is nearly its own, or the whole record of a `@Rest` is missing. */
function mayBeElsewhere({ path, holder, rest, misplaced }: MissingProperty, { takenBy }: Member): boolean {
  if (misplaced || (takenBy && rest.length > 0)) return true;
  return isObject(holder) && closest(path[path.length - 1], propertiesOf(holder)) !== undefined;
}

/** As where a database gives numbers as text, or booleans as 0 and 1. */
function otherType(
  among: Comparison,
  column: ExpectedColumn,
  values: readonly unknown[],
): OtherType | undefined {
  const { codec } = column.column;
  if (codec.kind === "data" || values.some((value) => codec.holds(value))) return undefined;
  const value = values.find(
    (one) => !isNothing(one) && !(one instanceof MissingProperty || one instanceof Unreadable),
  );
  const meaning = value === undefined ? undefined : column.meanings.find((one) => isUnanswered(one, value));
  return meaning && { kind: "other type", among, column, meaning, value };
}

function unfoundPath(among: Comparison, at: number): NoProperty | undefined {
  const { column: member, field } = among.expected.columns[at];
  const missing = among.values[at].find((value) => value instanceof MissingProperty && value.nowhere?.doubt);
  return missing
    ? { kind: "no property", among, member, field, missing: missing as MissingProperty, cause: "no path" }
    : undefined;
}

/** A cell without a type that can be read as that of no actual value, as `active` where all are numbers. */
function noTypeFits(
  among: Comparison,
  column: ExpectedColumn,
  values: readonly unknown[],
): OtherType | undefined {
  const filled = values.filter((value) => !isNothing(value) && !(value instanceof NoValue));
  if (filled.length === 0 || filled.some((value) => typeof value === "string")) return undefined;
  const meaning = column.meanings.find((one) => filled.every((value) => isUnanswered(one, value)));
  return meaning && { kind: "other type", among, column, meaning, value: filled[0] };
}

function isUnanswered(meaning: Meaning, value: unknown): boolean {
  try {
    return meaning.test(value) === undefined;
  } catch {
    return false; // The comparison will report it at its cell.
  }
}

export function tooFineCells(among: Comparison): TooFine[] {
  return among.expected.columns.flatMap((column, at) => {
    const rows = column.meanings.flatMap(({ moment }, row) => (moment?.finer ? row : []));
    if (rows.length === 0 || !among.values[at].every((value) => millisecondsOf(value) !== undefined))
      return [];
    return rows.map((row) => ({ kind: "too fine" as const, among, row, column }));
  });
}

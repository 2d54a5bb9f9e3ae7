// Cells and columns that could match no actual row. Where finding no match is a pass, they would pass for ever.
import type { Meaning } from "../cells/meaning";
import { Lack } from "../comparing/actual-value";
import type { Comparison } from "../comparing/comparison";
import { type ExpectedColumn, textAt } from "../comparing/expectations";
import { cellProblem } from "../planning/plan";
import type { Problem } from "../report/problem";
import { cut, printable } from "../report/text";
import { closest } from "../support/names";
import { isNothing, isObject, propertiesOf } from "../support/values";
import { HEADERS } from "../table/layout";
import { millisecondsOf } from "../types/time/actual-time";
import { tooFine } from "../types/time/date";
import { lackInWords, nounOf } from "./cell-remarks";
import { showActual } from "./show-value";

/** The columns that could match no actual row, whatever its value were. */
export function futileColumns(comparison: Comparison): Problem[] {
  const { sheet } = comparison.expected.plan;
  return comparison.expected.columns.flatMap((expected, at): Problem[] => {
    // A row whose nested model is null says nothing of what that model would have.
    const values = comparison.values[at].filter(
      (value) => !(value instanceof Lack) || (value.holder !== null && value.holder !== undefined),
    );
    const reason = lackOf(expected, values, nounOf(comparison)) ?? wrongTypeOf(expected, values);
    if (reason === undefined) return [];
    const message = `${printable(sheet.headers[expected.field])}: ${reason}`;
    return [{ ...sheet.cell(HEADERS, expected.field), message }];
  });
}

function lackOf(
  { column, meanings }: ExpectedColumn,
  values: readonly unknown[],
  noun: string,
): string | undefined {
  const isLacking = (value: unknown): boolean =>
    value instanceof Lack || (!!column.read && value === undefined);
  if (values.length === 0 || !values.every(isLacking) || meanings.every(({ allowsLack }) => allowsLack))
    return undefined;
  // That no row has an optional property may be just what the table says.
  const lack = column.optional ? values.find(hasNearMiss) : values[0];
  if (column.optional && !lack) return undefined;
  const why = lack instanceof Lack ? lackInWords(lack, noun) : "its read gives undefined.";
  return `no actual row has this property, so nothing could ever match: ${why} Correct the column's path or read, or make the column optional.`;
}

function hasNearMiss(value: unknown): boolean {
  if (!(value instanceof Lack) || !isObject(value.holder)) return false;
  return closest(value.path[value.path.length - 1], propertiesOf(value.holder)) !== undefined;
}

/** As where a database gives numbers as text, or booleans as 0 and 1. */
function wrongTypeOf(expected: ExpectedColumn, values: readonly unknown[]): string | undefined {
  const { codec } = expected.column;
  if (codec.kind === "data" || values.some((value) => codec.holds(value))) return undefined;
  const sample = values.find((value) => !isNothing(value) && !(value instanceof Lack));
  if (sample === undefined || !expected.meanings.some((meaning) => isUnanswered(meaning, sample)))
    return undefined;
  const shown = cut(showActual(sample, expected), 80);
  return `no actual value is ${codec.name}, so nothing could ever match: the first is ${shown}. Correct the column's type, or convert with read.`;
}

function isUnanswered(meaning: Meaning, value: unknown): boolean {
  try {
    return meaning.test(value) === undefined;
  } catch {
    return false; // The comparison will report it at its cell.
  }
}

/** The cells that have digits below the millisecond, where no actual value is of a type that can have any. */
export function tooFineCells({ expected, values }: Comparison): Problem[] {
  const { plan, records, columns } = expected;
  return columns.flatMap((binding, at) => {
    const rows = binding.meanings.flatMap(({ moment }, row) => (moment?.finer ? row : []));
    if (rows.length === 0 || !values[at].every((value) => millisecondsOf(value) !== undefined)) return [];
    return rows.map((row) =>
      cellProblem(plan.sheet, records[row], binding.field, tooFine(textAt(expected, row, binding))),
    );
  });
}

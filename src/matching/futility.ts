// Where finding no match is a pass, a slip in the row class would pass for ever.
import type { Meaning } from "../cells/meaning";
import { cut, printable } from "../report/text";
import { HEADERS } from "../table/layout";
import { Lack } from "./actual-value";
import type { Comparison } from "./comparison";
import { lackInWords, nounOf } from "./differences";
import type { ExpectedColumn } from "./expectations";
import { showActual } from "./show-value";

/** Refuses a column that rules out every actual row, whatever their values are. */
export function refuseFutileColumns(comparison: Comparison): void {
  const { sheet } = comparison.expected.plan;
  comparison.expected.columns.forEach((expected, at) => {
    const values = comparison.values[at];
    const reason = lackOf(expected, values, nounOf(comparison)) ?? wrongTypeOf(expected, values);
    if (reason === undefined) return;
    const message = `${printable(sheet.headers[expected.field])}: ${reason}`;
    sheet.problems.add({ ...sheet.cell(HEADERS, expected.field), message });
  });
  sheet.problems.throwIfAny();
}

function lackOf(
  { column, meanings }: ExpectedColumn,
  values: readonly unknown[],
  noun: string,
): string | undefined {
  const isLacking = (value: unknown): boolean =>
    column.read
      ? value === undefined
      : value instanceof Lack && value.holder !== null && value.holder !== undefined;
  if (values.length === 0 || !values.every(isLacking) || meanings.every(({ allowsLack }) => allowsLack))
    return undefined;
  const why =
    values[0] instanceof Lack ? lackInWords(values[0], `first ${noun}`) : "its read gives undefined.";
  return `no actual row has this property, so nothing could ever match: ${why} Correct the column's path or read.`;
}

/** As where a database gives numbers as text, or booleans as 0 and 1. */
function wrongTypeOf(expected: ExpectedColumn, values: readonly unknown[]): string | undefined {
  const { codec } = expected.column;
  if (codec.kind === "data" || values.some((value) => codec.holds(value))) return undefined;
  const sample = values.find(
    (value) => value !== null && value !== undefined && value !== "" && !(value instanceof Lack),
  );
  // A choice that the column does not list is a value like any other.
  const isFutile = (meaning: Meaning): boolean =>
    codec.holds(meaning.value)
      ? codec.kind !== "choice" || typeof meaning.value !== typeof sample
      : isUnanswered(meaning, sample);
  if (sample === undefined || !expected.meanings.some(isFutile)) return undefined;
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

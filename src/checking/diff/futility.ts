// Cells and columns that could match no actual row. Where finding no match is a pass, they would pass for ever.
import type { Meaning } from "../../cells/reading/meaning";
import { MissingProperty, NoValue, Unreadable, valueAt } from "../../rows/classes/model-value";
import { isOwnModel } from "../../rows/classes/own-models";
import type { Column, Member } from "../../rows/classes/shape";
import type { Comparison } from "../pairing/comparison";
import { type ExpectedColumn, SKIPPED, textAt } from "../pairing/expectations";
import { columnsBeside } from "../pairing/readers";
import type { Call } from "../../rows/planning/call";
import { cellProblem } from "../../rows/planning/plan";
import type { OwnProblem } from "../../base/report/problem";
import { cut, printable } from "../../base/report/text";
import { isPairs } from "../../base/support/entries";
import { closest } from "../../base/support/names";
import { isArray, isNothing, isObject, isPlainObject, propertiesOf } from "../../base/support/values";
import { HEADERS } from "../../tables/layout";
import { millisecondsOf } from "../../cells/types/time/actual-time";
import { tooFine } from "../../cells/types/time/date";
import { learnSecrets } from "./actual-secrets";
import { missingInWords, nounOf } from "./cell-remarks";
import { namingRemedy, typeRemedy } from "./remedies";
import { showActual } from "./show-value";

/** The columns that could match no actual row, whatever its value were. */
export function futileColumns(comparison: Comparison): OwnProblem[] {
  const { plan, columns, children } = comparison.expected;
  if (!comparison.expected.childList) learnSecrets(plan, comparison.actual);
  const problemAt = (field: number, reason: string | undefined): OwnProblem[] =>
    reason === undefined
      ? []
      : [
          {
            ...plan.sheet.cell(HEADERS, field),
            code: "bad-actual",
            message: `${printable(plan.sheet.headers[field])}: ${reason}`,
          },
        ];
  const own = columns.flatMap((expected, at) => {
    const values = checked(comparison, comparison.values[at], expected.column);
    const asksForValue = !expected.meanings.every(({ allowsMissing }) => allowsMissing);
    const lack = asksForValue ? lackOf(expected.column, values, comparison) : undefined;
    return problemAt(expected.field, lack ?? wrongTypeOf(expected, values, plan.call));
  });
  const below = children.flatMap(({ childList, field, all }, kind) => {
    const holders = checked(comparison, comparison.found.children[kind].holders, childList);
    const lack = all.records.length > 0 ? lackOf(childList, holders, comparison) : undefined;
    return [...problemAt(field, lack), ...futileColumns(comparison.allChildren(kind))];
  });
  return [...own, ...below];
}

/** A row whose nested model is null, or which is of another variant, says nothing of what a member would have. */
function checked(comparison: Comparison, values: readonly unknown[], member: Member): unknown[] {
  const pickers = comparison.expected.columns.flatMap(({ column, meanings }, at) => {
    const row = meanings.findIndex((meaning) => meaning !== SKIPPED);
    return column.picks && column !== member && member.cases.includes(column.picks) && row >= 0
      ? [{ row, at }]
      : [];
  });
  return values.filter(
    (value, actual) =>
      (!(value instanceof MissingProperty) ||
        (value.holder !== null && value.holder !== undefined) ||
        !!value.misplaced) &&
      pickers.every(({ row, at }) => comparison.judge(row, at, actual) !== false),
  );
}

function lackOf(column: Member, values: readonly unknown[], comparison: Comparison): string | undefined {
  const { call } = comparison.expected.plan;
  const isLacking = (value: unknown): boolean =>
    value instanceof MissingProperty || (!!column.read && value === undefined);
  if (values.length === 0 || !values.every(isLacking)) return undefined;
  const lacksRecord = ({ rest }: MissingProperty): boolean =>
    column.kind === "column" && !!column.takenBy && rest.length > 0;
  const suspect = values.find(
    (value) =>
      value instanceof MissingProperty && (lacksRecord(value) || hasNearMiss(value) || value.misplaced),
  );
  const columns = columnsBeside(comparison.expected.plan, column.childList).map((one) => ({
    ...one,
    optional: one.optional || one.cases.length > 0,
  }));
  const areRows = comparison.actual.some((row) => isRowOf(row, columns));
  // That no row has an optional property may be just what the table says.
  const mayBeLeftOut = column.optional
    ? areRows
    : !column.read && call.isOptional(column) && comparison.actual.some((row) => isPartialRow(row, columns));
  if (mayBeLeftOut && !suspect) return undefined;
  const lack = suspect ?? values[0];
  const why =
    lack instanceof MissingProperty ? missingInWords(lack, nounOf(comparison)) : "its read gives undefined.";
  const remedy =
    areRows || suspect
      ? `Correct the column's path or read${suspect ? `, or ${namingRemedy(call, column)}` : ", or make the column optional"}.`
      : "Pass the rows themselves, and not a response or result that holds them. Or correct the column's path or read.";
  return `no actual row has this property, so nothing could ever match: ${why} ${remedy}`;
}

function hasNearMiss({ path, holder }: MissingProperty): boolean {
  return isObject(holder) && closest(path[path.length - 1], propertiesOf(holder)) !== undefined;
}

/** Whether a value is a row of this class, and not, say, the result of a query with the rows inside. */
function isRowOf(row: unknown, columns: readonly Column[]): boolean {
  if (!isObject(row) || (Symbol.iterator in row && !isPairs(row))) return false;
  const hasValue = (column: Column): boolean => hasValueFor(row, column);
  const required = columns.filter(({ optional }) => !optional);
  const holdsRows = (value: unknown): boolean => isArray(value) && value.some(isObject);
  if (columns.some(({ rowClass }) => row instanceof rowClass)) return true;
  // A response has a status, a type or a url by chance, but not all that a row has.
  if (!isPlainObject(row) || Object.values(row).some(holdsRows))
    return required.length > 0 ? required.every(hasValue) : columns.some(hasValue);
  return required.length === 0 || columns.some(hasValue);
}

/** The same under the option missingColumns, which says nothing of any one column. One property in common may be chance, as an error's status is. */
function isPartialRow(row: unknown, columns: readonly Column[]): boolean {
  if (!isObject(row) || (Symbol.iterator in row && !isPairs(row))) return false;
  if (isOwnModel(row) || isPairs(row)) return true;
  const found = columns.filter((column) => hasValueFor(row, column)).length;
  return found > 1 || found === propertiesOf(row).length;
}

function hasValueFor(row: unknown, column: Column): boolean {
  const value = valueAt(row, column);
  return value !== undefined && !(value instanceof NoValue);
}

/** As where a database gives numbers as text, or booleans as 0 and 1. */
function wrongTypeOf(expected: ExpectedColumn, values: readonly unknown[], call: Call): string | undefined {
  const { codec } = expected.column;
  if (codec.kind === "data" || values.some((value) => codec.holds(value))) return undefined;
  const sample = values.find(
    (value) => !isNothing(value) && !(value instanceof MissingProperty || value instanceof Unreadable),
  );
  const meaning =
    sample === undefined ? undefined : expected.meanings.find((one) => isUnanswered(one, sample));
  if (!meaning) return undefined;
  const shown = cut(showActual(sample, expected), 80);
  return `no actual value is ${codec.name}, so nothing could ever match: the first is ${shown}. ${typeRemedy(call, expected, meaning, sample)}`;
}

function isUnanswered(meaning: Meaning, value: unknown): boolean {
  try {
    return meaning.test(value) === undefined;
  } catch {
    return false; // The comparison will report it at its cell.
  }
}

/** The cells that have digits below the millisecond, where no actual value is of a type that can have any. */
export function tooFineCells({ expected, values }: Comparison): OwnProblem[] {
  const { plan, records, columns } = expected;
  return columns.flatMap((binding, at) => {
    const rows = binding.meanings.flatMap(({ moment }, row) => (moment?.finer ? row : []));
    if (rows.length === 0 || !values[at].every((value) => millisecondsOf(value) !== undefined)) return [];
    return rows.map((row) =>
      cellProblem(plan.sheet, records[row], binding.field, tooFine(textAt(expected, row, binding))),
    );
  });
}

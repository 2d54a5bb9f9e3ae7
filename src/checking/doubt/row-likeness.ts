// Whether an object is a row of the class, and not, say, a response with the rows inside or an error in their place.
import { isPairs } from "../../base/support/entries";
import { isArray, isObject, isPlainObject, propertiesOf } from "../../base/support/values";
import { valueAt } from "../../rows/classes/model-value";
import { NoValue } from "../../rows/classes/no-value";
import { isOwnModel } from "../../rows/classes/own-models";
import type { ChildList, Column } from "../../rows/classes/shape";
import type { Source } from "../pairing/readers";

/** The columns that the rows, or these children, have in the table or not, as actual rows name them. */
export function columnsBeside(
  { call, definition, bindings = [] }: Source,
  childList: ChildList | undefined,
): Column[] {
  const rest = bindings.flatMap(({ column }) => (column.takenBy ? column : []));
  return [...definition.headers.columns, ...rest]
    .filter((column) => column.childList === childList)
    .map((column) => call.named(column));
}

/** By the columns that the class requires. */
export function isRowOf(row: unknown, columns: readonly Column[]): boolean {
  if (!mayBeRow(row)) return false;
  if (columns.some(({ rowClass }) => row instanceof rowClass)) return true;
  const filled = columnsFilled(row, columns);
  const required = columns.filter(({ optional, cases }) => !optional && cases.length === 0);
  const holdsRows = (value: unknown): boolean => isArray(value) && value.some(isObject);
  // A response has a status, a type or a url by chance, but not all that a row has.
  if (!isPlainObject(row) || Object.values(row).some(holdsRows))
    return required.length > 0 ? required.every((column) => filled.includes(column)) : filled.length > 0;
  return required.length === 0 || filled.length > 0;
}

/** The same where the option missingColumns requires none. One property in common may be chance, as an error's status is. */
export function isPartialRow(row: unknown, columns: readonly Column[]): boolean {
  if (!mayBeRow(row)) return false;
  if (isOwnModel(row) || isPairs(row)) return true;
  const { length } = columnsFilled(row, columns);
  return length > 1 || length === propertiesOf(row).length;
}

/** Whether it has no more in common with a row than one optional property. */
export function mayBeWrapper(row: unknown, columns: readonly Column[]): boolean {
  const own = columns.filter((column) => !(valueAt(row, column) instanceof NoValue));
  return own.length < 2 && own.every(({ optional }) => optional);
}

function mayBeRow(value: unknown): value is object {
  return isObject(value) && (!(Symbol.iterator in value) || isPairs(value));
}

function columnsFilled(row: object, columns: readonly Column[]): Column[] {
  return columns.filter((column) => {
    const value = valueAt(row, column);
    return value !== undefined && !(value instanceof NoValue);
  });
}

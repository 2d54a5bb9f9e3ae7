// How a value is got from an actual row: by its path, by the options naming and coerce, or from text.
import {
  Failure,
  follow,
  MissingProperty,
  NoValue,
  valueAt,
  valueReader,
} from "../../rows/classes/model-value";
import { isOwnModel, noteModel } from "../../rows/classes/own-models";
import { keyIn } from "../../rows/classes/references";
import type { Column, ChildList, Member } from "../../rows/classes/shape";
import type { Binding, Plan } from "../../rows/planning/plan";
import { asFault } from "../../base/report/fault";
import { textOfRow } from "../text/laid-out-text";
import { textReader } from "../text/text-values";
import { isArray, isObject, itemsOf } from "../../base/support/values";
import { KeyOnly, linkOf } from "../../cells/types/reference";
import { Coercion } from "./coercion";
import { findMisplaced } from "./twins";

export type ValueReader = (row: unknown) => unknown;

/** What of a plan it takes to find values. Without a table, it has no bindings. */
type Source = Pick<Plan, "call" | "definition"> & Partial<Pick<Plan, "bindings">>;

/** Reads a column of rows such as `sample`. A value that could not be had is a `NoValue`. */
export function readerOf(plan: Plan, binding: Binding, sample: unknown): ValueReader {
  const read = givenReader(plan, binding, sample);
  const coercion = coercionOf(plan, binding, sample);
  if (!coercion) return read;
  return (row) => {
    const value = read(row);
    return value instanceof NoValue ? value : coercion.convert(value);
  };
}

/** What converts a column's values, where the option coerce is set. Text is read by its type anyway. */
export function coercionOf(
  { call }: Plan,
  { column, scope }: Binding,
  sample: unknown,
): Coercion | undefined {
  return call.setting("coerce", column.options) && !textOfRow(sample)
    ? new Coercion(column.codec, scope)
    : undefined;
}

/** As `readerOf`, but before the option coerce. */
export function givenReader(plan: Plan, binding: Binding, sample: unknown): ValueReader {
  if (textOfRow(sample)) return textReader(plan, binding);
  const { column } = binding;
  // The rows of a plain list are the values themselves.
  if (column.path.length === 0) return (row) => row;
  const { call, definition } = plan;
  const read = memberReader(plan, column, sample);
  const link = linkOf(column.codec);
  const declared = (link && definition.links.get(link)) ?? [];
  const keys = declared.map((key) => call.named(key));
  const isRenamed = keys.some((key, at) => key !== declared[at]);
  if (!link || !(isRenamed || call.setting("coerce", column.options))) return read;
  return (row) => {
    try {
      const found = read(row);
      return found instanceof NoValue ? found : keysOnly(found, keys);
    } catch (error) {
      return new Failure(asFault(error, "reading it failed"));
    }
  };
}

/** The models that a row points at have their keys named and typed as the row has its own. */
function keysOnly(value: unknown, keys: readonly Column[]): unknown {
  if (isArray(value)) return value.map((one) => keysOnly(one, keys));
  const key = isObject(value) ? keyIn(value, keys) : undefined;
  return key === undefined ? value : new KeyOnly(key);
}

/** Reads any member by the name that the rows have for it. Where they lack it, it looks for a twin. */
export function memberReader(source: Source, member: Member, sample?: unknown): ValueReader {
  const named = source.call.named(member);
  const read = valueReader(named, sample);
  let beside: readonly Column[] | undefined;
  return (row) => {
    let value = read(row);
    if (value instanceof MissingProperty && named !== member && isOwnModel(row)) value = valueAt(row, member);
    if (!(value instanceof MissingProperty) && (value !== undefined || member.read)) return value;
    // A class may declare the property, and have been filled under another name.
    const lack =
      value ??
      new MissingProperty(
        [...named.parents, ...named.path],
        follow(row, [...named.parents, ...named.path.slice(0, -1)], []),
        [],
      );
    lack.misplaced = findMisplaced(row, named, lack, (beside ??= columnsBeside(source, member.childList)));
    return lack.misplaced ? lack : value;
  };
}

/** Reads what rows have for their children. */
export function childrenReader(source: Source, childList: ChildList): ValueReader {
  const read = memberReader(source, childList);
  return (row) => {
    const shown = textOfRow(row);
    if (shown) return shown.children.get(childList) ?? [];
    const holder = read(row);
    if (isOwnModel(row)) itemsOf(holder)?.forEach(noteModel);
    return holder;
  };
}

/** The columns that the rows, or the children of this family, have in the table or not, as actual rows name them. */
export function columnsBeside(
  { call, definition, bindings = [] }: Source,
  childList: ChildList | undefined,
): Column[] {
  const open = bindings.flatMap(({ column }) => (column.takenBy ? column : []));
  return [...definition.headers.columns, ...open]
    .filter((column) => column.childList === childList)
    .map((column) => call.named(column));
}

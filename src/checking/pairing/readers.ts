// How a value is got from an actual row: by its path, by the options naming and coerce, or from text.
import { asFault } from "../../base/report/fault";
import { isArray, isObject, itemsOf } from "../../base/support/values";
import { KeyOnly, linkOf } from "../../cells/types/reference";
import { valueAt, valueReader } from "../../rows/classes/model-value";
import { Failure, MissingProperty, NoValue } from "../../rows/classes/no-value";
import { isOwnModel, noteModel } from "../../rows/classes/own-models";
import { keyIn } from "../../rows/classes/references";
import type { ChildList, Column, Member } from "../../rows/classes/shape";
import type { Binding, Plan } from "../../rows/planning/plan";
import { textOfRow } from "../text/laid-out-text";
import { textReader } from "../text/text-values";
import { Coercion } from "./coercion";

export type ValueReader = (row: unknown) => unknown;

/** What of a plan it takes to find values. Without a table, it has no bindings. */
export type Source = Pick<Plan, "call" | "definition"> & Partial<Pick<Plan, "bindings">>;

/** Looks at a row again where it has no value for a member, and gives what counts as the value then. */
export type SecondLook = (row: unknown, member: Member, found: MissingProperty | undefined) => unknown;

/** Makes the readers of one table's columns. A value that could not be had is a `NoValue`. */
export class Readers {
  constructor(
    private readonly source: Source,
    private readonly lookAgain: SecondLook,
  ) {}

  /** Reads a column of rows such as `sample`. */
  column(binding: Binding, sample: unknown): ValueReader {
    const read = this.asGiven(binding, sample);
    const coercion = this.coercion(binding, sample);
    if (!coercion) return read;
    return (row) => {
      const value = read(row);
      return value instanceof NoValue ? value : coercion.convert(value);
    };
  }

  /** What converts a column's values, where the option coerce is set. Text is read by its type anyway. */
  coercion({ column, scope }: Binding, sample: unknown): Coercion | undefined {
    return this.source.call.setting("coerce", column.options) && !textOfRow(sample)
      ? new Coercion(column.codec, scope)
      : undefined;
  }

  /** As `column`, but before the option coerce. */
  asGiven(binding: Binding, sample: unknown): ValueReader {
    if (textOfRow(sample)) return textReader(this.source, binding);
    const { column } = binding;
    // The rows of a plain list are the values themselves.
    if (column.path.length === 0) return (row) => row;
    const { call, definition } = this.source;
    const read = this.member(column, sample);
    const link = linkOf(column.codec);
    if (!link) return read;
    const declared = definition.links.get(link) ?? [];
    const keys = declared.map((key) => call.named(key));
    const isRenamed = keys.some((key, at) => key !== declared[at]);
    if (!isRenamed && !call.setting("coerce", column.options)) return read;
    return (row) => {
      try {
        const found = read(row);
        return found instanceof NoValue ? found : keysOnly(found, keys);
      } catch (error) {
        return new Failure(asFault(error, "reading it failed"));
      }
    };
  }

  /** Reads any member by the name that the rows have for it. */
  member(member: Member, sample?: unknown): ValueReader {
    const named = this.source.call.named(member);
    const read = valueReader(named, sample);
    return (row) => {
      let value = read(row);
      if (value instanceof MissingProperty && named !== member && isOwnModel(row))
        value = valueAt(row, member);
      return value === undefined || value instanceof MissingProperty
        ? this.lookAgain(row, named, value)
        : value;
    };
  }

  /** Reads what rows have for their children. */
  children(childList: ChildList): ValueReader {
    const read = this.member(childList);
    return (row) => {
      const text = textOfRow(row);
      if (text) return text.children.get(childList) ?? [];
      const holder = read(row);
      if (isOwnModel(row)) itemsOf(holder)?.forEach(noteModel);
      return holder;
    };
  }
}

/** The models that a row points at have their keys named and typed as the row has its own. */
function keysOnly(value: unknown, keys: readonly Column[]): unknown {
  if (isArray(value)) return value.map((one) => keysOnly(one, keys));
  const key = isObject(value) ? keyIn(value, keys) : undefined;
  return key === undefined ? value : new KeyOnly(key);
}

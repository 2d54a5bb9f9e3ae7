import type { Codec } from "../../cells/reading/codec";
import { cellValue, emptyValue } from "../../cells/reading/read-cell";
import type { Column, ChildList } from "../../rows/classes/shape";
import {
  appliesTo,
  type Binding,
  cellAt,
  cellProblem,
  entriesOf,
  type Entry,
  type Plan,
} from "../../rows/planning/plan";
import { RowDefinitionError } from "../../base/report/errors";
import { type Step, stepsOf } from "../../base/support/paths";
import type { Bag } from "../../base/support/values";
import { PathTree } from "../models/path-tree";
import { referencesIn } from "../models/references-in-values";

type HasMethods<T> = true extends {
  [Key in keyof T]-?: T[Key] extends CallableFunction ? true : false;
}[keyof T]
  ? true
  : false;
type Part<T> = T extends readonly (infer Item)[]
  ? Part<Item>[]
  : T extends object
    ? HasMethods<T> extends true
      ? T
      : Patch<T>
    : T;

/** What a table says of a model, and no more. */
export type Patch<Model> = {
  -readonly [Key in keyof Model as Model[Key] extends CallableFunction ? never : Key]?: Part<Model[Key]>;
};

/** What one cell says of a model. */
interface Change {
  readonly binding: Binding;
  /** Undefined for `[absent]`. */
  readonly value: unknown;
}

export function buildPatches(plan: Plan): Bag[] {
  const patches = entriesOf(plan).map((entry) => patchOf(plan, entry, undefined));
  plan.sheet.problems.throwIfAny();
  return patches;
}

function patchOf(plan: Plan, entry: Entry, level: ChildList | undefined): Bag {
  const patch: Bag = {};
  const tree = joinChanges(plan, entry, changesIn(plan, entry, level), patch);
  const { childList, children } = entry;
  if (childList && (children.length > 0 || !plan.call.skipsEmptyCells(childList)))
    tree.put(
      [...childList.parents, childList.property],
      children.map((child) => patchOf(plan, child, childList)),
    );
  return patch;
}

/** Puts an entry's changes together. Where two would set the same, that is added to the sheet's problems. */
export function joinChanges(
  { sheet }: Plan,
  entry: Entry,
  changes: readonly Change[],
  root: Bag = {},
): PathTree {
  const tree = new PathTree(root);
  for (const { binding, value } of changes) {
    try {
      tree.put(stepsTo(binding.column), value);
    } catch (error) {
      sheet.problems.add(cellProblem(sheet, entry.record, binding.field, error));
    }
  }
  return tree;
}

/** What an entry's own cells say. A bad one is added to the sheet's problems. */
export function changesIn(
  { sheet, bindings, call }: Plan,
  entry: Entry,
  level: ChildList | undefined,
): Change[] {
  return bindings.flatMap((binding): Change[] => {
    const { column, field, scope } = binding;
    if (column.childList !== level || !appliesTo(entry, column)) return [];
    const text = cellAt(sheet, entry.record, binding);
    // A row cannot be of no kind.
    if (text === "" && (column.takenBy ?? column.picks ?? call.skipsEmptyCells(column))) return [];
    let value: unknown;
    try {
      value = text === "" ? cleared(column.codec) : cellValue(text, column.codec, scope);
    } catch (error) {
      sheet.problems.add(cellProblem(sheet, entry.record, field, error, scope));
      return [];
    }
    if (referencesIn(value).length > 0) {
      throw new RowDefinitionError(
        "A reference gives the model of another row, and a patch builds no models.",
        "Leave the column out of the table, or use toModels.",
        { rowClass: column.rowClass, property: column.takenBy?.property ?? column.property },
      );
    }
    return [{ binding, value }];
  });
}

export function stepsTo({ parents, path, takenBy }: Column): Step[] {
  return [...parents, ...(takenBy ? path : path.flatMap(stepsOf))];
}

function cleared(codec: Codec): unknown {
  return codec.kind === "text" || codec.kind === "list" || codec.byType ? emptyValue(codec, "") : null;
}

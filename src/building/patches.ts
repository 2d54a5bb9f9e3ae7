import type { Codec } from "../cells/codec";
import { cellValue, emptyValue } from "../cells/read-cell";
import type { Family } from "../classes/shape";
import {
  appliesTo,
  type Binding,
  cellAt,
  cellProblem,
  entriesOf,
  type Entry,
  type Plan,
} from "../planning/plan";
import { RowDefinitionError } from "../report/errors";
import { type Step, stepsOf } from "../support/paths";
import type { Bag } from "../support/values";
import { referencesIn } from "../types/reference";
import { PathTree } from "./path-tree";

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
export interface Change {
  readonly binding: Binding;
  readonly steps: readonly Step[];
  /** Undefined for `[absent]`. */
  readonly value: unknown;
}

export function buildPatches(plan: Plan): Bag[] {
  const patches = entriesOf(plan).map((entry) => patchOf(plan, entry, undefined));
  plan.sheet.problems.throwIfAny();
  return patches;
}

function patchOf(plan: Plan, entry: Entry, level: Family | undefined): Bag {
  const patch: Bag = {};
  const tree = new PathTree(patch);
  for (const { binding, steps, value } of changesIn(plan, entry, level)) {
    try {
      tree.put(steps, value);
    } catch (error) {
      plan.sheet.problems.add(cellProblem(plan.sheet, entry.record, binding.field, error));
    }
  }
  const { family, children } = entry;
  if (family)
    tree.put(
      [...family.parents, family.property],
      children.map((child) => patchOf(plan, child, family)),
    );
  return patch;
}

/** What an entry's own cells say. A bad one is added to the sheet's problems. */
export function changesIn(
  { sheet, bindings, call }: Plan,
  entry: Entry,
  level: Family | undefined,
): Change[] {
  return bindings.flatMap((binding): Change[] => {
    const { column, field, scope } = binding;
    if (column.family !== level || !appliesTo(entry, column)) return [];
    const text = cellAt(sheet, entry.record, binding);
    if (text === "" && (column.openIn ?? call.settings(column.options).emptyCells === "skip")) return [];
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
        { rowClass: column.rowClass, property: column.openIn?.property ?? column.property },
      );
    }
    return [
      {
        binding,
        steps: [...column.parents, ...(column.openIn ? column.path : column.path.flatMap(stepsOf))],
        value,
      },
    ];
  });
}

function cleared(codec: Codec): unknown {
  return codec.kind === "text" || codec.kind === "list" ? emptyValue(codec, "") : null;
}

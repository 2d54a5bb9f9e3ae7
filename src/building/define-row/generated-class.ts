import { Row } from "../../../decorators/row";
import type { RowClass } from "../../../decorators/row-class";
import { noteSource, type RowSource } from "../../base/arguments/row-terms";
import { RowDefinitionError, withCulprit } from "../../base/report/errors";
import { mention } from "../../base/report/text";
import { stepsOf } from "../../base/support/paths";
import { type Bag, isPlainObject } from "../../base/support/values";
import { definitionOf } from "../../rows/classes/row-definition";
import { PathTree } from "../models/path-tree";
import { expressionDecorator, optionsOf, recordColumn } from "./column-specs";
import type { DefineOptions } from "./spec-types";

export type ClassOptions = DefineOptions<never, unknown>;

export const DEFAULT_NAME = "Row";

/** A class with these columns. `dataOf` gives what `toModel` is handed for a row, or else the model. */
export function generateClass(
  columns: unknown,
  { name = DEFAULT_NAME, expressions, toModel, ...options }: ClassOptions,
  source: RowSource,
  dataOf?: (row: object) => unknown,
): RowClass {
  checkColumns(columns);
  const specs = Object.entries(columns);
  const hasPaths = specs.some(([, spec]) => isPlainObject(spec) && optionsOf(spec).path !== undefined);
  const data = dataOf ?? (toModel ? copied : hasPaths ? placed : undefined);
  const rowClass = data
    ? modelClass((row) => (toModel ? toModel(data(row) as never) : data(row)))
    : plainClass();
  Object.defineProperty(rowClass, "name", { value: name });
  noteSource(rowClass, source);
  Row(options)(rowClass);
  withCulprit({ rowClass }, () => expressionDecorator(expressions)?.(rowClass));
  for (const [property, spec] of specs) {
    withCulprit({ rowClass, property }, () => {
      recordColumn(rowClass, property, spec);
    });
  }
  return rowClass;
}

function checkColumns(columns: unknown): asserts columns is Bag {
  const remedy = "Pass an object such as { name: String }, or an object schema.";
  if (!isPlainObject(columns)) {
    // In a literal, `__proto__: String` makes no property, but sets the prototype.
    const note = typeof columns === "object" && columns ? " No column can be named __proto__." : "";
    throw new RowDefinitionError(`The first argument of defineRow() is ${mention(columns)}.`, remedy + note);
  }
  if (Object.getOwnPropertySymbols(columns).length > 0)
    throw new RowDefinitionError(
      "defineRow() was given a column whose name is a symbol.",
      "Name it with text.",
    );
  if (Object.keys(columns).length === 0)
    throw new RowDefinitionError("defineRow() was given no columns.", remedy);
}

/** Its rows are plain objects, and so their own models. Those of a subclass are instances as usual. */
function plainClass(): RowClass {
  // Unlike a literal, what a constructor makes has room for all the columns inside the object.
  function Plain(): void {}
  Plain.prototype = Object.prototype;
  return class Defined {
    constructor() {
      if (new.target === Defined) return new (Plain as unknown as RowClass)();
    }
  };
}

function modelClass(modelOf: (row: object) => unknown): RowClass {
  return class {
    toModel(): unknown {
      return modelOf(this);
    }
  };
}

function copied(row: object): Bag {
  return { ...row };
}

/** A row's values, each at its column's path. */
function placed(row: object): Bag {
  const { members } = definitionOf(row.constructor as RowClass).shape;
  const moved = members.filter(({ hasOwnPath }) => hasOwnPath);
  const stays = ([key]: [string, unknown]): boolean => !moved.some(({ property }) => property === key);
  const tree = new PathTree(Object.fromEntries(Object.entries(row).filter(stays)));
  for (const { property, path } of moved) {
    if (Object.hasOwn(row, property)) tree.put(path.flatMap(stepsOf), (row as Bag)[property]);
  }
  return tree.finish();
}

import type { RowClass } from "../../../decorators/row-class";
import { checkArgument, FUNCTION } from "../../base/arguments/rules";
import { noteModelClass } from "../../rows/classes/own-models";
import { definitionOf } from "../../rows/classes/row-definition";
import type { Shape } from "../../rows/classes/shape";
import { stepsOf } from "../../base/support/paths";
import { type Bag, isArray } from "../../base/support/values";
import { PathTree } from "./path-tree";
import { transform } from "./transform";

/** A base for a row class, whose `toModel()` makes a `Model` by its class-transformer decorators. */
export function RowOf<Model extends object>(
  model: new (...args: never[]) => Model,
): new () => { toModel(): Model } {
  checkArgument(model, { ...FUNCTION, wanted: "a class" }, "The model given to RowOf()");
  noteModelClass(model);
  return class {
    toModel(): Model {
      return transform(model, plainOf(this, definitionOf(this.constructor as RowClass).shape));
    }
  };
}

/** A row's values, each at its column's path. */
function plainOf(row: object, { members }: Shape): Bag {
  const isMember = (key: string): boolean => members.some(({ property }) => property === key);
  const tree = new PathTree(Object.fromEntries(Object.entries(row).filter(([key]) => !isMember(key))));
  for (const member of members) {
    const value = (row as Bag)[member.property];
    if (value === undefined) continue;
    if (member.kind === "column") tree.put(member.path.flatMap(stepsOf), value);
    else if (member.kind === "rest") tree.put([member.property], value);
    else {
      const isList = member.kind === "children" && isArray(value);
      tree.put(
        [member.property],
        isList ? value.map((child) => opened(child, member.shape)) : opened(value, member.shape),
      );
    }
  }
  return tree.finish();
}

/** A nested row or a child that is its own model is data for the model's `@Type`. */
function opened(value: unknown, shape: Shape): unknown {
  const own = shapeOf(value, shape);
  return own ? plainOf(value as object, own) : value;
}

function shapeOf(value: unknown, shape: Shape): Shape | undefined {
  if (!shape.variants) return value instanceof shape.rowClass ? shape : undefined;
  const fitting = shape.variants.cases.flatMap((one) => shapeOf(value, one.shape) ?? []);
  // One variant may extend another.
  return fitting.find(({ rowClass }) => rowClass === (value as object).constructor) ?? fitting.at(0);
}

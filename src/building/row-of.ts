import type { RowClass } from "../../decorators/row-class";
import { checkArgument, FUNCTION } from "../arguments/rules";
import { definitionOf } from "../classes/row-definition";
import type { Shape } from "../classes/shape";
import { stepsOf } from "../support/paths";
import type { Bag } from "../support/values";
import { PathTree } from "./path-tree";
import { transform } from "./transform";

/** A base for a row class, whose `toModel()` makes a `Model` by its class-transformer decorators. */
export function RowOf<Model extends object>(
  model: new (...args: never[]) => Model,
): new () => { toModel(): Model } {
  checkArgument(model, { ...FUNCTION, wanted: "a class" }, "The model given to RowOf()");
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
    if (!member.shape) tree.put(member.path.flatMap(stepsOf), value);
    else
      tree.put(
        [member.property],
        value instanceof member.shape.rowClass ? plainOf(value, member.shape) : value,
      );
  }
  return tree.finish();
}

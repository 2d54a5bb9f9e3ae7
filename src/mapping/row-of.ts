import type { RowClass } from "../../decorators/row-class";
import { Fault } from "../report/fault";
import { checkArgument, FUNCTION } from "../report/options";
import { quote } from "../report/text";
import { type Bag, isPlainObject } from "../support/values";
import { definitionOf } from "./definition";
import type { Shape } from "./shape";
import { transform } from "./transform";

/** A base for a row class, whose `toModel()` makes a `Model` through class-transformer. */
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
  const plain = Object.fromEntries(Object.entries(row).filter(([key]) => !isMember(key)));
  for (const member of members) {
    const value = (row as Bag)[member.property];
    if (value === undefined) continue;
    const isNestedRow = member.shape && value instanceof member.shape.rowClass;
    putAt(
      plain,
      member.shape ? [member.property] : member.path,
      isNestedRow ? plainOf(value, member.shape) : value,
    );
  }
  return plain;
}

function putAt(holder: Bag, [key, ...rest]: readonly string[], value: unknown): void {
  const existing = Object.hasOwn(holder, key) ? holder[key] : undefined;
  if (existing !== undefined && (rest.length === 0 || !isPlainObject(existing))) {
    throw new Fault(`Two columns would both set ${quote(key)} on the model. Give one of them another path.`);
  }
  if (rest.length === 0) holder[key] = value;
  else putAt((holder[key] = { ...existing }), rest, value);
}

// The option naming says what a system calls a property. A model that a mapper built has the class's own names.
import { isObject } from "../../base/support/values";

const models: WeakSet<object> = new WeakSet();
const classes: WeakSet<object> = new WeakSet();

export function noteModel(model: unknown): void {
  if (isObject(model)) models.add(model);
}

/** Notes a row class, or the class of its models. */
export function noteModelClass(type: object): void {
  if (type !== Object) classes.add(type);
}

export function isOwnModel(row: unknown): boolean {
  return isObject(row) && (models.has(row) || classes.has(row.constructor));
}

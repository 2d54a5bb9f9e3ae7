// These tests avoid `instanceof`: under Jest, values from Node's own modules belong to another realm.
import { types } from "node:util";

export type Bag = Record<string, unknown>;

export function isObject(value: unknown): value is Bag {
  return typeof value === "object" && value !== null;
}

export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function isPlainObject(value: unknown): value is Bag {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === "function";
}

/** Whether this is a promise. If so, it is about to be refused, and must not go on to crash the process. */
export function abandonIfPromise(value: unknown): boolean {
  if (!isThenable(value)) return false;
  if (types.isPromise(value)) value.catch(() => undefined);
  return true;
}

/** The items of an array or a Set. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (isArray(value)) return value;
  return types.isSet(value) ? [...value] : undefined;
}

/** Whether an object has this property, of its own or from its class, but not merely from `Object`. */
export function hasProperty(holder: object, key: string): boolean {
  if (!(key in holder)) return false;
  return !(key in Object.prototype) || Object.hasOwn(holder, key);
}

/** What an object's class makes of it as text, if the class says. */
export function ownText(value: object): string | undefined {
  const { toString } = value as { toString?: () => unknown };
  const text: unknown = typeof toString === "function" ? toString.call(value) : undefined;
  return typeof text === "string" && !text.startsWith("[object ") ? text : undefined;
}

/** Copies arrays, plain objects and dates at any depth, and keeps all else as it is. */
export function copyData(value: unknown): unknown {
  if (!isObject(value)) return value;
  const copies = new Map<object, object>();
  const copy = (item: unknown): unknown => {
    if (types.isDate(item)) return new Date(item.getTime());
    if (!isArray(item) && !isPlainObject(item)) return item;
    if (!copies.has(item)) copies.set(item, isArray(item) ? [...item] : { ...item });
    return copies.get(item);
  };
  const result = copy(value);
  // A Map's iterator also visits what is added on the way, so this needs no recursion.
  for (const shallow of copies.values() as Iterable<Bag>) {
    for (const key of Object.keys(shallow)) shallow[key] = copy(shallow[key]);
  }
  return result;
}

// These tests avoid `instanceof`: under Jest, values from Node's own modules belong to another realm.
import { types } from "./platform";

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

/** Such as `[object Date]`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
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

/** Whether a value is one of those that an empty cell stands for. */
export function isNothing(value: unknown): boolean {
  return value === null || value === undefined || value === "" || itemsOf(value)?.length === 0;
}

/** Whether an object has this property, of its own or from its class, but not merely from `Object`. */
export function hasProperty(holder: object, key: string): boolean {
  if (!(key in holder)) return false;
  return !(key in Object.prototype) || Object.hasOwn(holder, key);
}

/** The names of an object's own properties, and of its class's getters. */
export function propertiesOf(holder: object): string[] {
  const names = Object.keys(holder);
  for (let at = Reflect.getPrototypeOf(holder); at && !isRoot(at); at = Reflect.getPrototypeOf(at)) {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (descriptor.get) names.push(key);
    }
  }
  return names;
}

function isRoot(prototype: object): boolean {
  return Reflect.getPrototypeOf(prototype) === null;
}

/** What an object's class makes of it as text, if the class says. */
export function ownText(value: object): string | undefined {
  const { toString } = value as { toString?: () => unknown };
  const text: unknown = typeof toString === "function" ? toString.call(value) : undefined;
  return typeof text === "string" && !text.startsWith("[object ") ? text : undefined;
}

/** Copies arrays, plain objects and dates at any depth, and keeps all else as it is. */
export function copyData(value: unknown): unknown {
  return deepCopy(value, shallowData);
}

/** As `copyData`, and Sets and Maps too, so that later changes to the value do not reach the copy. */
export function snapshot(value: unknown): unknown {
  return deepCopy(value, (item) =>
    types.isSet(item) ? new Set(item) : types.isMap(item) ? new Map(item) : shallowData(item),
  );
}

function shallowData(item: object): object | undefined {
  if (types.isDate(item)) return new Date(item.getTime());
  return isArray(item) ? [...item] : isPlainObject(item) ? { ...item } : undefined;
}

function deepCopy(value: unknown, shallow: (item: object) => object | undefined): unknown {
  if (!isObject(value)) return value;
  const copies = new Map<object, object>();
  const copy = (item: unknown): unknown => {
    if (!isObject(item)) return item;
    const made = copies.get(item) ?? shallow(item);
    if (made) copies.set(item, made);
    return made ?? item;
  };
  const result = copy(value);
  // A Map's iterator also visits what is added on the way, so this needs no recursion.
  for (const made of copies.values() as Iterable<Bag>) {
    if (types.isSet(made)) {
      const items = [...made];
      made.clear();
      for (const item of items) made.add(copy(item));
    } else if (types.isMap(made)) for (const [key, item] of made) made.set(key, copy(item));
    else for (const key of Object.keys(made)) made[key] = copy(made[key]);
  }
  return result;
}

/** A value as a system would write it, where it has such text. */
export function plainText(value: unknown): string | undefined {
  if (!isObject(value))
    return typeof value === "function" || typeof value === "symbol" ? undefined : String(value);
  try {
    if (types.isDate(value)) return value.toISOString();
    return (isArray(value) ? undefined : ownText(value)) ?? JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/** Sets a property of its own. Assigning to `__proto__` would change the holder's prototype. */
export function defineOwn(holder: object, step: string | number, value: unknown): void {
  if (step in holder)
    Object.defineProperty(holder, step, { value, enumerable: true, writable: true, configurable: true });
  else (holder as Bag)[step] = value;
}

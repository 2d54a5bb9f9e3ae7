// Containers that hold named values, but not as their properties.
import { memo } from "./memo";
import { types } from "./platform";
import { isObject, tagOf } from "./values";

const PAIRS = /^\[object (?:FormData|Headers|URLSearchParams)\]$/;

/** Whether it is a request's headers, query or form. Each realm has its own classes for them. */
export function isPairs(value: unknown): value is Iterable<[string, unknown]> {
  return isObject(value) && Symbol.toStringTag in value && PAIRS.test(tagOf(value));
}

/** A Map, or a library's kind of one, such as Immutable's. A list that has the same methods also has `indexOf`. */
export function isMapLike(value: unknown): value is ReadonlyMap<unknown, unknown> {
  if (types.isMap(value)) return true;
  if (!isObject(value) || isPairs(value) || "indexOf" in value || "add" in value) return false;
  return ["get", "has", "entries", "values"].every((method) => typeof value[method] === "function");
}

/** The entries of a Map, or of headers, a query or a form, by name. A name that is repeated has a list. */
export function entriesIn(container: unknown): ReadonlyMap<string, unknown> | undefined {
  if (isMapLike(container))
    return new Map(
      [...container.entries()].flatMap(([key, value]) => (isObject(key) ? [] : [[String(key), value]])),
    );
  if (!isPairs(container)) return undefined;
  const lists = new Map<string, unknown[]>();
  for (const [name, value] of container) memo(lists, name, () => []).push(value);
  return new Map([...lists].map(([name, values]) => [name, values.length === 1 ? values[0] : values]));
}

/** The name under which a container would have this one. Those of headers have no letter case. */
export function nameIn(container: unknown, name: string): string {
  return tagOf(container) === "[object Headers]" ? name.toLowerCase() : name;
}

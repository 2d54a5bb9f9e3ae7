// Containers that hold named values, but not as their properties.
import { memo } from "./memo";
import { types } from "./platform";
import { isObject, tagOf } from "./values";

const PAIRS = /^\[object (?:FormData|Headers|URLSearchParams)\]$/;

/** Whether it is a request's headers, query or form. Each realm has its own classes for them. */
export function isPairs(value: unknown): value is Iterable<[string, unknown]> {
  return isObject(value) && Symbol.toStringTag in value && PAIRS.test(tagOf(value));
}

/** The entries of a Map, or of headers, a query or a form, by name. A name that is repeated has a list. */
export function entriesIn(container: unknown): ReadonlyMap<string, unknown> | undefined {
  if (types.isMap(container))
    return new Map([...container].flatMap(([key, value]) => (isObject(key) ? [] : [[String(key), value]])));
  if (!isPairs(container)) return undefined;
  const lists = new Map<string, unknown[]>();
  for (const [name, value] of container) memo(lists, name, () => []).push(value);
  return new Map([...lists].map(([name, values]) => [name, values.length === 1 ? values[0] : values]));
}

/** The name under which a container would have this one. Those of headers have no letter case. */
export function nameIn(container: unknown, name: string): string {
  return tagOf(container) === "[object Headers]" ? name.toLowerCase() : name;
}

import { libraryInstant } from "../../base/support/deep-equal";
import { hidesState, symbolsOf, visibleState } from "../../base/support/hidden-state";
import { type Bag, isArray, isObject, isPlainObject } from "../../base/support/values";

/** What can be seen of a value's content. */
interface Fingerprint {
  /** The same for equal values, and seldom for others. */
  readonly text: string;
  /** Whether it is made of arrays, plain objects, dates and primitives alone. */
  readonly isData: boolean;
  /** Its parts that show nothing of what they hold. */
  readonly opaque: readonly unknown[];
}

/** Ends cycles, and getters that make a new object each time. */
const MOST_PARTS = 500;

export function fingerprint(value: object): Fingerprint {
  const marks: unknown[] = [];
  const opaque: unknown[] = [];
  const parts: unknown[] = [value];
  let isData = true;
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at];
    if (typeof part === "function") opaque.push(part);
    else if (!isObject(part)) marks.push(String(part));
    else {
      const instant = part instanceof Date ? part.getTime() : libraryInstant(part);
      const content = instant === undefined ? contentOf(part) : [instant];
      isData &&= instant !== undefined || isArray(part) || isPlainObject(part);
      if (!content) opaque.push(part);
      if (at < MOST_PARTS) for (const item of content ?? Object.values(part)) parts.push(item);
    }
  }
  return { text: JSON.stringify(marks), isData, opaque };
}

function contentOf(value: Bag): readonly unknown[] | undefined {
  if (isArray(value)) return value;
  // Their order does not count, and only primitives can be sorted.
  if (value instanceof Set || value instanceof Map) {
    const keys = [...(value.keys() as Iterable<unknown>)].filter((key) => !isObject(key));
    keys.sort((a, b) => (String(a) < String(b) ? -1 : 1));
    return value instanceof Map ? keys.flatMap((key): unknown[] => [key, value.get(key)]) : keys;
  }
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  const symbols = symbolsOf(value).map((key): unknown => Reflect.get(value, key));
  const fields = [...keys.sort().flatMap((key) => [key, value[key]]), ...symbols];
  if (!hidesState(value)) return fields;
  try {
    const visible = visibleState(value);
    return visible.length > 0 ? [...fields, ...visible] : undefined;
  } catch {
    // A getter that throws shows nothing.
    return undefined;
  }
}

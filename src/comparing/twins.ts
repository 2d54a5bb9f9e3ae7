import { follow, Lack } from "../classes/model-value";
import type { Column } from "../classes/shape";
import { quote } from "../report/text";
import { types } from "../support/platform";
import { type Bag, hasProperty, isArray, isObject, propertiesOf } from "../support/values";

/** What an actual row has in place of a property that it lacks. */
export interface Twin {
  /** A sentence that says where it is. */
  readonly hint: string;
  readonly value: unknown;
}

const bare = (key: string): string => key.replace(/[_-]/g, "").toLowerCase();

/**
 * A name in another style, as `deleted_at` is of `deletedAt`, unless another of the `columns` reads it.
 * Or the very name, but inside JSON text, a Map, or the items of an array.
 */
export function twinOf({ path, holder, rest }: Lack, columns: readonly Column[]): Twin | undefined {
  const name = path[path.length - 1];
  const onFrom = (start: unknown): unknown => {
    const value = follow(start, rest, []);
    return value instanceof Lack ? twinOf(value, [])?.value : value;
  };
  const has = (one: unknown): one is Bag => isObject(one) && hasProperty(one, name);
  try {
    if (typeof holder === "string") {
      const data: unknown = holder.startsWith("{") && JSON.parse(holder);
      return has(data) ? { hint: "It is inside JSON text.", value: onFrom(data[name]) } : undefined;
    }
    if (types.isMap(holder)) {
      const key = [name, Number(name)].find((one) => String(one) === name && holder.has(one));
      return key === undefined
        ? undefined
        : { hint: "It is an entry of a Map.", value: onFrom(holder.get(key)) };
    }
    if (isArray(holder)) {
      const found = holder.filter(has).map((item) => onFrom(item[name]));
      return found.length > 0
        ? { hint: "It is in the items of an array.", value: found.length > 1 ? found : found[0] }
        : undefined;
    }
    if (!isObject(holder)) return undefined;
    const isClaimed = (key: string): boolean =>
      columns.some((column) => [...column.parents, ...column.path][path.length - 1] === key);
    const open = columns.find(({ openIn, property }) => openIn && property === rest[0]);
    if (open?.parents.at(-1) === name && Object.hasOwn(holder, rest[0]) && !isClaimed(rest[0]))
      return { hint: `${quote(rest[0])} is a property of the row itself.`, value: holder[rest[0]] };
    const key = propertiesOf(holder).find((one) => bare(one) === bare(name) && !isClaimed(one));
    return key === undefined
      ? undefined
      : { hint: `Did you mean ${quote(key)}?`, value: onFrom(holder[key]) };
  } catch {
    return undefined;
  }
}

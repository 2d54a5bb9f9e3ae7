import { asFault, Fault, refusingPromise } from "../../base/report/fault";
import { mention } from "../../base/report/text";
import { entriesIn, isMapLike, isPairs, nameIn } from "../../base/support/entries";
import { splitPath, stepsOf } from "../../base/support/paths";
import { abandonIfPromise, type Bag, hasProperty, isObject } from "../../base/support/values";
import { LoosePath } from "./loose-path";
import { Failure, MissingProperty, notAwaited } from "./no-value";
import type { Address } from "./shape";

/** The value that an actual row has for a column. */
export function valueAt(row: unknown, column: Address): unknown {
  try {
    if (row === null || row === undefined) throw new Fault(`the whole row is ${mention(row)}`);
    if (column.isLoose) return new LoosePath(column.path).read(row);
    const { parents, path, read } = column;
    const holder = follow(row, parents, []);
    if (holder instanceof MissingProperty)
      return new MissingProperty(holder.path, holder.holder, [...holder.rest, ...path]);
    if (read && holder !== null && holder !== undefined) return refusingPromise(read(holder), "read");
    if (column.takenBy) return restValue(holder, path[0], parents);
    const value = follow(holder, path, parents);
    // A row that is its own model keeps the value under the property's name, whatever the path.
    return value instanceof MissingProperty && holder instanceof column.rowClass
      ? (holder as Bag)[column.property]
      : value;
  } catch (error) {
    return new Failure(asFault(error, "reading it failed"));
  }
}

/** A header that `@Rest` takes is a key of its record, or of a Map in that place, or else a path into it. */
function restValue(record: unknown, key: string, parents: readonly string[]): unknown {
  const entries = isMapLike(record) ? entriesIn(record) : undefined;
  if (entries)
    return entries.has(key) ? entries.get(key) : new MissingProperty([...parents, key], record, []);
  const value = follow(record, [key], parents);
  if (!(value instanceof MissingProperty) || !key.includes(".")) return value;
  const path = splitPath(key);
  const holder = follow(record, path.slice(0, -1), parents);
  // The length of another column's text is no value of the record's.
  const deeper =
    isObject(holder) && !(holder instanceof MissingProperty)
      ? follow(holder, path.slice(-1), parents)
      : value;
  return deeper instanceof MissingProperty ? value : deeper;
}

/** As `valueAt` for one column, and rows such as `sample`. Most are a property that the row has, which takes one look. */
export function valueReader(column: Address, sample: unknown): (row: unknown) => unknown {
  const { parents, path, read } = column;
  const [key] = path;
  if (column.isLoose) {
    const loose = new LoosePath(path);
    return (row) => {
      try {
        return isObject(row) ? loose.read(row) : valueAt(row, column);
      } catch (error) {
        return new Failure(asFault(error, "reading it failed"));
      }
    };
  }
  if (parents.length > 0 || path.length > 1 || read || key in Object.prototype || isPairs(sample))
    return (row) => valueAt(row, column);
  return (row) => {
    if (!isObject(row)) return valueAt(row, column);
    try {
      const value = row[key];
      return value !== undefined || key in row ? value : valueAt(row, column);
    } catch (error) {
      return new Failure(asFault(error, "reading it failed"));
    }
  };
}

/** The value at a path, or the `MissingProperty` on the way. `before` is the way to `start`. */
export function follow(start: unknown, path: readonly string[], before: readonly string[]): unknown {
  let holder = start;
  for (let step = 0; step < path.length; step++) {
    const key = path[step];
    const entries = isPairs(holder) ? entriesIn(holder) : undefined;
    if (entries?.has(nameIn(holder, key))) {
      holder = entries.get(nameIn(holder, key));
      continue;
    }
    if (!entries && holder !== null && holder !== undefined && hasProperty(Object(holder) as object, key)) {
      holder = (holder as Bag)[key];
      continue;
    }
    if (abandonIfPromise(holder)) throw notAwaited([...before, ...path.slice(0, step)].join("."));
    // A form post may have the very key `lines[0]`, so that is tried first.
    const [here, rest] = [[...before, ...path.slice(0, step)], path.slice(step + 1)];
    const steps = stepsOf(key).map(String);
    return steps[0] !== key
      ? follow(holder, [...steps, ...rest], here)
      : new MissingProperty([...here, key], holder, rest);
  }
  return holder;
}

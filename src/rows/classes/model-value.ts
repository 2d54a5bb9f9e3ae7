import { asFault, Fault, refusingPromise } from "../../base/report/fault";
import { mention, printable } from "../../base/report/text";
import { entriesIn, isMapLike, isPairs, nameIn } from "../../base/support/entries";
import { splitPath, stepsOf } from "../../base/support/paths";
import { abandonIfPromise, type Bag, hasProperty, isObject } from "../../base/support/values";
import type { Address } from "./shape";

/** Stands for a value that could not be had. */
export abstract class NoValue {}

/** What an actual row has in place of a property that it lacks. */
export interface MisplacedValue {
  /** A sentence that says where it is. */
  readonly hint: string;
  readonly value: unknown;
}

/** The actual row lacks the property. */
export class MissingProperty extends NoValue {
  /** Where the row has the value after all, once that has been looked for. */
  misplaced?: MisplacedValue;

  constructor(
    /** The way to the property that is lacking, itself included. */
    readonly path: readonly string[],
    /** What should have had it. It is null or undefined where a nested model is. */
    readonly holder: unknown,
    /** The way on from there. */
    readonly rest: readonly string[],
  ) {
    super();
  }
}

/** Reading the value threw. */
export class Failure extends NoValue {
  constructor(readonly fault: Fault) {
    super();
  }
}

/** A cell of actual text that is no value of its column. A later try may find one, so it stops no check. */
export class Unreadable extends Failure {
  constructor(
    fault: Fault,
    readonly text: string | undefined,
    /** Whether it suggests that the rows are not all there yet. */
    readonly isWaiting: boolean,
  ) {
    super(fault);
  }
}

/** The value that an actual row has for a column. */
export function valueAt(row: unknown, column: Address): unknown {
  try {
    if (row === null || row === undefined) throw new Fault(`the whole row is ${mention(row)}`);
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

/** A promise has none of the properties of what it will give, and is never null. */
export function notAwaited(path: string): Fault {
  return new Fault(`${path ? printable(path) : "the value"} is a promise. Await it before the check`);
}

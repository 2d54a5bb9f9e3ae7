import { RowDefinitionError, TableError, TableMismatchError } from "./errors";

/** A public function or method, whose caller is the user's code. */
export type Entry = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown);

function isOurs(error: unknown): error is Error {
  return (
    error instanceof TableError || error instanceof TableMismatchError || error instanceof RowDefinitionError
  );
}

/** Runs `work`, and starts the stack of any error of ours at the caller of `entry`. */
export function fromCaller<T>(entry: Entry, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (isOurs(error)) Error.captureStackTrace(error, entry);
    throw error;
  }
}

/** Notes the caller of `entry` now, for an error that comes when that caller has left the stack. */
export function markCaller(entry: Entry): (error: unknown) => unknown {
  const mark = new Error();
  Error.captureStackTrace(mark, entry);
  return (error: unknown): unknown => {
    if (isOurs(error)) {
      error.stack = `${error.name}: ${error.message}${(mark.stack ?? "").replace(/^.*/, "")}`;
    }
    return error;
  };
}

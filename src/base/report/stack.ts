import { RowDefinitionError, TableError, TableMismatchError } from "./errors";

/** A public function or method, whose caller is the user's code. */
export type Entry = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown);

function isOurs(error: unknown): error is Error {
  return (
    error instanceof TableError || error instanceof TableMismatchError || error instanceof RowDefinitionError
  );
}

/** Some browsers cannot do this. There, our frames stay above the caller's. */
function startStack(error: Error, entry: Entry): void {
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(error, entry);
}

/** Runs `work`, and starts the stack of any error of ours at the caller of `entry`. */
export function fromCaller<T>(entry: Entry, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (isOurs(error)) startStack(error, entry);
    throw error;
  }
}

/** Notes the caller of `entry` now, for an error that comes when that caller has left the stack. */
export function markCaller(entry: Entry): (error: unknown) => unknown {
  const mark = new Error();
  startStack(mark, entry);
  return (error: unknown): unknown => {
    if (isOurs(error)) {
      // In Firefox and Safari, a stack has no heading.
      const frames = (mark.stack ?? "").replace(/^Error\b.*\n?/, "");
      error.stack = `${error.name}: ${error.message}${frames && "\n"}${frames}`;
    }
    return error;
  };
}

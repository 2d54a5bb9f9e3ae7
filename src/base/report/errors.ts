import type { AnyClass } from "../../../decorators/column-type";
import { AssertionError } from "../support/platform";
import type { TableDiff } from "./diff";
import { type OwnProblem, printProblems, type Problem } from "./problem";

/** The class and property that a mistake was made in, as far as they are known. */
export interface Culprit {
  readonly rowClass?: AnyClass;
  readonly property?: string;
}

/** `ErrorOptions`, which a user whose `lib` is older than ES2022 does not have. */
interface Caused {
  readonly cause?: unknown;
}

/** A row class or an option is wrong. The remedy is in the code, not in the table. */
export class RowDefinitionError extends Error {
  override readonly name: string = "RowDefinitionError";
  /** The row class at fault. */
  readonly rowClass?: AnyClass;
  /** The property at fault. */
  readonly property?: string;

  constructor(
    /** What is wrong. */
    readonly reason: string,
    /** What to do about it. */
    readonly remedy: string,
    details: Culprit & Caused = {},
  ) {
    const place = [details.rowClass?.name, details.property].filter(Boolean).join(".");
    super(`${place ? `${place}: ` : ""}${reason} ${remedy}`, details);
    this.rowClass = details.rowClass;
    this.property = details.property;
  }
}

/** A table does not fit its row class. */
export class TableError extends Error {
  override readonly name: string = "TableError";
  /** Every problem, in the table's order, even where the message shows only the first few. */
  declare readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[], subject: string = "a table") {
    super(printProblems(problems, subject), causeOf(problems));
    defineUnlisted(this, "problems", problems);
  }
}

// Typed here, so that the platform's types are no part of the public ones.
const Assertion: new (options: { message: string; operator: string }) => Error = AssertionError;

/** The actual rows differ from the table. It is an `AssertionError`. */
export class TableMismatchError extends Assertion {
  override readonly name: string = "TableMismatchError";
  /** The differences as data, as from `compare`. */
  declare readonly diff: TableDiff;

  constructor(message: string, diff: TableDiff) {
    // Without `actual` and `expected`, and as a plain "fail", no runner adds a diff of its own.
    // Jest prints the error's name straight after the message, hence the line break.
    super({ message: `${message}\n`, operator: "fail" });
    defineUnlisted(this, "diff", diff);
    if (new.target === TableMismatchError) defineUnlisted(this, "constructor", TableMismatchAssertionError);
    const options = causeOf(diff.rows.flatMap((row) => row.differences));
    if (options) defineUnlisted(this, "cause", options.cause);
  }

  /** For reporters. Vitest would take a property named `diff` for text of its own, and print it. */
  toJSON(): Pick<Error, "name" | "message" | "stack"> & Caused {
    return { name: this.name, message: this.message, stack: this.stack, cause: this.cause };
  }

  override toString(): string {
    return `${this.name}: ${this.message}`;
  }
}

/**
 * Cucumber tells reporters the name of an error's constructor, and Allure takes any without "assert" for a broken test.
 * Renaming the class itself would break `error.name === TableMismatchError.name`.
 */
class TableMismatchAssertionError extends TableMismatchError {}

function causeOf(items: readonly { readonly cause?: unknown }[]): Caused | undefined {
  const caused = items.find((item) => item.cause !== undefined);
  return caused && { cause: caused.cause };
}

/** Not enumerable: runners print and serialise an error's enumerable properties, and these can be huge or cyclic. */
function defineUnlisted(error: Error, key: string, value: unknown): void {
  Object.defineProperty(error, key, { value, configurable: true, writable: true });
}

/** Runs `work`, and names the culprit in any definition error that names none. */
export function withCulprit<T>(culprit: Culprit, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RowDefinitionError) || error.rowClass) throw error;
    throw new RowDefinitionError(error.reason, error.remedy, { ...culprit, ...causeOf([error]) });
  }
}

/** What is wrong with the table that the library's own `work` reads. */
export function problemsIn(work: () => unknown): readonly OwnProblem[] {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof TableError) return error.problems as readonly OwnProblem[];
    throw error;
  }
}

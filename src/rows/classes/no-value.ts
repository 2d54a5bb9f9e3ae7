import { Fault } from "../../base/report/fault";
import { printable } from "../../base/report/text";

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
  /** Set where it is the path of a table without a class, and no row has it. `doubt` says why it may be a wrong one. */
  nowhere?: { readonly doubt: "near name" | "no parent" | "other paths" | undefined };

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

/** A promise has none of the properties of what it will give, and is never null. */
export function notAwaited(path: string): Fault {
  return new Fault(`${path ? printable(path) : "the value"} is a promise. Await it before the check`);
}

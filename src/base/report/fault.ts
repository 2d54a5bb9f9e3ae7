import { abandonIfPromise } from "../support/values";
import type { ProblemCode } from "./problem";
import { messageOf, quote } from "./text";

/** What a fault has besides its message. */
interface FaultDetails {
  readonly cause?: unknown;
  /** By default, that of a bad cell. */
  readonly code?: ProblemCode;
  /** A part of the cell, and what its author probably meant there. */
  readonly typo?: { readonly written: string; readonly meant: string | undefined };
}

/** What is wrong with a cell, thrown by code that does not know where the cell is. Users never see one. */
export class Fault extends Error implements FaultDetails {
  readonly code: FaultDetails["code"];
  readonly typo: FaultDetails["typo"];

  constructor(message: string, { cause, code, typo }: FaultDetails = {}) {
    // A table may have a million bad cells, and nobody will read their stacks.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message, { cause });
    Error.stackTraceLimit = stackTraceLimit;
    this.code = code;
    this.typo = typo;
  }
}

/** A fault that no other actual row could avoid, so it stops a check instead of failing one pair. */
export class FatalFault extends Fault {}

/** The fault of an expression that is for another type. */
export class Unsuited extends Fault {}

/** The usual fault: `"abc" is not a number.`, and what to do about it. */
export function notA(text: string, expected: string, remedy: string): Fault {
  return new Fault(`${quote(text)} is not ${expected}. ${remedy}`);
}

/** What was thrown, as a fault that keeps user code's error as its cause. */
export function asFault(thrown: unknown, doing: string): Fault {
  return thrown instanceof Fault ? thrown : new Fault(`${doing}: ${messageOf(thrown)}`, { cause: thrown });
}

/** Passes on what user code returned, unless it is a promise. */
export function refusingPromise<T>(result: T, source: string): Exclude<T, PromiseLike<unknown>> {
  if (abandonIfPromise(result)) {
    throw new FatalFault(
      `${source} returned a promise, but tables are read synchronously. Await the work in the step instead.`,
    );
  }
  return result as Exclude<T, PromiseLike<unknown>>;
}

/** Passes on user code's answer to a question, which must be a plain yes or no. */
export function requireBoolean(result: unknown, source: string): boolean {
  if (typeof result === "boolean") return result;
  refusingPromise(result, source);
  throw new FatalFault(`${source} must return true or false, but returned ${messageOf(result)}.`);
}

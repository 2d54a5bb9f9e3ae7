import type { Verdict } from "./verdict";

/** Reduces actual values to primitives, so that rows can be looked up instead of searched for. */
export interface Keyer {
  keyOf(actual: unknown): unknown;
  /** Between two such values, different keys mean `false`, and never "neither". It is not asked of null or undefined. */
  isSure(value: unknown): boolean;
}

/** What a cell says. Building takes its `value` and checking asks its `test`, so the two cannot drift apart. */
export interface Meaning {
  /** `NO_VALUE` for a cell that can only check. */
  readonly value: unknown;
  test(actual: unknown): Verdict;
  /** Whether the test is also put to a property that the actual row lacks, as `undefined`. */
  readonly allowsMissing?: boolean;
  /** Whether the test passes for not finding something. */
  readonly negates?: boolean;
  /** Every value that passes the test has this `key`. */
  readonly keyer?: Keyer;
  readonly key?: unknown;
  /** Negative where `actual` comes before this value, and positive where after. */
  order?(actual: unknown): number | undefined;
  /** The span of time that a date stands for. */
  readonly moment?: TimeSpan;
  /** What the items of a list say. */
  readonly items?: readonly Meaning[];
  /** The values of the cell's expressions, to show beside it. */
  readonly note?: string;
  /** The names that the cell remembers, and how to get their values from an actual value that passed. */
  readonly captures?: readonly Capture[];
}

/** From `start` up to, but not including, `end`, in milliseconds since 1970. */
export interface TimeSpan {
  readonly start: number;
  readonly end: number;
  /** Set where it is one whole calendar day. */
  readonly day?: number;
  /** The digits below the millisecond, where it was written with any. */
  readonly finer: string;
}

interface Capture {
  readonly name: string;
  pick(actual: unknown): unknown;
}

export const NO_VALUE: unique symbol = Symbol("no value");

export function condition(test: (actual: unknown) => Verdict): Meaning {
  return { value: NO_VALUE, test };
}

export function isSure(keyer: Keyer, value: unknown): boolean {
  return value === null || value === undefined || keyer.isSure(value);
}

/**
 * What a cell says of an actual value. `undefined` is "neither": the value is missing, is of another type, or differs
 * only in its form, so both `X` and `[not X]` fail. Compare a verdict with `true` or `false`, since `TwoReadings` is truthy.
 */
export type Verdict = boolean | undefined | TwoReadings;

/** One way to read a part of a cell. */
export interface Reading {
  /** Completes "For ...": `one text`. */
  readonly sense: string;
  /** What to write in the part's place, so that it has this sense alone. */
  readonly spelling: string;
  /** What else it takes, to follow the spelling in a sentence. */
  readonly remedy?: string;
}

/** A part of a cell that has two readings. As a verdict, it says that they disagree on the actual value. */
export class TwoReadings {
  constructor(
    readonly part: string,
    readonly first: Reading,
    readonly second: Reading,
  ) {}
}

export function negated(verdict: Verdict): Verdict {
  return typeof verdict === "boolean" ? !verdict : verdict;
}

export function anyOf(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes(true)) return true;
  return (
    verdicts.find((one) => one instanceof TwoReadings) ?? (verdicts.includes(undefined) ? undefined : false)
  );
}

export function allOf(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes(false)) return false;
  return verdicts.includes(undefined)
    ? undefined
    : (verdicts.find((one) => one instanceof TwoReadings) ?? true);
}

/** A literal's verdict on what it cannot be compared with. No value at all is plainly another value. */
export function incomparable(actual: unknown): Verdict {
  return actual === null || actual === undefined ? false : undefined;
}

/** A literal's verdict, from where the actual value stands in order against it. */
export function verdictOfOrder(order: number | undefined, actual: unknown): Verdict {
  return order === undefined ? incomparable(actual) : order === 0;
}

import { OutOfBudget } from "../../base/support/bipartite";
import { isNothing } from "../../base/support/values";
import { NotLookedUp } from "./lookups";
import { condition, type Meaning } from "./meaning";
import type { TwoReadings, Verdict } from "./verdict";

/** What else a part of a cell may mean. */
export interface SecondReading {
  readonly doubt: TwoReadings;
  /** Throws where this reading makes no sense after all. */
  read(): Meaning;
  /** What can be told of a match without reading. */
  mayMatch?(actual: unknown): boolean;
  /**
   * A match is evidence that the author meant the first reading, so it usually stands. This is set where a match says
   * nothing of the kind, as with `ANY`, which as a marker matches everything.
   */
  readonly outweighsMatch?: boolean;
}

let isEager: boolean = false;

/** Runs `read` so that second readings are read at once, which asks their parsers while there is time to wait for them. */
export function readingEagerly(read: () => unknown): void {
  isEager = true;
  try {
    read();
  } finally {
    isEager = false;
  }
}

/** The first reading where the second gives the same verdict, and else `TwoReadings`. The second is read on first need. */
export function withSecondReading(first: Meaning, reading: SecondReading | undefined): Meaning {
  if (!reading) return first;
  let second: Meaning | null | undefined = isEager ? secondMeaning(reading) : undefined;
  const secondVerdict = (actual: unknown, verdict: Verdict): Verdict => {
    if (second === undefined) second = secondMeaning(reading);
    try {
      return second ? second.test(actual) : verdict;
    } catch (error) {
      if (error instanceof OutOfBudget) throw error;
      return verdict;
    }
  };
  const test = (actual: unknown): Verdict => {
    const verdict = first.test(actual);
    if (typeof verdict === "object" || (verdict === true && !reading.outweighsMatch)) return verdict;
    const other = secondVerdict(actual, verdict);
    return other === verdict || (verdict === undefined && other === false) ? verdict : reading.doubt;
  };
  return { ...first, test, keyer: undefined };
}

/** Null where the reading makes no sense. One that a parser cannot answer for any more may match any value. */
function secondMeaning(reading: SecondReading): Meaning | null {
  try {
    return reading.read();
  } catch (error) {
    return error instanceof NotLookedUp
      ? condition((actual) => !isNothing(actual) && (reading.mayMatch?.(actual) ?? true))
      : null;
  }
}

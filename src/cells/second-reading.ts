import { OutOfBudget } from "../support/bipartite";
import type { Meaning } from "./meaning";
import type { Doubt, Verdict } from "./verdict";

/** What else a part of a cell may mean. */
export interface SecondReading {
  readonly doubt: Doubt;
  /** Throws where this reading makes no sense after all. */
  read(): Meaning;
  /**
   * A match is evidence that the author meant the first reading, so it usually stands. This is set where a match says
   * nothing of the kind, as with `ANY`, which as a marker matches everything.
   */
  readonly outweighsMatch?: boolean;
}

/** The first reading where the second gives the same verdict, and else a doubt. The second is read on first need. */
export function doubting(first: Meaning, reading: SecondReading | undefined): Meaning {
  if (!reading) return first;
  let second: Meaning | null | undefined;
  const secondVerdict = (actual: unknown, verdict: Verdict): Verdict => {
    try {
      if (second === undefined) {
        second = null;
        second = reading.read();
      }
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

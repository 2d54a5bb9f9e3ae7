import type { Comparison } from "../pairing/comparison";
import { type Pairs, pairUnordered } from "../pairing/pairing";
import { Budget, OutOfBudget, UNPAIRED } from "../../base/support/bipartite";
import { diffSequences } from "../../base/support/libraries";

/** A sequence diff slows with the square of the differences. With this many, nobody reads them one by one. */
const PAIRS_PER_ROW = 50;
const PAIRS_AT_LEAST = 50_000;

/** As many pairs as can be had in order, so that one inserted row is one difference. */
export function commonSubsequence(comparison: Comparison): Pairs {
  const { rowCount, actual } = comparison;
  const pairs = new Int32Array(rowCount).fill(UNPAIRED);
  const budget = new Budget(Math.max(PAIRS_AT_LEAST, PAIRS_PER_ROW * (rowCount + actual.length)));
  try {
    diffSequences().default(
      rowCount,
      actual.length,
      (row, other) => {
        budget.spend(1);
        return comparison.fits(row, other);
      },
      (length, row, other) => {
        for (let i = 0; i < length; i++) pairs[row + i] = other + i;
      },
    );
    return pairs;
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error;
    return longestRising(pairUnordered(comparison));
  }
}

/** Keeps the most pairs that are in order, by patience sorting. */
function longestRising(pairs: Pairs): Pairs {
  const ends: number[] = [];
  const before = new Int32Array(pairs.length);
  pairs.forEach((actual, row) => {
    if (actual === UNPAIRED) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (pairs[ends[middle]] < actual) low = middle + 1;
      else high = middle;
    }
    before[row] = low > 0 ? ends[low - 1] : -1;
    ends[low] = row;
  });
  const kept = new Int32Array(pairs.length).fill(UNPAIRED);
  for (let row = ends.at(-1) ?? -1; row >= 0; row = before[row]) kept[row] = pairs[row];
  return kept;
}

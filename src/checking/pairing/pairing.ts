import { Budget, type Fits, type Group, maximumPairing, UNPAIRED } from "../../base/support/bipartite";
import { memo } from "../../base/support/memo";
import { ChildIndex } from "./child-index";
import { signatureOf } from "./expectations";
import type { Pairable } from "./pairable";
import { FEW, RowIndex } from "./row-index";

/** For each table row, its actual row or `UNPAIRED`. */
export type Pairs = Int32Array;

export interface Match {
  readonly row: number;
  readonly actual: number;
}

export function upTo(length: number): number[] {
  const numbers = new Array<number>(length);
  for (let i = 0; i < length; i++) numbers[i] = i;
  return numbers;
}

/** The table rows and the actual rows that have no partner. */
export function leftOver(comparison: Pairable, pairs: Pairs): [rows: number[], actual: number[]] {
  const isTaken = new Uint8Array(comparison.actual.length);
  for (const actual of pairs) if (actual !== UNPAIRED) isTaken[actual] = 1;
  return [
    upTo(pairs.length).filter((row) => pairs[row] === UNPAIRED),
    upTo(isTaken.length).filter((actual) => isTaken[actual] === 0),
  ];
}

/** Table rows with their candidates. Identical rows search as one, or a table of them would take quadratic time. */
function groupsOf(comparison: Pairable, rows: readonly number[], actual: number[], budget: Budget): Group[] {
  const { expected } = comparison;
  const index = new RowIndex(comparison, actual, budget);
  const byChildren = expected.children.map((_, kind) => new ChildIndex(comparison, kind, actual, budget));
  const groups: Group[] = [];
  const alike = new Map<string, number[]>();
  const add = (candidates: readonly number[], members: number[]): number[] => {
    groups.push({ members, candidates });
    return members;
  };
  for (const row of rows) {
    let candidates = index.candidates(row);
    for (const children of byChildren) candidates = children.narrow(row, candidates);
    if (candidates.length <= FEW) add(candidates, [row]);
    else {
      memo(alike, signatureOf(expected, row), () => add(candidates, [])).push(row);
    }
  }
  return groups;
}

/** Pairs as many as can be paired, whatever their order. */
export function pairUnordered(
  comparison: Pairable,
  rows: readonly number[] = upTo(comparison.rowCount),
  actual: number[] = upTo(comparison.actual.length),
): Pairs {
  return comparison.searching((budget) => pairWithin(budget, comparison, rows, actual));
}

function pairWithin(budget: Budget, comparison: Pairable, rows: readonly number[], actual: number[]): Pairs {
  const pairs = new Int32Array(comparison.rowCount).fill(UNPAIRED);
  const isTaken = new Uint8Array(comparison.actual.length);
  // A row with a single possible partner loses nothing by taking it, and most rows are such.
  const index = new RowIndex(comparison, actual, budget);
  for (const row of comparison.pairRule === "not ruled out" ? [] : rows) {
    const sole = index.sole(row);
    if (sole === undefined || isTaken[sole] || !comparison.fits(row, sole)) continue;
    pairs[row] = sole;
    isTaken[sole] = 1;
  }

  const rest = rows.filter((row) => pairs[row] === UNPAIRED);
  if (rest.length === 0) return pairs;
  const groups = groupsOf(
    comparison,
    rest,
    actual.filter((other) => !isTaken[other]),
    budget,
  );
  const fits: Fits = (row, other) => comparison.fits(row, other);
  const searched = maximumPairing(groups, fits, pairs.length, isTaken.length, budget);
  for (const row of rest) pairs[row] = searched[row];
  return pairs;
}

/** Pairs each row with the first match after that of the row before, which finds a subsequence if there is one. */
function pairInOrder(comparison: Pairable): Pairs {
  const pairs = new Int32Array(comparison.rowCount).fill(UNPAIRED);
  for (let row = 0, actual = 0; row < pairs.length && actual < comparison.actual.length; actual++) {
    if (comparison.fits(row, actual)) pairs[row++] = actual;
  }
  return pairs;
}

export function pairRows(comparison: Pairable, ordered: boolean): Pairs {
  return ordered ? pairInOrder(comparison) : pairUnordered(comparison);
}

/** Whether each table row has a partner and, where the comparison is exact, each actual row too. */
export function isComplete(comparison: Pairable, pairs: Pairs): boolean {
  return !pairs.includes(UNPAIRED) && (!comparison.isExact || comparison.actual.length === pairs.length);
}

/** Enough matches that every table row and every actual row that has one at all is in one. */
export function allMatches(comparison: Pairable): Match[] {
  return comparison.searching((budget) => matchWithin(budget, comparison));
}

function matchWithin(budget: Budget, comparison: Pairable): Match[] {
  const matches: Match[] = [];
  const isMatched = new Uint8Array(comparison.actual.length);
  const groups = groupsOf(comparison, upTo(comparison.rowCount), upTo(comparison.actual.length), budget);
  for (const group of groups) budget.spend(group.candidates.length);
  for (const group of groups) {
    let isFirst = true;
    for (const actual of group.candidates) {
      if ((isMatched[actual] && !isFirst) || !comparison.fits(group.members[0], actual)) continue;
      for (const row of isFirst ? group.members : [group.members[0]]) matches.push({ row, actual });
      isMatched[actual] = 1;
      isFirst = false;
    }
  }
  return matches;
}

/** The actual rows that are in none of the matches. */
export function unmatchedBy({ actual }: Pairable, matches: readonly Match[]): number[] {
  const matched = new Set(matches.map((match) => match.actual));
  return upTo(actual.length).filter((at) => !matched.has(at));
}

import { ANY } from "../../cells/reading/markers";
import type { Comparison } from "../pairing/comparison";
import { SKIPPED } from "../pairing/expectations";
import { pairUnordered, upTo } from "../pairing/pairing";
import { RowIndex } from "../pairing/row-index";
import { Budget, UNPAIRED } from "../../base/support/bipartite";

/** How many actual rows each table row is weighed against, which keeps a failure linear in time. */
const MOST_CANDIDATES = 12;

interface Likeness {
  readonly row: number;
  readonly actual: number;
  readonly score: number;
}

/** Pairs unmatched table rows with the unmatched actual rows that they were probably meant for. */
export function nearestRows(
  comparison: Comparison,
  rows: readonly number[],
  actual: number[],
): Map<number, number> {
  const nearest = new Map<number, number>();
  const isLastPair = rows.length === 1 && actual.length === 1;
  // With one row on each side there is nothing else that it could be meant for.
  if (isLastPair && comparison.rowCount === 1 && comparison.actual.length === 1)
    return nearest.set(rows[0], actual[0]);

  const finder = new Finder(comparison, actual);
  const taken = new Set<number>();
  const gap = ({ row, actual: other }: Likeness): number => Math.abs(row - other);
  const assign = (likenesses: Likeness[]): void => {
    for (const { row, actual: other } of likenesses.sort((a, b) => b.score - a.score || gap(a) - gap(b))) {
      if (nearest.has(row) || taken.has(other)) continue;
      nearest.set(row, other);
      taken.add(other);
    }
  };
  const weighed = (row: number): Likeness[] => {
    const checked = checkedColumns(comparison, row);
    return finder
      .candidates(row, checked)
      .flatMap((other) => likenessOf(comparison, row, other, checked, isLastPair) ?? []);
  };
  // Most rows have a name, and one actual row with that name which none can be nearer than.
  const unbeaten = rows.map((row) => finder.unbeaten(row));
  assign(rows.flatMap((row, at) => unbeaten[at] ?? weighed(row)));
  assign(rows.filter((row, at) => unbeaten[at] && !nearest.has(row)).flatMap(weighed));
  return nearest;
}

/** The table row that an actual row is most like, where many may be like the same one. A sole row is always meant. */
export function nearestTableRow(comparison: Comparison, actual: number): number | undefined {
  if (comparison.rowCount === 1) return 0;
  const likenesses = upTo(Math.min(comparison.rowCount, MOST_CANDIDATES)).flatMap(
    (row) => likenessOf(comparison, row, actual, checkedColumns(comparison, row), false) ?? [],
  );
  return likenesses.sort((a, b) => b.score - a.score).at(0)?.row;
}

/** People put the column that names a row first, so earlier columns break ties. */
function weightOf(column: number): number {
  return 1 + 1 / (4 << Math.min(column, 28));
}

/** Undefined unless the two are near. */
function likenessOf(
  comparison: Comparison,
  row: number,
  actual: number,
  checked: readonly number[],
  isLastPair: boolean,
): Likeness | undefined {
  let [agreeing, score] = [0, 0];
  for (const column of checked) {
    if (comparison.judge(row, column, actual) !== true) continue;
    agreeing++;
    score += weightOf(column);
  }
  const isNear = agreeing * 2 >= checked.length || (isLastPair && checked.length === 1);
  return isNear ? { row, actual, score: score + childScore(comparison, row, actual) } : undefined;
}

/** Less than one cell's worth, by how many of the children pair up. */
function childScore(comparison: Comparison, row: number, actual: number): number {
  return comparison.expected.children.reduce((score, _, kind) => {
    const children = comparison.childrenOf(row, kind, actual);
    const paired = children ? pairUnordered(children).filter((other) => other !== UNPAIRED).length : 0;
    return score + paired / ((children?.rowCount ?? 0) + 1);
  }, 0);
}

/** The columns in which a row says something of the value. */
function checkedColumns({ expected }: Comparison, row: number): number[] {
  return upTo(expected.columns.length).filter((column) => {
    const meaning = expected.columns[column].meanings[row];
    const isRemember = meaning.captures?.length === 1 && meaning.test(null) === true;
    return meaning !== ANY && meaning !== SKIPPED && !isRemember;
  });
}

class Finder {
  private readonly index: RowIndex;
  /** How far each list of candidates has been handed out, so that rows that are alike get different ones. */
  private readonly turns: Map<readonly number[], number> = new Map();

  constructor(
    private readonly comparison: Comparison,
    private readonly actual: number[],
  ) {
    this.index = new RowIndex(comparison, actual, new Budget());
  }

  /** The only actual row that shares one of the row's cells, if it is nearer than any could be that lacks that cell. */
  unbeaten(row: number): Likeness | undefined {
    const { comparison, index } = this;
    if (this.actual.length <= MOST_CANDIDATES || comparison.expected.children.length > 0) return undefined;
    const checked = checkedColumns(comparison, row);
    const name = checked.find((column) => index.sharing(row, column).length === 1);
    if (name === undefined) return undefined;
    const likeness = likenessOf(comparison, row, index.sharing(row, name)[0], checked, false);
    const others = checked.reduce((sum, column) => (column === name ? sum : sum + weightOf(column)), 0);
    return likeness && likeness.score > others ? likeness : undefined;
  }

  /** A few actual rows that share a cell with the row, those that share a rare one first. */
  candidates(row: number, columns: readonly number[]): readonly number[] {
    if (this.actual.length <= MOST_CANDIDATES) return this.actual;
    const lists = new Set(columns.map((column) => this.index.sharing(row, column)));
    const found = new Set<number>();
    for (const list of [...lists].sort((a, b) => a.length - b.length)) {
      const turn = this.turns.get(list) ?? 0;
      if (list.length > 1) this.turns.set(list, turn + 1);
      for (let i = 0; i < list.length && found.size < MOST_CANDIDATES; i++)
        found.add(list[(turn + i) % list.length]);
    }
    return [...found];
  }
}

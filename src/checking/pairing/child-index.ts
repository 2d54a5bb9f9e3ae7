import type { Keyer } from "../../cells/reading/meaning";
import { Budget } from "../../base/support/bipartite";
import { memo } from "../../base/support/memo";
import { isObject } from "../../base/support/values";
import type { Range } from "./expectations";
import type { Pairable } from "./pairable";
import { FEW, FILING, keyFor, RowIndex } from "./row-index";

/** The cells that some children all have a key for, and the same for their own children of each kind. */
interface Keyed {
  readonly columns: readonly (readonly [column: number, keyer: Keyer])[];
  readonly below: readonly (Keyed | undefined)[];
}

/** One side of a comparison: the table's rows, or the actual ones. */
interface Side {
  keyOf(among: Pairable, column: number, row: number, keyer: Keyer): unknown;
  childrenOf(among: Pairable, kind: number, row: number): Range | undefined;
}

const TABLE: Side = {
  keyOf: ({ expected }, column, row) => expected.columns[column].meanings[row].key,
  childrenOf: ({ expected }, kind, row) => expected.children[kind].ranges[row],
};

const ACTUAL: Side = {
  keyOf: ({ found }, column, row, keyer) => keyFor(found.values[column][row], keyer, false),
  childrenOf: ({ found }, kind, row) => found.children[kind].ranges[row],
};

/** Finds the actual rows that a table row might match by the literal cells of one kind of its children. */
export class ChildIndex {
  private readonly children: Pairable;
  private readonly keyers: Map<Keyer, number> = new Map();
  private readonly byAllChildren: Map<string, Map<string, number[]>> = new Map();
  private readonly parentsOfLists: Map<readonly number[], readonly number[]> = new Map();
  private byOneChild?: {
    readonly index: RowIndex;
    readonly parents: Map<number, number>;
    readonly unlisted: number[];
  };

  constructor(
    private readonly comparison: Pairable,
    private readonly kind: number,
    private readonly actual: readonly number[],
    private readonly budget: Budget,
  ) {
    this.children = comparison.allChildren(kind);
  }

  /** The shorter of `known` and a list of its own. Every actual row that fits is in both. */
  narrow(row: number, known: readonly number[]): readonly number[] {
    const range = TABLE.childrenOf(this.comparison, this.kind, row);
    if (!range) return known;
    let best = known;
    if (this.comparison.isExact && best.length > FEW) best = shorter(best, this.withJustThese(range));
    for (let child = range[0]; child < range[1] && best.length > FEW; child++)
      best = shorter(best, this.withOneLike(child));
    return best;
  }

  private withJustThese(range: Range): readonly number[] {
    const { children, comparison, kind, keyers } = this;
    const keyed = keyedIn(children, range);
    const numberOf = (keyer: Keyer): number => memo(keyers, keyer, () => keyers.size);
    const nameOf = (one: Keyed | undefined): string =>
      one
        ? `(${one.columns.map(([at, keyer]) => `${at}:${numberOf(keyer)}`).join()};${one.below.map(nameOf).join()})`
        : "";
    const byKey = memo(this.byAllChildren, nameOf(keyed), () => {
      const filed = new Map<string, number[]>();
      for (const parent of this.actual) {
        const theirs = ACTUAL.childrenOf(comparison, kind, parent);
        if (!theirs) continue;
        this.budget.spend(1 + theirs[1] - theirs[0]);
        memo(filed, keyOfAll(children, theirs, keyed, ACTUAL), () => []).push(parent);
      }
      return filed;
    });
    return byKey.get(keyOfAll(children, range, keyed, TABLE)) ?? [];
  }

  private withOneLike(child: number): readonly number[] {
    const { index, parents, unlisted } = (this.byOneChild ??= this.fileChildren());
    const alike = index.candidates(child);
    return memo(this.parentsOfLists, alike, () => {
      this.budget.spend(alike.length * FILING);
      return [...new Set(alike.map((one) => parents.get(one) as number)), ...unlisted];
    });
  }

  private fileChildren(): NonNullable<ChildIndex["byOneChild"]> {
    const parents = new Map<number, number>();
    // A row that has no list of children cannot be ruled out by them.
    const unlisted: number[] = [];
    for (const parent of this.actual) {
      const range = ACTUAL.childrenOf(this.comparison, this.kind, parent);
      if (!range) unlisted.push(parent);
      else for (let child = range[0]; child < range[1]; child++) parents.set(child, parent);
    }
    return { index: new RowIndex(this.children, [...parents.keys()], this.budget), parents, unlisted };
  }
}

function shorter(a: readonly number[], b: readonly number[]): readonly number[] {
  return b.length < a.length ? b : a;
}

function keyedIn(among: Pairable, [from, to]: Range): Keyed {
  const { columns, children } = among.expected;
  if (from === to) return { columns: [], below: [] };
  return {
    columns: columns.flatMap(({ meanings }, at): Keyed["columns"] => {
      const { keyer } = meanings[from];
      const isShared =
        keyer && !among.found.seconds[at] && meanings.slice(from, to).every((one) => one.keyer === keyer);
      return isShared ? [[at, keyer]] : [];
    }),
    below: children.map(({ ranges }, kind) => {
      const [first, last] = [ranges[from], ranges[to - 1]];
      const haveAll = first && last && !ranges.slice(from, to).includes(undefined);
      return haveAll ? keyedIn(among.allChildren(kind), [first[0], last[1]]) : undefined;
    }),
  };
}

/** The same for children that match each other, in any order. */
function keyOfAll(among: Pairable, [from, to]: Range, { columns, below }: Keyed, side: Side): string {
  const keys: string[] = [];
  for (let row = from; row < to; row++) {
    let text = "";
    for (const [column, keyer] of columns) {
      const key = side.keyOf(among, column, row, keyer);
      text += `${isObject(key) ? "" : String(key)}|`;
    }
    below.forEach((keyed, kind) => {
      const range = side.childrenOf(among, kind, row);
      if (keyed && range) text += keyOfAll(among.allChildren(kind), range, keyed, side);
    });
    keys.push(`(${text})`);
  }
  return keys.sort().join("");
}

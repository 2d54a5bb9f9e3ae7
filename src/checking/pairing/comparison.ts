import { stateOf } from "../../base/context/row-context";
import { Budget, UNPAIRED } from "../../base/support/bipartite";
import { snapshot } from "../../base/support/values";
import { TwoReadings, type Verdict } from "../../cells/reading/verdict";
import { Failure } from "../../rows/classes/no-value";
import { actualSlice, type ActualValues } from "./actual-values";
import { type Expectations, sliceOf } from "./expectations";
import type { Pairable, PairRule } from "./pairable";
import { pairRows, upTo } from "./pairing";

/** Says what cells make of actual values. Pairing only counts the answers. */
export interface Judge {
  /** What one cell says of one actual row, or the failure that kept it from being compared. */
  verdict(among: Comparison, row: number, column: number, actual: number): Verdict | Failure;
  /** Whether a cell that says neither yes nor no leaves it open that the row is the one meant. */
  leavesOpen(among: Comparison, row: number, column: number, actual: number): boolean;
  /** Is told that a row's children could not be read. It throws where that must not count as a mismatch. */
  failed(among: Comparison, row: number, field: number, actual: number, failure: Failure): Failure;
}

/** What a comparison shares with those of its rows' children. */
interface Search {
  readonly judge: Judge;
  /** Whether a row must have no children but those in the table. */
  readonly isExact: boolean;
  pairRule: PairRule;
  hasMetDoubt: boolean;
  /** That of the outermost search that is running, which those among children draw on too. */
  budget?: Budget;
}

/** Setting up a search takes about as long as trying so many pairs. */
const SEARCH_OF_CHILDREN = 20;

/** A table and the actual rows, side by side. Columns count among `expected.columns`. */
export class Comparison implements Pairable {
  readonly actual: readonly unknown[];
  readonly values: ActualValues["values"];
  /** The columns that pick a variant come first, so that no other is asked of a row that it is not for. */
  private readonly order: readonly number[];

  private readonly everyChild: (Comparison | undefined)[] = [];

  private constructor(
    readonly expected: Expectations,
    readonly found: ActualValues,
    private readonly search: Search,
  ) {
    const { columns } = expected;
    this.actual = found.rows;
    this.values = found.values;
    this.order = upTo(columns.length).sort(
      (a, b) => Number(!columns[a].column.picks) - Number(!columns[b].column.picks),
    );
  }

  static of(expected: Expectations, found: ActualValues, judge: Judge, isExact: boolean): Comparison {
    return new Comparison(expected, found, { judge, isExact, pairRule: "match", hasMetDoubt: false });
  }

  get rowCount(): number {
    return this.expected.records.length;
  }

  get isExact(): boolean {
    return this.search.isExact;
  }

  get pairRule(): PairRule {
    return this.search.pairRule;
  }

  /** Whether any cell so far had two readings that disagreed. If not, none could change how a search came out. */
  get hasMetDoubt(): boolean {
    return this.search.hasMetDoubt;
  }

  /** Runs a search with more pairs counting than those that match. */
  by<T>(pairRule: PairRule, search: () => T): T {
    this.search.pairRule = pairRule;
    try {
      return search();
    } finally {
      this.search.pairRule = "match";
    }
  }

  searching<T>(search: (budget: Budget) => T): T {
    if (this.search.budget) return search(this.search.budget);
    try {
      return search((this.search.budget = new Budget()));
    } finally {
      this.search.budget = undefined;
    }
  }

  fits(row: number, actual: number): boolean {
    for (const column of this.order) {
      const verdict = this.judge(row, column, actual);
      if (verdict === false || (verdict !== true && !this.mayFit(verdict, row, column, actual))) return false;
    }
    for (let kind = 0; kind < this.expected.children.length; kind++) {
      if (!this.childrenFit(row, kind, actual)) return false;
    }
    return true;
  }

  /** The children of all rows beside those of all actual rows. `kind` counts among `expected.children`. */
  allChildren(kind: number): Comparison {
    return (this.everyChild[kind] ??= new Comparison(
      this.expected.children[kind].all,
      this.found.children[kind].all,
      this.search,
    ));
  }

  /** The children of one row beside those of one actual row, where the one has such and the other has a list. */
  childrenOf(row: number, kind: number, actual: number): Comparison | undefined {
    const [expected, found] = [this.expected.children[kind], this.found.children[kind]];
    const [ours, theirs] = [expected.ranges[row], found.ranges[actual]];
    return (
      ours &&
      theirs &&
      new Comparison(sliceOf(expected.all, ours), actualSlice(found.all, theirs), this.search)
    );
  }

  childrenFit(row: number, kind: number, actual: number): boolean {
    const { childList, field, ranges } = this.expected.children[kind];
    const [ours, theirs] = [ranges[row], this.found.children[kind].ranges[actual]];
    if (!ours) return true;
    if (!theirs) {
      const holder = this.found.children[kind].holders[actual];
      if (holder instanceof Failure) this.search.judge.failed(this, row, field, actual, holder);
      return this.pairRule === "not ruled out";
    }
    const spare = theirs[1] - theirs[0] - (ours[1] - ours[0]);
    if (spare < 0 || (spare > 0 && this.isExact)) return false;
    // Children mostly come in the table's order, which takes no search.
    const all = this.allChildren(kind);
    let paired = 0;
    while (ours[0] + paired < ours[1] && all.fits(ours[0] + paired, theirs[0] + paired)) paired++;
    this.search.budget?.spend(paired);
    if (ours[0] + paired === ours[1]) return true;
    // Most parents are the wrong one, which one child without any partner shows.
    let other = theirs[0];
    while (other < theirs[1] && !all.fits(ours[0] + paired, other)) other++;
    this.search.budget?.spend(other - theirs[0] + (other < theirs[1] ? SEARCH_OF_CHILDREN : 0));
    if (other === theirs[1]) return false;
    const children = this.childrenOf(row, kind, actual) as Comparison;
    return !pairRows(children, childList.ordered).includes(UNPAIRED);
  }

  judge(row: number, column: number, actual: number): Verdict | Failure {
    return this.search.judge.verdict(this, row, column, actual);
  }

  /** Stores what a row remembers from the actual row that it has paired with. */
  remember(row: number, actual: number): void {
    const { memory } = stateOf(this.expected.plan.call.context);
    this.expected.columns.forEach(({ meanings }, column) => {
      for (const capture of meanings[row].captures ?? []) {
        memory.remember(capture.name, snapshot(capture.pick(this.values[column][actual])));
      }
    });
    this.expected.children.forEach(({ childList }, kind) => {
      const children = this.childrenOf(row, kind, actual);
      if (children)
        pairRows(children, childList.ordered).forEach((other, child) => {
          children.remember(child, other);
        });
    });
  }

  private mayFit(
    verdict: TwoReadings | Failure | undefined,
    row: number,
    column: number,
    actual: number,
  ): boolean {
    if (verdict instanceof TwoReadings) {
      this.search.hasMetDoubt = true;
      return this.pairRule !== "match";
    }
    return (
      verdict === undefined &&
      this.pairRule === "not ruled out" &&
      this.search.judge.leavesOpen(this, row, column, actual)
    );
  }
}

import { type Meaning, NO_VALUE } from "../../cells/reading/meaning";
import { TwoReadings, type Verdict } from "../../cells/reading/verdict";
import { Failure, MissingProperty, Unreadable } from "../../rows/classes/model-value";
import { stateOf } from "../../base/context/row-context";
import { cellProblem } from "../../rows/planning/plan";
import { asFault, FatalFault } from "../../base/report/fault";
import { textOfRows } from "../text/laid-out-text";
import { Budget, OutOfBudget, UNPAIRED } from "../../base/support/bipartite";
import { snapshot } from "../../base/support/values";
import { actualSlice, type ActualValues, readActualValues } from "./actual-values";
import { againstText } from "./against-text";
import type { SecondValue } from "./coercion";
import { isSurelyOther } from "./conversion";
import { type Expectations, SKIPPED, sliceOf } from "./expectations";
import type { Pairable, PairRule } from "./pairable";
import { pairRows, upTo } from "./pairing";

/** What a check asks. */
export interface Terms {
  /** Whether a row must have no children but those in the table. */
  readonly isExact: boolean;
  /** Where a row that does not match lets the check pass, an error must not count as a mismatch. */
  readonly isStrict: boolean;
}

/** What a comparison shares with those of its rows' children. */
interface Search extends Terms {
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

  static of(expected: Expectations, actual: readonly unknown[], terms: Terms): Comparison {
    const search: Search = { ...terms, pairRule: "match", hasMetDoubt: false };
    const table = textOfRows(actual) ? againstText(expected) : expected;
    const comparison = new Comparison(table, readActualValues(expected, actual), search);
    if (terms.isStrict) comparison.refuseFailures();
    return comparison;
  }

  get rowCount(): number {
    return this.expected.records.length;
  }

  get isExact(): boolean {
    return this.search.isExact;
  }

  get isStrict(): boolean {
    return this.search.isStrict;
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
      if (holder instanceof Failure) this.failed(row, field, actual, holder);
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

  /** What one cell says of one actual row, or the failure that kept it from being compared. */
  judge(row: number, column: number, actual: number): Verdict | Failure {
    const meaning = this.expected.columns[column].meanings[row];
    const value = this.values[column][actual];
    try {
      if (value === undefined && this.isVacuous(meaning, column)) return undefined;
      const second = this.found.seconds[column]?.[actual];
      if (second) return judgeBoth(meaning, value, second);
      if (typeof value !== "object") return meaning.test(value);
      if (value instanceof MissingProperty) return this.judgeLack(meaning, value);
      if (!(value instanceof Failure)) return meaning.test(value);
      // Only [text "n/a"] says anything of text that cannot be read.
      if (value instanceof Unreadable)
        return meaning === SKIPPED || (value.text !== undefined && meaning.value === value.text) || undefined;
    } catch (error) {
      if (error instanceof OutOfBudget) throw error;
      return this.failed(
        row,
        this.expected.columns[column].field,
        actual,
        new Failure(asFault(error, "comparing it failed")),
      );
    }
    return meaning === SKIPPED || this.failed(row, this.expected.columns[column].field, actual, value);
  }

  /** Whether a cell would pass only because there is nothing to read. */
  isVacuous({ negates, allowsMissing }: Meaning, column: number): boolean {
    return this.found.isUnread[column] && negates === true && allowsMissing !== true;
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

  private refuseFailures(): void {
    if (this.rowCount === 0) return;
    this.values.forEach((found, column) => {
      const {
        field,
        column: { cases },
      } = this.expected.columns[column];
      // One variant's getter or read need not work on a row of another.
      const at =
        cases.length > 0
          ? -1
          : found.findIndex((value) => value instanceof Failure && !(value instanceof Unreadable));
      if (at >= 0) this.stop(0, field, at, found[at] as Failure);
    });
    this.expected.children.forEach((_, kind) => {
      this.allChildren(kind).refuseFailures();
    });
  }

  private judgeLack(meaning: Meaning, { misplaced }: MissingProperty): Verdict {
    const verdict = meaning.allowsMissing === true && meaning.test(undefined);

    return !misplaced || meaning.test(misplaced.value) === verdict ? verdict : undefined;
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
    if (verdict !== undefined || this.pairRule !== "not ruled out") return false;
    const { meanings, scope, column: rules } = this.expected.columns[column];
    const value = this.values[column][actual];
    if (value instanceof MissingProperty) return value.misplaced !== undefined;
    if (value instanceof Unreadable) return true;
    const second = this.found.seconds[column]?.[actual];
    if (second && meanings[row].test(value) !== undefined) return true;
    return this.isVacuous(meanings[row], column) || !isSurelyOther(meanings[row], value, rules.codec, scope);
  }

  private failed(row: number, field: number, actual: number, failure: Failure): Failure {
    if (this.search.isStrict || failure.fault instanceof FatalFault) this.stop(row, field, actual, failure);
    return failure;
  }

  private stop(row: number, field: number, actual: number, { fault }: Failure): never {
    const { plan, records, childList } = this.expected;
    const problem = cellProblem(plan.sheet, records[row], field, fault);
    const which = childList ? "an actual child" : `actual row ${actual + 1}`;
    const why = fault instanceof FatalFault ? "" : `. So ${which} can be neither ruled in nor out.`;
    throw plan.sheet.problems.fatal({ ...problem, code: "bad-actual", message: problem.message + why });
  }
}

/** A match by the first value stands. So does one with the value as it was given, which passes without the option coerce. */
function judgeBoth(meaning: Meaning, first: unknown, second: SecondValue): Verdict {
  const verdict = meaning.test(first);
  if (meaning.negates) return verdict === true && meaning.test(second.value) === false ? undefined : verdict;
  if (verdict === true || meaning.test(second.value) !== true) return verdict;
  return (second.isAsGiven && meaning.value !== NO_VALUE) || undefined;
}

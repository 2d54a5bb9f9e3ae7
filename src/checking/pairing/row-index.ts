import type { Budget } from "../../base/support/bipartite";
import { type LargeMap, mapFor } from "../../base/support/large-map";
import { isSure, type Keyer, type Meaning } from "../../cells/reading/meaning";
import { MissingProperty, NoValue, Unreadable } from "../../rows/classes/no-value";
import type { Pairable } from "./pairable";

/** Actual rows that agree on the cells followed so far. */
interface Bucket {
  readonly rows: number[];
  /** By column. */
  splits?: (Split | undefined)[];
}

/** A bucket's rows by their key in one column. */
interface Split {
  readonly keyer: Keyer;
  /** Most keys have a single row, which is filed without a bucket around it. */
  readonly byKey: LargeMap<unknown, Bucket | number>;
  /** Where rows must be ruled out and not only matched, those whose key does not say. They are under no key. */
  readonly unsure: Bucket;
  /** The same column, keyed in another way. */
  readonly next: Split | undefined;
}

const UNSURE: unique symbol = Symbol("unsure");

/** So few rows are quicker tested than split further. */
export const FEW = 8;

/** Filing a row under a key costs less than testing a pair. */
export const FILING: number = 1 / 4;

/**
 * Finds the actual rows that a table row might match, by its literal cells. It is a tree that grows only where it
 * is walked, so rows with `[any]` in different columns share their work, and a unique column ends it at once.
 */
export class RowIndex {
  private readonly root: Bucket;
  private readonly empty: Bucket = { rows: [] };
  /** The columns, those that tell most rows apart first. */
  private readonly order: readonly number[];
  private readonly mustRuleOut: boolean;

  constructor(
    private readonly comparison: Pairable,
    actual: number[],
    private readonly budget: Budget,
  ) {
    const { columns } = comparison.expected;
    this.root = { rows: actual };
    this.mustRuleOut = comparison.pairRule === "not ruled out";
    this.order = columns.map((_, column) => column).sort((a, b) => columns[b].variety - columns[a].variety);
  }

  /** Every actual row that fits, by the comparison's pair rule, is among these. */
  candidates(row: number, from: Bucket = this.root, depth: number = 0): readonly number[] {
    let bucket = from;
    for (let at = depth; at < this.order.length && bucket.rows.length > FEW; at++) {
      const meaning = this.meaningAt(row, this.order[at]);
      const split = this.splitOf(bucket, this.order[at], meaning);
      if (!split) continue;
      bucket = this.under(split, meaning);
      if (split.unsure.rows.length === 0) continue;
      const [keyed, unsure] = [bucket, split.unsure].map((one) => this.candidates(row, one, at + 1));
      return keyed.length === 0 ? unsure : [...keyed, ...unsure];
    }
    return bucket.rows;
  }

  /** The actual rows that might match one cell. */
  sharing(row: number, column: number): readonly number[] {
    const meaning = this.meaningAt(row, column);
    const split = this.splitOf(this.root, column, meaning);
    return (split ? this.under(split, meaning) : this.root).rows;
  }

  /** The only actual row that can match, where one cell on its own leaves just one. */
  sole(row: number): number | undefined {
    for (const column of this.order) {
      const meaning = this.meaningAt(row, column);
      const found = this.splitOf(this.root, column, meaning)?.byKey.get(meaning.key);
      if (typeof found === "number") return found;
    }
    return undefined;
  }

  private meaningAt(row: number, column: number): Meaning {
    return this.comparison.expected.columns[column].meanings[row];
  }

  private under(split: Split, { key }: Meaning): Bucket {
    const found = split.byKey.get(key) ?? this.empty;
    return typeof found === "number" ? { rows: [found] } : found;
  }

  private splitOf(bucket: Bucket, column: number, { keyer, value }: Meaning): Split | undefined {
    if (!keyer || (this.mustRuleOut && !isSure(keyer, value))) return undefined;
    // One split of each bucket is no more work than reading the rows. Only further ones can multiply.
    const isFurther = bucket.splits !== undefined && bucket !== this.root;
    const splits = (bucket.splits ??= []);
    let split = splits[column];
    while (split && split.keyer !== keyer) split = split.next;
    if (split) return split;
    if (isFurther) this.budget.spend(bucket.rows.length * FILING);
    split = {
      keyer,
      byKey: mapFor(Math.min(bucket.rows.length, this.comparison.expected.columns[column].variety)),
      unsure: { rows: [] },
      next: splits[column],
    };
    this.file(bucket.rows, column, split);
    return (splits[column] = split);
  }

  private file(rows: readonly number[], column: number, { keyer, byKey, unsure }: Split): void {
    const [values, seconds] = [this.comparison.found.values[column], this.comparison.found.seconds[column]];
    const fileUnder = (key: unknown, row: number): void => {
      const bucket = byKey.get(key);
      if (typeof bucket === "object") bucket.rows.push(row);
      else byKey.set(key, bucket === undefined ? row : { rows: [bucket, row] });
    };
    for (const row of rows) {
      const key = keyFor(values[row], keyer, this.mustRuleOut);
      if (key === UNSURE) {
        if (this.mustRuleOut) unsure.rows.push(row);
        continue;
      }
      fileUnder(key, row);
      const other = seconds?.[row] ? keyFor(seconds[row].value, keyer, false) : key;
      if (!Object.is(other, key) && other !== UNSURE) fileUnder(other, row);
    }
  }
}

/** An actual value's key. Where rows must be ruled out, one whose key does not say has none that any cell has. */
export function keyFor(found: unknown, keyer: Keyer, mustRuleOut: boolean): unknown {
  if (found instanceof Unreadable && mustRuleOut) return UNSURE;
  const value = found instanceof Unreadable ? found.text : found instanceof NoValue ? undefined : found;
  try {
    const isUnsure =
      mustRuleOut && (found instanceof MissingProperty ? found.misplaced : !isSure(keyer, value));
    return isUnsure ? UNSURE : keyer.keyOf(value);
  } catch {
    return UNSURE; // It would throw when tested too.
  }
}

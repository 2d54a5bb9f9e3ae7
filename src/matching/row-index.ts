import type { Keyer, Meaning } from "../cells/meaning";
import type { Budget } from "../support/bipartite";
import { NoValue } from "./actual-value";
import type { Comparison } from "./comparison";

/** Actual rows that agree on the cells followed so far. */
interface Bucket {
  readonly rows: number[];
  /** By column. */
  splits?: (Split | undefined)[];
}

/** A bucket's rows by their key in one column. */
interface Split {
  readonly keyOf: Keyer;
  /** Most keys have a single row, which is filed without a bucket around it. */
  readonly byKey: Map<unknown, Bucket | number>;
  /** The same column, keyed in another way. */
  readonly next: Split | undefined;
}

/** So few rows are quicker tested than split further. */
const FEW = 8;

/** Filing a row under a key costs less than testing a pair. */
const FILING = 1 / 4;

/**
 * Finds the actual rows that a table row might match, by its literal cells. It is a tree that grows only where it
 * is walked, so rows with `[any]` in different columns share their work, and a unique column ends it at once.
 */
export class RowIndex {
  private readonly root: Bucket;
  private readonly empty: Bucket = { rows: [] };
  /** The columns, those that tell most rows apart first. */
  private readonly order: readonly number[];

  constructor(
    private readonly comparison: Comparison,
    actual: number[],
    private readonly budget: Budget,
  ) {
    const { columns } = comparison.expected;
    this.root = { rows: actual };
    this.order = columns.map((_, column) => column).sort((a, b) => columns[b].variety - columns[a].variety);
  }

  /** Every actual row that matches is among these. */
  candidates(row: number): readonly number[] {
    let bucket = this.root;
    for (const column of this.order) {
      if (bucket.rows.length <= FEW) break;
      bucket = this.narrow(bucket, column, this.comparison.expected.columns[column].meanings[row]);
    }
    return bucket.rows;
  }

  /** The actual rows that might match one cell. */
  sharing(row: number, column: number): readonly number[] {
    return this.narrow(this.root, column, this.comparison.expected.columns[column].meanings[row]).rows;
  }

  /** The only actual row that can match, where one cell on its own leaves just one. */
  sole(row: number): number | undefined {
    for (const column of this.order) {
      const found = this.lookUp(this.root, column, this.comparison.expected.columns[column].meanings[row]);
      if (typeof found === "number") return found;
    }
    return undefined;
  }

  private narrow(bucket: Bucket, column: number, meaning: Meaning): Bucket {
    const found = this.lookUp(bucket, column, meaning);
    return typeof found === "number" ? { rows: [found] } : found;
  }

  private lookUp(bucket: Bucket, column: number, { keyOf, key }: Meaning): Bucket | number {
    if (!keyOf) return bucket;
    // One split of each bucket is no more work than reading the rows. Only further ones can multiply.
    const isFurther = bucket.splits !== undefined && bucket !== this.root;
    const splits = (bucket.splits ??= []);
    let split = splits[column];
    while (split && split.keyOf !== keyOf) split = split.next;
    if (!split) {
      if (isFurther) this.budget.spend(bucket.rows.length * FILING);
      const byKey = splitBy(bucket.rows, this.comparison.values[column], keyOf);
      splits[column] = split = { keyOf, byKey, next: splits[column] };
    }
    return split.byKey.get(key) ?? this.empty;
  }
}

function splitBy(rows: readonly number[], values: readonly unknown[], keyOf: Keyer): Split["byKey"] {
  const split: Split["byKey"] = new Map();
  for (const row of rows) {
    const key = keyFor(values[row], keyOf);
    const bucket = split.get(key);
    if (typeof bucket === "object") bucket.rows.push(row);
    else split.set(key, bucket === undefined ? row : { rows: [bucket, row] });
  }
  return split;
}

function keyFor(value: unknown, keyOf: Keyer): unknown {
  try {
    return keyOf(value instanceof NoValue ? undefined : value);
  } catch {
    return undefined; // It would throw when tested too, so it matches nothing that has a key.
  }
}

import { ANY, NOTHING } from "../cells/markers";
import type { Meaning } from "../cells/meaning";
import { readCell } from "../cells/read-cell";
import { type Binding, cellProblem, type Plan } from "../mapping/plan";
import { Fault } from "../report/fault";
import { quote } from "../report/text";
import { nameKey } from "../support/names";

/** An empty cell under `emptyCells: "skip"`. Unlike `[any]`, it does not even need the value to be readable. */
export const SKIPPED: Meaning = { ...ANY };

/** Past so many different plain cells in a column, looking them up costs more than reading them again. */
const MOST_SHARED = 256;

/** What the cells of one column expect. */
export interface ExpectedColumn extends Binding {
  /** One for each row. Expressions with the same text share one, so identical rows stay identical. */
  readonly meanings: readonly Meaning[];
  /** About how many different cells it has. */
  readonly variety: number;
}

/** A table, read for checking. A "row" here counts among `records`. */
export interface Expectations {
  readonly plan: Plan;
  /** The records of the sheet that are checked. */
  readonly records: readonly number[];
  readonly columns: readonly ExpectedColumn[];
  readonly remembers: boolean;
}

/** Reads the cells, or throws a `TableError` with all that is wrong. `refusal` says why nothing may be remembered. */
export function readExpectations(
  plan: Plan,
  records: readonly number[] = plan.sheet.records.map((_, record) => record),
  refusal?: string,
): Expectations {
  const { sheet, call } = plan;
  const names = new Set<string>();
  const claim = (name: string): void => {
    if (refusal !== undefined) throw new Fault(`${refusal} Use [any] here.`);
    if (names.has(nameKey(name)))
      throw new Fault(`${quote(name)} is remembered twice. Give each cell its own name.`);
    names.add(nameKey(name));
  };

  const readers = plan.bindings.map((binding) => {
    const empty = call.settings(binding.column.options).emptyCells === "skip" ? SKIPPED : NOTHING;
    return {
      binding,
      known: new Map([["", empty]]),
      meanings: new Array<Meaning>(records.length),
      variety: 0,
    };
  });
  // Row by row, so that what is compared together lies together in memory.
  for (let row = 0; row < records.length; row++) {
    const cells = sheet.records[records[row]];
    for (const reader of readers) {
      const { binding, known, meanings } = reader;
      const text = cells[binding.field];
      try {
        let meaning = known.get(text);
        if (!meaning) {
          meaning = readCell(text, binding.column.codec, binding.scope);
          if (reader.variety++ < MOST_SHARED || text.includes("[")) known.set(text, meaning);
        }
        if (meaning.captures) for (const { name } of meaning.captures) claim(name);
        meanings[row] = meaning;
      } catch (error) {
        sheet.problems.add(cellProblem(sheet, records[row], binding.field, error));
      }
    }
  }
  sheet.problems.throwIfAny();
  const columns = readers.map(({ binding, meanings, variety }) => ({ ...binding, meanings, variety }));
  return { plan, records, columns, remembers: names.size > 0 };
}

/** The cell that a row has in a column, as written. */
export function textAt({ plan, records }: Expectations, row: number, { field }: Binding): string {
  return plan.sheet.records[records[row]][field];
}

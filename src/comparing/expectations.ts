import { ANY, NOTHING } from "../cells/markers";
import type { Meaning } from "../cells/meaning";
import { readCell } from "../cells/read-cell";
import { doubting } from "../cells/second-reading";
import { type Binding, cellProblem, type Plan } from "../planning/plan";
import { Fault } from "../report/fault";
import { quote } from "../report/text";
import { nameKey } from "../support/names";
import { slipIn } from "./slips";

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

/**
 * Reads the cells, or throws a `TableError` with all that is wrong.
 * Where finding no match is a pass, `exclusion` says why nothing may be remembered.
 */
export function readExpectations(
  plan: Plan,
  records: readonly number[] = plan.sheet.records.map((_, record) => record),
  exclusion?: string,
): Expectations {
  const { sheet, call } = plan;
  const names = new Set<string>();
  const claim = (name: string): void => {
    if (exclusion !== undefined) throw new Fault(`${exclusion} Use [any] here.`);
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
  const recalled: { name: string; record: number; field: number }[] = [];
  let [row, field] = [0, 0];
  call.onRecall = (name): void => void recalled.push({ name, record: records[row], field });
  // Row by row, so that what is compared together lies together in memory.
  for (; row < records.length; row++) {
    const cells = sheet.records[records[row]];
    for (const reader of readers) {
      const { binding, known, meanings } = reader;
      const text = cells[binding.field];
      try {
        let meaning = known.get(text);
        if (!meaning) {
          field = binding.field;
          meaning = readCell(text, binding.column.codec, binding.scope);
          if (exclusion !== undefined) meaning = doubting(meaning, slipIn(text, binding, call));
          if (reader.variety++ < MOST_SHARED || text.includes("[")) known.set(text, meaning);
        }
        if (meaning.captures) for (const { name } of meaning.captures) claim(name);
        meanings[row] = meaning;
      } catch (error) {
        sheet.problems.add(cellProblem(sheet, records[row], binding.field, error));
      }
    }
  }
  call.onRecall = undefined;
  for (const { name, record, field } of recalled) {
    // A name may be followed by a path into its value.
    const parts = name.split(".");
    if (!parts.some((_, i) => names.has(nameKey(parts.slice(0, i + 1).join("."))))) continue;
    const message = `This table both recalls and remembers ${quote(name)}, so it could mean the earlier value or the new one. Remember it under another name, or recall it in a later step.`;
    sheet.problems.add(cellProblem(sheet, record, field, new Fault(message)));
  }
  sheet.problems.throwIfAny();
  const columns = readers.map(({ binding, meanings, variety }) => ({ ...binding, meanings, variety }));
  return { plan, records, columns, remembers: names.size > 0 };
}

/** The cell that a row has in a column, as written. */
export function textAt({ plan, records }: Expectations, row: number, { field }: Binding): string {
  return plan.sheet.records[records[row]][field];
}

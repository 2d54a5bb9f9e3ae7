import { Fault } from "../../base/report/fault";
import { quote } from "../../base/report/text";
import { nameKey } from "../../base/support/names";
import { meant } from "../../cells/reading/codec";
import { NOTHING } from "../../cells/reading/markers";
import type { Meaning } from "../../cells/reading/meaning";
import { readCell } from "../../cells/reading/read-cell";
import type { Case, ChildList } from "../../rows/classes/shape";
import { type Level, levelOf } from "../../rows/planning/levels";
import {
  appliesTo,
  type Binding,
  cellAt,
  cellProblem,
  type Entry,
  type Plan,
} from "../../rows/planning/plan";
import type { Sheet } from "../../tables/layout";
import {
  type Expectations,
  type ExpectedChildren,
  type ExpectedColumn,
  type Range,
  SKIPPED,
} from "./expectations";
import { upTo } from "./pairing";

/** Past so many different plain cells in a column, looking them up costs more than reading them again. */
const MOST_SHARED = 256;

/** How a table is read for checking. */
export interface ReadingOptions {
  /** The one row to read. By default, all. */
  readonly row?: number;
  /** Set where nothing may be remembered, to the reason. */
  readonly whyNoMemory?: string;
}

/** Reads the cells, or throws a `TableError` with all that is wrong. */
export function readExpectations(
  plan: Plan,
  { row, whyNoMemory }: ReadingOptions = {},
): Expectations & { readonly remembers: boolean } {
  const entries = row === undefined ? plan.entries : plan.entries?.slice(row, row + 1);
  const records =
    entries?.map(({ record }) => record) ?? (row === undefined ? upTo(plan.sheet.records.length) : [row]);
  const level = entries
    ? levelOf(plan.definition.shape, plan.bindings)
    : { bindings: plan.bindings, childLevels: [] };
  const reader = new Reader(plan, whyNoMemory);
  const expected = reader.readAll(level, records, entries);
  plan.sheet.problems.throwIfAny();
  return { ...expected, remembers: reader.names.size > 0 };
}

class Reader {
  /** The names that cells remember. */
  readonly names: Set<string> = new Set();
  private readonly recalled: { name: string; record: number; field: number }[] = [];
  private record: number = 0;
  private field: number = 0;

  constructor(
    private readonly plan: Plan,
    private readonly whyNoMemory: string | undefined,
  ) {}

  readAll(
    level: Pick<Level, "bindings" | "childLevels">,
    records: readonly number[],
    entries: readonly Entry[] | undefined,
  ): Expectations {
    const { call, sheet } = this.plan;
    call.onRecall = (name): void => void this.recalled.push({ name, record: this.record, field: this.field });
    const expected = this.read(level, undefined, records, entries);
    call.onRecall = undefined;
    for (const { name, record, field } of this.recalled) {
      // A name may be followed by a path into its value.
      const parts = name.split(".");
      if (!parts.some((_, i) => this.names.has(nameKey(parts.slice(0, i + 1).join("."))))) continue;
      const message = `This table both recalls and remembers ${quote(name)}, so it could mean the earlier value or the new one. Remember it under another name, or recall it in a later step.`;
      sheet.problems.add(cellProblem(sheet, record, field, new Fault(message)));
    }
    return expected;
  }

  private read(
    level: Pick<Level, "bindings" | "childLevels">,
    childList: ChildList | undefined,
    records: readonly number[],
    entries: readonly Entry[] | undefined,
  ): Expectations {
    const { plan } = this;
    const columns = this.readColumns(level.bindings, records, entries);
    const children = level.childLevels.map((childLevel): ExpectedChildren => {
      const all: Entry[] = [];
      const ranges = (entries ?? []).map((entry): Range | undefined => {
        if (entry.childList !== childLevel.childList) return undefined;
        for (const child of entry.children) all.push(child);
        return [all.length - entry.children.length, all.length];
      });
      const field = Math.min(...childLevel.level.fields);
      return {
        childList: childLevel.childList,
        field,
        ranges,
        all: this.read(
          childLevel.level,
          childLevel.childList,
          all.map(({ record }) => record),
          all,
        ),
      };
    });
    return { plan, childList, records, entries, columns, children };
  }

  private readColumns(
    bindings: readonly Binding[],
    records: readonly number[],
    entries: readonly Entry[] | undefined,
  ): ExpectedColumn[] {
    const { sheet, call } = this.plan;
    const readers = bindings.map((binding) => {
      const empty = call.skipsEmptyCells(binding.column) ? SKIPPED : NOTHING;
      return {
        binding,
        known: new Map([["", empty]]),
        meanings: new Array<Meaning>(records.length),
        variety: 0,
      };
    });
    // Row by row, so that what is compared together lies together in memory.
    for (let row = 0; row < records.length; row++) {
      const record = (this.record = records[row]);
      const cells = sheet.records[record];
      for (const reader of readers) {
        const { binding, known, meanings } = reader;
        const text = entries
          ? textIn(entries[row], binding, sheet)
          : meant(cells[binding.field], binding.scope);
        try {
          let meaning = text === undefined ? SKIPPED : known.get(text);
          if (!meaning) {
            meaning = this.meaningOf(text as string, binding);
            if (reader.variety++ < MOST_SHARED || text?.includes("[")) known.set(text as string, meaning);
          }
          if (meaning.captures) for (const { name } of meaning.captures) this.claim(name);
          meanings[row] = meaning;
        } catch (error) {
          sheet.problems.add(cellProblem(sheet, record, binding.field, error, binding.scope));
        }
      }
    }
    return readers.map(({ binding, meanings, variety }) => ({ ...binding, meanings, variety }));
  }

  private meaningOf(text: string, binding: Binding): Meaning {
    this.field = binding.field;
    return readCell(text, binding.column.codec, binding.scope);
  }

  private claim(name: string): void {
    if (this.whyNoMemory !== undefined) throw new Fault(`${this.whyNoMemory} Use [any] here.`);
    if (this.names.has(nameKey(name)))
      throw new Fault(`${quote(name)} is remembered twice. Give each cell its own name.`);
    this.names.add(nameKey(name));
  }
}

/** The cell that an entry has for a column, or undefined where the column is another variant's. */
function textIn(entry: Entry, binding: Binding, sheet: Sheet): string | undefined {
  const { column, field, scope } = binding;
  if (appliesTo(entry, column)) return cellAt(sheet, entry.record, binding);
  // Where a nested row is left out, no case is picked, and its picking cell says that there is none.
  const isOpen = (one: Case): boolean =>
    entry.cases.every((other) => other === one || other.variants !== one.variants);
  return column.picks && !entry.isUnknown && column.cases.every(isOpen)
    ? meant(sheet.records[entry.record][field], scope)
    : undefined;
}

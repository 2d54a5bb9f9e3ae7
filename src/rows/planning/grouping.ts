import { meant } from "../../cells/reading/codec";
import { NO_VALUE } from "../../cells/reading/meaning";
import { readCell } from "../../cells/reading/read-cell";
import { areExclusive } from "../classes/shape";
import { Fault } from "../../base/report/fault";
import { listOf, printable, quote } from "../../base/report/text";
import { memo } from "../../base/support/memo";
import { wordKey } from "../../base/support/names";
import type { Given } from "../../tables/direction";
import { HEADERS } from "../../tables/layout";
import { VariantChooser } from "./variant-choice";
import { type ChildLevel, type Level, levelOf } from "./levels";
import { appliesTo, type Binding, cellProblem, type Entry, PlainEntry, type Plan, quoteCell } from "./plan";

interface Draft extends Entry {
  readonly records: number[];
  readonly childLevel: ChildLevel | undefined;
  children: readonly Entry[];
}

const NONE: readonly never[] = [];

/** Sorts a sheet's records into rows and their children. What is wrong is added to the sheet's problems. */
export function groupRecords(plan: Plan, given: Given | undefined): Entry[] {
  const level = levelOf(plan.definition.shape, plan.bindings);
  refuseRivals(level, plan);
  const records = plan.sheet.records.map((_, record) => record);
  return new Grouping(plan, given).entries(level, records, undefined);
}

/** A record can continue its parent for one kind of child only. */
function refuseRivals({ childLevels }: Level, plan: Plan): void {
  childLevels.forEach((childLevel, i) => {
    const rival = childLevels
      .slice(0, i)
      .find(({ childList }) => !areExclusive(childList, childLevel.childList));
    if (rival) {
      const [first, second] = [rival, childLevel].map(({ childList }) => quote(childList.property));
      const message = `The table has columns for both ${first} and ${second}, but one table fills one kind of children. Split it into two tables.`;
      throw plan.sheet.problems.fatal({
        ...plan.sheet.cell(HEADERS, childLevel.level.fields[0]),
        code: "bad-child",
        message,
      });
    }
    refuseRivals(childLevel.level, plan);
  });
}

class Grouping {
  private readonly chooser: VariantChooser;
  /** For each field, the texts that stand for an empty cell. */
  private readonly blanks: Set<string>[];
  private readonly ownFields: Map<Level | ChildLevel, readonly number[]> = new Map();
  private last?: { readonly by: Binding; readonly text: string; readonly key: unknown };

  constructor(
    private readonly plan: Plan,
    given: Given | undefined,
  ) {
    this.blanks = plan.sheet.headers.map(() => new Set([""]));
    for (const { field, scope } of plan.bindings) {
      for (const [word, text] of scope.synonyms ?? []) if (text === "") this.blanks[field].add(word);
    }
    this.chooser = new VariantChooser(plan, (record, field) => this.isBlank(record, field), given);
  }

  entries(level: Level, records: readonly number[], parent: Entry | undefined): Entry[] {
    // Most children have neither kinds nor children of their own, so each record is one.
    if (level.childLevels.length === 0 && level.choices.length === 0)
      return (parent ? records.filter((record) => !this.areBlank(record, level.fields)) : records).map(
        (record) => new PlainEntry(record, parent?.cases),
      );
    return this.gathered(level, records, parent);
  }

  private gathered(level: Level, records: readonly number[], parent: Entry | undefined): Entry[] {
    const entries: Draft[] = [];
    const keyed = new Map<ChildLevel, Map<unknown, Draft>>();
    let current: Draft | undefined;
    for (const record of records) {
      if (parent && this.areBlank(record, level.fields)) continue;
      if (level.childLevels.length > 0) {
        const own = this.fieldsBeside(level, current?.childLevel);
        const isBare = this.areBlank(record, own);
        const continued = isBare ? current : this.byKey(level, record, keyed);
        if (continued) {
          if (!isBare) this.refuseDisagreement(level, continued, record);
          (current = continued).records.push(record);
          continue;
        }
        if (isBare && own.length > 0 && this.refuseOrphan(level, record, own)) continue;
      }
      entries.push((current = this.start(level, record, parent)));
      const key = current.childLevel?.by && this.keyOf(record, current.childLevel.by);
      if (key !== undefined) memo(keyed, current.childLevel as ChildLevel, () => new Map()).set(key, current);
    }
    for (const entry of entries) {
      if (level.choices.length > 0) this.chooser.refuseStrays(level, entry);
      if (entry.childLevel) entry.children = this.entries(entry.childLevel.level, entry.records, entry);
    }
    return entries;
  }

  private start(level: Level, record: number, parent: Entry | undefined): Draft {
    const { cases, isUnknown } = this.chooser.choose(level, record, parent?.cases ?? NONE);
    const childLevel = level.childLevels.find(({ childList }) => appliesTo({ cases }, childList));
    return {
      record,
      records: [record],
      cases,
      isUnknown,
      childLevel,
      childList: childLevel?.childList,
      children: NONE,
    };
  }

  /** The level's fields that are not these children's, or not those of any. */
  private fieldsBeside(level: Level, childLevel: ChildLevel | undefined): readonly number[] {
    return memo(this.ownFields, childLevel ?? level, () => {
      const below = (childLevel ? [childLevel] : level.childLevels).flatMap((one) => one.level.fields);
      return level.fields.filter((field) => !below.includes(field));
    });
  }

  private byKey(
    level: Level,
    record: number,
    keyed: ReadonlyMap<ChildLevel, ReadonlyMap<unknown, Draft>>,
  ): Draft | undefined {
    for (const childLevel of level.childLevels) {
      const found = childLevel.by && keyed.get(childLevel)?.get(this.keyOf(record, childLevel.by));
      if (found) return found;
    }
    return undefined;
  }

  /** The records of one parent mostly follow each other, so the last key is kept. */
  private keyOf(record: number, by: Binding): unknown {
    const text = this.plan.sheet.records[record][by.field];
    if (this.last?.by !== by || this.last.text !== text)
      this.last = { by, text, key: this.identityOf(record, by) };
    return this.last.key;
  }

  /** The same for cells that say the same value, and undefined for one that says none, such as `[any]` or `[uuid]`. */
  private identityOf(record: number, { column, field, scope }: Binding): unknown {
    const { codec } = column;
    const text = meant(this.plan.sheet.records[record][field], scope);
    if (text === "") return undefined;
    // A user's parser may be slow, or do things.
    if (codec.kind === "custom" && !text.includes("[")) return `text ${text}`;
    try {
      const checking = text.includes("[")
        ? this.plan.call.for("checking").scopeFor(column, scope.siblings)
        : scope;
      const { value, keyer, key } = readCell(text, codec, checking);
      if (value === NO_VALUE || value === undefined) return undefined;
      return keyer && !codec.item && codec.kind !== "data" ? `${typeof key} ${String(key)}` : `text ${text}`;
    } catch {
      return undefined; // Reading it again will say what is wrong with it.
    }
  }

  private refuseDisagreement(level: Level, entry: Draft, record: number): void {
    const { sheet } = this.plan;
    for (const binding of level.bindings) {
      const { field, column } = binding;
      const isRepeated = sheet.records[entry.record][field] === sheet.records[record][field];
      if (!isRepeated && appliesTo(entry, column) && !this.isBlank(record, field))
        this.compareWithFirst(binding, entry, record);
    }
  }

  private compareWithFirst(binding: Binding, entry: Draft, record: number): void {
    const { sheet } = this.plan;
    const { field, column, scope } = binding;
    const [a, b] = [entry.record, record].map((at) =>
      column.picks ? wordKey(meant(sheet.records[at][field], scope)) : this.identityOf(at, binding),
    );
    if (a !== undefined && a === b) return;
    const by = entry.childLevel?.by as Binding;
    const [first, again] = [entry.record, record].map((at) => sheet.records[at][field]);
    const key = `${printable(sheet.headers[by.field])} ${quoteCell(sheet.records[record][by.field], by)}`;
    const message = `${quoteCell(again, binding)} disagrees with ${first === "" ? "the empty cell" : quoteCell(first, binding)} in the first row that has ${key}. Make them the same, or leave this one empty.`;
    sheet.problems.add(cellProblem(sheet, record, field, new Fault(message, { code: "bad-child" })));
  }

  private refuseOrphan(level: Level, record: number, own: readonly number[]): boolean {
    const { sheet } = this.plan;
    const field = level.fields.find((one) => !this.isBlank(record, one));
    if (field === undefined) return false;
    const message = `This is a child, but there is no parent for it to continue. Fill in ${listOf(own.map((one) => sheet.headers[one]))}.`;
    sheet.problems.add(cellProblem(sheet, record, field, new Fault(message, { code: "bad-child" })));
    return true;
  }

  private isBlank(record: number, field: number): boolean {
    return this.blanks[field].has(this.plan.sheet.records[record][field]);
  }

  private areBlank(record: number, fields: readonly number[]): boolean {
    for (const field of fields) if (!this.isBlank(record, field)) return false;
    return true;
  }
}

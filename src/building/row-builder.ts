import type { Codec, Scope } from "../cells/codec";
import { cellValue, emptyValue } from "../cells/read-cell";
import type { Column, Fallback, Fallbacks, Member, Shape } from "../classes/shape";
import { cellProblem, type Plan } from "../planning/plan";
import { asFault, Fault, settled } from "../report/fault";
import { messageOf, printable, quote } from "../report/text";
import type { Bag } from "../support/values";
import { HEADERS } from "../table/layout";
import type { Cells } from "../table/origin";
import { pathOf, validate } from "../types/own/schema";
import { DefaultValues, isComputed, isOverridden } from "./defaults";
import { fieldsOf, type Slot, slotsOf } from "./slots";

/** Turns records into rows and models. What goes wrong is added to the sheet's problems, and gives `undefined`. */
export class Builder {
  private readonly slots: readonly Slot[];
  private readonly defaults: DefaultValues;
  /** With a bad header no row is whole, so none is handed to user code. */
  private readonly isBroken: boolean;
  /** What has been said of whole columns, which would be the same for each row. */
  private said?: Set<string>;
  /** Counts faults, also those that are not reported again. */
  private faults: number = 0;

  constructor(
    private readonly plan: Plan,
    fallbacks: Fallbacks,
  ) {
    this.slots = slotsOf(plan.definition.shape, plan.bindings, fallbacks);
    this.defaults = new DefaultValues(plan.call);
    this.isBroken = plan.sheet.problems.count > 0;
  }

  row(record: number): Bag | undefined {
    return this.fill(this.plan.definition.shape, this.slots, record);
  }

  model(row: Bag | undefined, record: number): unknown {
    if (typeof row?.toModel !== "function") return row;
    try {
      const model: unknown = settled((row.toModel as () => unknown)(), "toModel()");
      if (model === undefined) throw new Fault("toModel() returned nothing. Return the model from it.");
      return model;
    } catch (error) {
      this.reportRow(record, asFault(error, `${row.constructor.name}.toModel() failed`));
      return undefined;
    }
  }

  private fill(shape: Shape, slots: readonly Slot[], record: number): Bag | undefined {
    const row = this.construct(shape, record);
    if (!row) return undefined;
    const cells = this.plan.sheet.records[record];
    const faults = this.faults;
    let computed: Slot[] | undefined;
    for (const slot of slots) {
      const text = slot.field < 0 ? "" : cells[slot.field];
      try {
        if (text !== "") put(row, slot.property, cellValue(text, slot.codec as Codec, slot.scope as Scope));
        else if (!this.fillWithoutCell(row, slot, record)) (computed ??= []).push(slot);
      } catch (error) {
        this.report(slot, record, error);
      }
    }
    if (this.isBroken || this.faults > faults) return undefined;
    if (computed) this.compute(row, computed, record);
    if (shape.schema && this.faults === faults) this.validate(row, shape, slots, record);
    return this.faults === faults ? row : undefined;
  }

  private construct({ rowClass }: Shape, record: number): Bag | undefined {
    try {
      return new rowClass() as Bag;
    } catch (error) {
      this.reportRow(record, asFault(error, `new ${rowClass.name}() failed`));
      return undefined;
    }
  }

  /** Says whether the property is settled. If not, its default is a function, which runs after the cells. */
  private fillWithoutCell(row: Bag, slot: Slot, record: number): boolean {
    const { member, property, fallback } = slot;
    const nested = slot.children && contentOf(slot, this.plan.sheet.records[record]);
    if (nested === "absent" && member.optional) put(row, property, undefined);
    else if (nested === "filled" || nested === "absent") this.fillNested(row, slot, record);
    else if (fallback && !isOverridden(fallback, row, property)) {
      if (isComputed(fallback)) return false;
      put(row, property, this.defaults.of(member, fallback, row));
    } else if (row[property] !== undefined) return true;
    else if (member.optional) put(row, property, undefined);
    else if (member.shape) this.fillNested(row, slot, record);
    else if (slot.field < 0) this.reportMissing(member);
    else
      row[property] = emptyValue(
        member.codec,
        "Fill it in, or give the column a @Default or make it optional.",
      );
    return true;
  }

  private fillNested(row: Bag, { member, children = [], property }: Slot, record: number): void {
    row[property] = this.model(this.fill(member.shape as Shape, children, record), record);
  }

  private compute(row: Bag, slots: readonly Slot[], record: number): void {
    for (const slot of slots) {
      try {
        put(row, slot.property, this.defaults.of(slot.member, slot.fallback as Fallback, row));
      } catch (error) {
        this.report(slot, record, error);
        return;
      }
    }
  }

  private validate(row: Bag, { schema, rowClass }: Shape, slots: readonly Slot[], record: number): void {
    try {
      for (const issue of (schema && validate(schema, row).issues) ?? []) {
        const slot = slotAt(pathOf(issue), slots);
        const fault = new Fault(messageOf(issue.message));
        if (slot) this.report(slot, record, fault);
        else
          this.reportRow(
            record,
            new Fault(`The schema of ${rowClass.name} refuses the row: ${fault.message}`),
          );
      }
    } catch (error) {
      this.reportRow(record, asFault(error, `The schema of ${rowClass.name} failed`));
    }
  }

  private report({ member, field }: Slot, record: number, thrown: unknown): void {
    const { sheet } = this.plan;
    if (field >= 0) {
      this.faults++;
      sheet.problems.add(cellProblem(sheet, record, field, thrown));
      return;
    }
    const { message, cause } = asFault(thrown, "It could not be set");
    const header = this.titleOf(member);
    this.reportRow(record, new Fault(`${printable(header)}: ${message}`, { cause }), header);
  }

  private reportRow(record: number, { message, cause }: Fault, header?: string): void {
    const { sheet } = this.plan;
    this.faults++;
    sheet.problems.add({ ...sheet.place(record), header, message, cause });
  }

  private reportMissing(column: Column): void {
    const { sheet, suspects, bindings } = this.plan;
    const header = this.titleOf(column);
    this.faults++;
    if (suspects.includes(column) || (this.said ??= new Set()).has(header)) return;
    this.said.add(header);
    const message =
      bindings.length > 0
        ? `The column ${quote(header)} is missing. Add it to the table, or give it a @Default or make it optional.`
        : `${quote(header)} has no value. Pass one to build(), or give the column a @Default or make it optional.`;
    sheet.problems.add({ ...sheet.place(HEADERS), header, message });
  }

  private titleOf(member: Member): string {
    return member.shape ? member.property : this.plan.definition.headers.titleOf(member);
  }
}

/** Class fields start as own properties that are `undefined`, so leaving one out takes a delete. */
function put(row: Bag, property: string, value: unknown): void {
  if (value === undefined) Reflect.deleteProperty(row, property);
  else row[property] = value;
}

function contentOf(slot: Slot, cells: Cells): "filled" | "absent" | "empty" {
  const texts = fieldsOf(slot).flatMap((field) => cells[field] || []);
  if (texts.length === 0) return "empty";
  return texts.every((text) => /^\[absent\]$/i.test(text)) ? "absent" : "filled";
}

function slotAt([key, ...rest]: readonly string[], slots: readonly Slot[]): Slot | undefined {
  const slot = slots.find(({ property }) => property === key);
  return (slot?.children && slotAt(rest, slot.children)) ?? slot;
}

import { asFault, Fault, refusingPromise } from "../../base/report/fault";
import { printable } from "../../base/report/text";
import { type Bag, defineOwn, hasProperty, isPlainObject } from "../../base/support/values";
import { cellValue, emptyValue } from "../../cells/reading/read-cell";
import { linkOf, type Reference } from "../../cells/types/reference";
import { valueAt } from "../../rows/classes/model-value";
import { NoValue } from "../../rows/classes/no-value";
import { noteModel } from "../../rows/classes/own-models";
import type { ChildList, Fallback, Fallbacks, Column, Shape } from "../../rows/classes/shape";
import { cellAt, type Entry, type Plan } from "../../rows/planning/plan";
import type { Secrecy } from "../../rows/planning/secrets/secrecy";
import { BuildFaults } from "./build-faults";
import { DefaultValues, isComputed, isOverridden } from "./defaults";
import { Draft, PendingReference } from "./draft";
import { referencesIn, replaceReferences } from "./references-in-values";
import { validateRow } from "./row-schema";
import { chosenForm, type Form, formOf, type Slot } from "./slots";
import { inTermsOf } from "../../base/arguments/row-terms";
import type { Codec } from "../../cells/reading/codec";
import { inputOf } from "../../cells/types/own/transformed";

/** Turns records into rows and models. What goes wrong is added to the sheet's problems, and gives `undefined`. */
export class RowBuilder {
  readonly faults: BuildFaults;
  /** Those that wait for references, in the table's order, children too. */
  readonly drafts: Draft[] = [];
  private readonly form: Form;
  private defaultValues: DefaultValues | undefined;
  /** With a bad header no row is whole, so none is handed to user code. */
  private readonly isBroken: boolean;
  private readonly hasLinks: boolean;
  /** A plain row has no class to be known by as an own model, which matters only under the option naming. */
  private readonly notesRows: boolean;
  /** The one that is being read. A flat table needs none, since each of its rows can be finished at once. */
  private current: Draft | undefined;

  constructor(
    private readonly plan: Plan,
    fallbacks: Fallbacks,
  ) {
    this.form = formOf(plan.definition.shape, plan, fallbacks);
    this.faults = new BuildFaults(plan);
    this.hasLinks = plan.definition.links.size > 0;
    this.notesRows =
      plan.definition.headers.columns.some(hasNaming) || plan.call.setting("naming", undefined) !== undefined;
    this.isBroken = plan.sheet.problems.count > 0;
  }

  private get defaults(): DefaultValues {
    return (this.defaultValues ??= new DefaultValues(this.plan.call));
  }

  /** A row of a flat table. */
  row(record: number): Bag | undefined {
    return this.fill(this.form, record);
  }

  /** Reads an entry and its children. Where no row can name another, it finishes them too. */
  draft(entry: Entry, needsModel: boolean, form: Form = this.form, childList?: ChildList): Draft {
    const parent = this.current;
    const draft = new Draft(entry, parent, childList, needsModel);
    this.current = draft;
    if (this.hasLinks) this.drafts.push(draft);
    draft.row = this.fill(form, entry.record);
    this.current = parent;
    if (!this.hasLinks && draft.row) this.finish(draft);
    return draft;
  }

  /** Completes a draft whose children and targets have their models. */
  finish(draft: Draft): void {
    const { total } = this.faults;
    for (const step of draft.steps) {
      if (this.faults.total > total) break;
      if (typeof step === "function") step();
      else this.link(step, draft.entry.record);
    }
    if (draft.needsModel && this.faults.total === total)
      draft.model = this.model(draft.row, draft.entry.record);
    if (this.faults.total > total) draft.row = undefined;
  }

  model(row: Bag | undefined, record: number): unknown {
    if (typeof row?.toModel !== "function" || this.plan.call.dryRun) return row;
    try {
      const model: unknown = refusingPromise((row.toModel as () => unknown)(), "toModel()");
      if (model === undefined) throw new Fault("toModel() returned nothing. Return the model from it.");
      noteModel(model);
      return model;
    } catch (error) {
      this.faults.inRow(record, asFault(error, `${row.constructor.name}.toModel() failed`));
      return undefined;
    }
  }

  private fill(outer: Form, record: number): Bag | undefined {
    const form = outer.cases ? chosenForm(outer, this.current?.entry) : outer;
    const row = form && this.construct(form.shape, record);
    if (!row) return undefined;
    if (this.notesRows && isPlainObject(row)) noteModel(row);
    if (this.plan.secrecy) learnSecrets(this.plan.secrecy, row, form);
    const cells = this.plan.sheet.records[record];
    const { total } = this.faults;
    let computed: Slot[] | undefined;
    for (const slot of form.slots) {
      const { binding, isDirect } = slot;
      const text = !binding ? "" : isDirect ? cells[slot.field] : cellAt(this.plan.sheet, record, binding);
      try {
        if (binding && text !== "") {
          const value = cellValue(text, slot.codec as Codec, binding.scope);
          if (isDirect && value !== undefined) row[slot.property] = value;
          else this.set(row, slot, value);
        } else if (!this.fillWithoutCell(row, slot, record)) (computed ??= []).push(slot);
      } catch (error) {
        this.faults.at(slot, record, error);
      }
    }
    if (this.isBroken || this.faults.total > total) return undefined;
    if (computed ?? form.shape.schema) this.complete(row, form, computed ?? [], record);
    return this.faults.total === total ? row : undefined;
  }

  private construct({ rowClass }: Shape, record: number): Bag | undefined {
    try {
      return new rowClass() as Bag;
    } catch (error) {
      this.plan.call.dryRun?.noteNeed();
      this.faults.inRow(record, asFault(error, `new ${rowClass.name}() failed`));
      return undefined;
    }
  }

  private set(row: Bag, slot: Slot, value: unknown): void {
    const references = slot.isDirect ? undefined : referencesIn(value);
    if (!references?.length || !this.current) put(row, slot, value);
    else this.setOnceLinked(row, slot, value, references, this.current);
  }

  private setOnceLinked(
    row: Bag,
    slot: Slot,
    value: unknown,
    references: readonly Reference[],
    draft: Draft,
  ): void {
    const pendingReferences = references.map((reference) => new PendingReference(reference, row, slot));
    draft.pendingReferences =
      draft.pendingReferences.length > 0
        ? draft.pendingReferences.concat(pendingReferences)
        : pendingReferences;
    // A long table keeps all its drafts until the end, so the usual one makes do without a closure.
    if (value === references[0])
      draft.steps = draft.steps.length > 0 ? draft.steps.concat(pendingReferences) : pendingReferences;
    else this.setItemsOnceLinked(row, slot, value, pendingReferences, draft.entry.record);
  }

  private link({ row, slot, target }: PendingReference, record: number): void {
    try {
      put(row, slot, target?.model);
    } catch (error) {
      this.faults.at(slot, record, error);
    }
  }

  private setItemsOnceLinked(
    row: Bag,
    slot: Slot,
    value: unknown,
    pendingReferences: readonly PendingReference[],
    record: number,
  ): void {
    this.later(slot, record, () => {
      let next = 0;
      put(
        row,
        slot,
        replaceReferences(value, () => pendingReferences[next++].target?.model),
      );
    });
  }

  /** Does what may need the models of other rows: when the draft is finished, or at once where there is none. */
  private whenLinked(step: () => void): void {
    if (this.current) this.current.steps = this.current.steps.concat(step);
    else step();
  }

  /** As `whenLinked`, and reports a failure at the slot's cell. */
  private later(slot: Slot, record: number, work: () => void): void {
    const step = (): void => {
      try {
        work();
      } catch (error) {
        this.faults.at(slot, record, error);
      }
    };
    this.whenLinked(step);
  }

  /** Says whether the property is settled. If not, its default is a function, which runs after the cells. */
  private fillWithoutCell(row: Bag, slot: Slot, record: number): boolean {
    const { member, property, fallback } = slot;
    const content = slot.inner ? this.contentOf(slot, record) : "empty";
    if (content === "absent" && member.optional) put(row, slot, undefined);
    else if (content !== "empty") this.fillInner(row, slot, record);
    else if (fallback && !isOverridden(fallback, row, property)) {
      if (isComputed(fallback)) return false;
      this.set(row, slot, this.defaults.of(member, fallback, row));
    } else if (!hasProperty(row, property) || row[property] === undefined) {
      this.fillWithNothing(row, slot, record);
    }
    return true;
  }

  private fillWithNothing(row: Bag, slot: Slot, record: number): void {
    const { member } = slot;
    // A nested row may have defaults of its own.
    const mayHaveDefaults = member.kind === "nested" && !member.optional && !member.shape.variants;
    if (!mayHaveDefaults && this.plan.call.isOptional(member)) put(row, slot, undefined);
    else if (member.kind !== "column") this.fillInner(row, slot, record, this.plan.call.isOptional(member));
    else if (slot.field < 0) this.faults.missing(member);
    else put(row, slot, emptyCell(member));
  }

  private contentOf(slot: Slot, record: number): "filled" | "absent" | "empty" {
    const { sheet } = this.plan;
    const { bindings } = slot;
    // Where the table has columns for children, empty cells mean that there are none.
    if (bindings.some(({ column }) => column.childList !== slot.member.childList)) {
      if (slot.member.kind === "children" || this.current?.entry.children.length) return "filled";
    }
    const texts = bindings.flatMap(
      (binding) =>
        (binding.column.childList === slot.member.childList && cellAt(sheet, record, binding)) || [],
    );
    if (texts.length === 0) return "empty";
    return slot.member.kind === "nested" && texts.every((text) => /^\[absent\]$/i.test(text))
      ? "absent"
      : "filled";
  }

  /** Fills a nested row, the rest columns or the children. A nested row that `mayVanish` is left out if it gets no value. */
  private fillInner(row: Bag, slot: Slot, record: number, mayBeLeftOut: boolean = false): void {
    const { member } = slot;
    const [form, draft] = [slot.inner as Form, this.current];
    if (member.kind === "children") {
      this.fillChildren(row, slot, member, record);
      return;
    }
    if (!chosenForm(form, draft?.entry)) {
      if (draft?.entry.isUnknown) this.faults.total++;
      else
        throw new Fault(
          inTermsOf(
            member.rowClass,
            `None of its cells says which kind it is. Fill in its ${printable(form.shape.variants?.key ?? "")}, or give it a @Default or make it optional.`,
          ),
        );
    }
    const inner = this.fill(form, record);
    this.later(slot, record, () => {
      const isLeftOut = mayBeLeftOut && Object.values(inner ?? {}).every((value) => value === undefined);
      put(row, slot, isLeftOut ? undefined : member.kind === "rest" ? inner : this.model(inner, record));
    });
  }

  private fillChildren(row: Bag, slot: Slot, childList: ChildList, record: number): void {
    const { property } = slot;
    const draft = this.current;
    const entries = draft?.entry.childList === childList ? draft.entry.children : [];
    const drafted = (entry: Entry): Draft => this.draft(entry, true, slot.inner, childList);
    if (!this.hasLinks) {
      row[property] = entries.map((entry) => drafted(entry).model);
      return;
    }
    const children = entries.map(drafted);
    if (draft) draft.children = draft.children.concat(children);
    this.later(slot, record, () => (row[property] = children.map(({ model }) => model)));
  }

  private complete(row: Bag, form: Form, computed: readonly Slot[], record: number): void {
    if (this.plan.call.dryRun) return;
    const entry = this.current?.entry;
    const step = (): void => {
      for (const slot of computed) {
        try {
          put(row, slot, this.defaults.of(slot.member, slot.fallback as Fallback, row));
        } catch (error) {
          this.faults.at(slot, record, error);
          return;
        }
      }
      if (form.shape.schema) validateRow(row, form, record, entry, this.faults);
    };
    this.whenLinked(step);
  }
}

function hasNaming({ options }: Column): boolean {
  return options.naming !== undefined;
}

function emptyCell({ codec, rowClass }: Column): unknown {
  try {
    return emptyValue(inputOf(codec), "Fill it in, or give the column a @Default or make it optional.");
  } catch (error) {
    throw error instanceof Fault ? new Fault(inTermsOf(rowClass, error.message), error) : error;
  }
}

/** They are read only if something fails, and so include the defaults. */
function learnSecrets(secrecy: Secrecy, row: Bag, { slots }: Form): void {
  secrecy.learn(() =>
    slots.flatMap(({ member, property }) => {
      const isSecret = member.kind === "column" && secrecy.hides(member) && !linkOf(member.codec);
      const value = isSecret
        ? valueAt(row, { ...member, parents: [], path: [property], read: undefined })
        : undefined;
      return value instanceof NoValue ? [] : [value];
    }),
  );
}

/** Class fields start as own properties that are `undefined`, so leaving one out takes a delete. */
function put(row: Bag, { property, member }: Slot, value: unknown): void {
  if (value === undefined) Reflect.deleteProperty(row, property);
  else if (member.kind === "column" && member.takenBy) defineOwn(row, property, value);
  else row[property] = value;
}

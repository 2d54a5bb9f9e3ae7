import type { Case, Fallback, Fallbacks, Member, RestColumns, Shape } from "../../rows/classes/shape";
import type { Binding, Entry, Plan } from "../../rows/planning/plan";
import type { Codec } from "../../cells/reading/codec";
import { inputOf } from "../../cells/types/own/transformed";

/** A shape, with where its values come from in one call. */
export interface Form {
  readonly shape: Shape;
  readonly slots: readonly Slot[];
  /** Set where the shape has variants. */
  readonly cases: ReadonlyMap<Case, Form> | undefined;
}

/** A member of a row class, with where its value comes from in one call. */
export interface Slot {
  readonly member: Member;
  readonly property: string;
  /** The field that fills it, or -1. */
  readonly field: number;
  /** Set where a field fills it. */
  readonly binding: Binding | undefined;
  /** What reads that field. */
  readonly codec: Codec | undefined;
  /** Whether its cell is read as it stands, and gives the value itself. Nearly all are. */
  readonly isDirect: boolean;
  readonly fallback: Fallback | undefined;
  /** The form of a nested row or of a child, or the slots of the rest columns. */
  readonly inner: Form | undefined;
  /** Those that fill the inner form, at any depth. */
  readonly bindings: readonly Binding[];
}

export function formOf(shape: Shape, plan: Plan, fallbacks?: Fallbacks): Form {
  const { bindings } = plan;
  const slots = shape.members.map((member, i): Slot => {
    // Tables mostly have their columns in declaration order.
    const binding =
      i < bindings.length && bindings[i].column === member
        ? bindings[i]
        : bindings.find(({ column }) => column === member);
    return slotOf(member, binding, plan, fallbacks?.get(member.property) ?? member.fallback);
  });
  const cases =
    shape.variants && new Map(shape.variants.cases.map((one) => [one, formOf(one.shape, plan, fallbacks)]));
  return { shape, slots, cases };
}

function slotOf(
  member: Member,
  binding: Binding | undefined,
  plan: Plan,
  fallback: Fallback | undefined,
): Slot {
  const inner =
    member.kind === "column"
      ? undefined
      : member.kind === "rest"
        ? restForm(member, plan)
        : formOf(member.shape, plan);
  return {
    member,
    property: member.property,
    field: binding?.field ?? -1,
    binding,
    codec: binding && inputOf(binding.column.codec),
    isDirect:
      !binding?.scope.synonyms &&
      !binding?.column.picks &&
      !binding?.column.takenBy &&
      plan.definition.links.size === 0,
    fallback,
    inner,
    bindings: inner ? bindingsIn(inner) : NONE,
  };
}

function restForm(rest: RestColumns, plan: Plan): Form {
  const slots = plan.bindings.flatMap((one) =>
    one.column.takenBy === rest ? slotOf(one.column, one, plan, undefined) : [],
  );
  return { shape: { rowClass: Object, members: [], schema: undefined }, slots, cases: undefined };
}

/** The form of the class that an entry is of, if its cells have picked one. */
export function chosenForm(form: Form, entry: Entry | undefined): Form | undefined {
  if (!form.cases) return form;
  const chosen = entry?.cases.find((one) => form.cases?.has(one));
  return chosen && chosenForm(form.cases.get(chosen) as Form, entry);
}

const NONE: readonly never[] = [];

function bindingsIn({ slots, cases }: Form): Binding[] {
  return [
    ...slots.flatMap(({ binding, bindings }) => binding ?? bindings),
    ...[...(cases?.values() ?? [])].flatMap(bindingsIn),
  ];
}

/** A slot in one record. */
export interface Spot {
  readonly slot: Slot;
  readonly record: number;
}

/** Where a path of properties leads, or the last slot on the way. A flat table's rows have no entry. */
export function spotAt(
  [key, ...rest]: readonly string[],
  form: Form,
  record: number,
  entry: Entry | undefined,
): Spot | undefined {
  const slot = chosenForm(form, entry)?.slots.find(({ property }) => property === key);
  if (!slot?.inner) return slot && { slot, record };
  if (slot.member.kind !== "children") return spotAt(rest, slot.inner, record, entry) ?? { slot, record };
  const child =
    entry?.childList === slot.member && /^\d+$/.test(rest[0] ?? "")
      ? entry.children.at(Number(rest[0]))
      : undefined;
  if (!child) return { slot, record };
  return spotAt(rest.slice(1), slot.inner, child.record, child) ?? { slot, record: child.record };
}

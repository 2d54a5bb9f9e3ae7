import type { Case, Fallback, Fallbacks, Member, RestColumns, Shape } from "../../rows/classes/shape";
import type { Binding, Entry, Plan } from "../../rows/planning/plan";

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

/** The slot that a path of properties leads to, or the last one on the way. */
export function slotAt([key, ...rest]: readonly string[], slots: readonly Slot[]): Slot | undefined {
  const slot = slots.find(({ property }) => property === key);
  return (
    (slot?.inner && slot.member.kind !== "children" ? slotAt(rest, slot.inner.slots) : undefined) ?? slot
  );
}

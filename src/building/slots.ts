import type { Codec, Scope } from "../cells/codec";
import type { Fallback, Fallbacks, Member, Shape } from "../classes/shape";
import type { Binding } from "../planning/plan";

/** A member of a row class, with where its value comes from in one call. */
export interface Slot {
  readonly member: Member;
  readonly property: string;
  /** The field that fills it, or -1. */
  readonly field: number;
  /** Set where a field fills it. */
  readonly codec: Codec | undefined;
  readonly scope: Scope | undefined;
  readonly fallback: Fallback | undefined;
  /** The slots of a nested row. */
  readonly children: readonly Slot[] | undefined;
}

export function slotsOf(shape: Shape, bindings: readonly Binding[], fallbacks?: Fallbacks): Slot[] {
  return shape.members.map((member, i): Slot => {
    // Tables mostly have their columns in declaration order.
    const binding =
      i < bindings.length && bindings[i].column === member
        ? bindings[i]
        : bindings.find(({ column }) => column === member);
    return {
      member,
      property: member.property,
      field: binding?.field ?? -1,
      codec: binding?.column.codec,
      scope: binding?.scope,
      fallback: fallbacks?.get(member.property) ?? member.fallback,
      children: member.shape && slotsOf(member.shape, bindings),
    };
  });
}

/** The fields that fill a slot, at any depth. */
export function fieldsOf({ field, children }: Slot): number[] {
  return children ? children.flatMap(fieldsOf) : field < 0 ? [] : [field];
}

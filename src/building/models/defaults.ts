import type { Context } from "../../../decorators/context";
import { ANYTHING, checkOptions } from "../../base/arguments/rules";
import { neutral, type Scope } from "../../cells/reading/codec";
import { cellValue, emptyValue } from "../../cells/reading/read-cell";
import {
  type Column,
  type Fallback,
  type Fallbacks,
  type Member,
  ownMembers,
  type Shape,
  textOnNonColumn,
} from "../../rows/classes/shape";
import type { Call } from "../../rows/planning/call";
import { asFault, Fault, refusingPromise } from "../../base/report/fault";
import { quote } from "../../base/report/text";
import { memo } from "../../base/support/memo";
import { type Bag, copyData } from "../../base/support/values";
import { inputOf } from "../../cells/types/own/transformed";

/** The argument of `with`: for each property, whatever `@Default` takes. */
export type Defaults<Row> = {
  [Key in keyof Row]?: Row[Key] | string | ((row: Row, context: Context) => Row[Key]);
};

/** `earlier`, with the user's values on top. `isVerbatim` is for `build`, whose values are only ever values. */
export function addFallbacks(
  earlier: Fallbacks,
  shape: Shape,
  given: unknown,
  isVerbatim: boolean,
): Fallbacks {
  const of = `${shape.rowClass.name}.${isVerbatim ? "build" : "with"}()`;
  const members = ownMembers(shape);
  checkOptions(given, Object.fromEntries(members.map(({ property }) => [property, ANYTHING])), of);
  const fallbacks = new Map(earlier);
  for (const member of members) {
    const { property } = member;
    const value =
      given !== undefined && Object.hasOwn(given as Bag, property) ? (given as Bag)[property] : undefined;
    if (member.kind !== "column" && typeof value === "string" && !isVerbatim)
      throw textOnNonColumn({ rowClass: shape.rowClass, property });
    if (value !== undefined)
      fallbacks.set(property, { value: isVerbatim ? value : copyData(value), isVerbatim });
  }
  return fallbacks;
}

export function isComputed({ value, isVerbatim }: Fallback): boolean {
  return typeof value === "function" && !isVerbatim;
}

const hasOwnInitializer: WeakMap<Fallback, boolean> = new WeakMap();

/** Whether a subclass's field initializer has given the row a value, which overrides an inherited `@Default`. */
export function isOverridden(fallback: Fallback, row: Bag, property: string): boolean {
  const { inheritedFrom: Ancestor } = fallback;
  if (!Ancestor || row[property] === undefined) return false;
  return !memo(hasOwnInitializer, fallback, () => (new Ancestor() as Bag)[property] !== undefined);
}

/** Works out defaults during one call. */
export class DefaultValues {
  private scopes?: Map<Column, Scope>;

  constructor(private readonly call: Call) {}

  of(member: Member, fallback: Fallback, row: object): unknown {
    const { value } = fallback;
    if (fallback.isVerbatim) return value;
    if (typeof value === "string") return this.read(value, member as Column);
    if (typeof value !== "function") return copyData(value);
    try {
      return refusingPromise(
        (value as (row: object, context: Context) => unknown)(row, this.call.context),
        "The default",
      );
    } catch (error) {
      throw asFault(error, "The default failed");
    }
  }

  private read(text: string, column: Column): unknown {
    const scope = memo((this.scopes ??= new Map<Column, Scope>()), column, () =>
      neutral(this.call.scopeFor(column, () => [])),
    );
    try {
      const codec = inputOf(column.codec);
      return text === "" ? emptyValue(codec, "") : cellValue(text, codec, scope);
    } catch (error) {
      const { message, cause } = asFault(error, "It could not be read");
      throw new Fault(
        `The default ${quote(text)} of ${column.rowClass.name}.${column.property} is wrong. ${message}`,
        { cause },
      );
    }
  }
}

import { claim } from "../../../decorators/copies";
import type { RowClass } from "../../../decorators/row-class";
import { checkArgument, checkRowClass, FILLED_TEXT } from "../../base/arguments/rules";
import { RowDefinitionError } from "../../base/report/errors";
import { fromCaller } from "../../base/report/stack";
import { isPlainObject } from "../../base/support/values";

/** What `variants()` was given. */
export interface VariantsDeclaration {
  readonly key: string;
  readonly classes: readonly (readonly [name: string, rowClass: RowClass])[];
}

const declarations: WeakMap<object, VariantsDeclaration> = new WeakMap();

/** Stands wherever a row class does. The column `key`, which each class declares, picks the class for each row. */
export function variants<Classes extends Readonly<Record<string, RowClass>>>(
  key: string,
  classes: Classes,
): RowClass<InstanceType<Classes[keyof Classes]>> {
  return fromCaller(variants, () => {
    checkArgument(key, FILLED_TEXT, "The first argument of variants()");
    const allows = (value: unknown): boolean => isPlainObject(value) && Object.keys(value).length > 0;
    checkArgument(
      classes,
      { wanted: "an object with a row class for each value", allows },
      "The second argument of variants()",
    );
    const entries = Object.entries(classes);
    for (const [, rowClass] of entries) checkRowClass(rowClass);
    const name = [...new Set(entries.map(([, rowClass]) => rowClass.name))].join(" or ");

    class Variants {
      constructor() {
        throw new RowDefinitionError(`The variants ${name} are no one class.`, "Make or extend one of them.");
      }
    }
    Object.defineProperty(Variants, "name", { value: name });
    claim(Variants);
    declarations.set(Variants, { key, classes: entries });
    return Variants as RowClass<InstanceType<Classes[keyof Classes]>>;
  });
}

export function variantsOf(rowClass: object): VariantsDeclaration | undefined {
  return declarations.get(rowClass);
}

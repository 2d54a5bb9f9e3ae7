import { keyAs } from "../../cells/types/untyped/literal";
import { typeOfValue, type ValueType } from "../../cells/types/untyped/value-types";
import { NoValue } from "../../rows/classes/no-value";
import type { ActualValues } from "./actual-values";
import type { Expectations } from "./expectations";

/** A cell without a type has a key to look rows up by only where all the values that it may meet are of one type. */
export function keyByActualTypes({ columns }: Expectations, { values }: ActualValues): void {
  columns.forEach(({ meanings }, at) => {
    const found = new Set<ValueType>();
    for (const value of values[at]) {
      if (value !== null && value !== undefined && !(value instanceof NoValue)) found.add(typeOfValue(value));
    }
    const type = found.size === 1 ? [...found][0] : undefined;
    for (const meaning of meanings) keyAs(meaning, type);
  });
}

import type { AnyClass, CellType } from "../../../../decorators/column-type";
import { checkArgument, FUNCTION } from "../../../base/arguments/rules";
import { type Codec, makerOf } from "../../reading/codec";
import { notA } from "../../../base/report/fault";
import { isThenable } from "../../../base/support/values";
import { cellType, customCodec, type WaitingDefinition } from "./cell-type";

/** Makes a value of a class that has no cell type and no static `from` or `parse`. */
export type FallbackType = (text: string, type: AnyClass & (new (...args: unknown[]) => unknown)) => unknown;

const defined: WeakMap<object, () => Codec> = new WeakMap();
let fallback: FallbackType | undefined;
let changes: number = 0;

/** Says how to read a class, wherever it is a column's type. */
export function defineCellType<T>(
  type: AnyClass<T>,
  definition: CellType<NoInfer<T>> | WaitingDefinition<NoInfer<T>>,
): void {
  checkArgument(type, { ...FUNCTION, wanted: "a class" }, "The first argument of defineCellType()");
  const make = makerOf(definition) ?? makerOf(cellType(definition as WaitingDefinition<T>));
  defined.set(type, make as () => Codec);
  changes++;
}

export function setFallbackType(type: FallbackType | undefined): void {
  fallback = type;
  changes++;
}

/** Changes whenever a class may have come to be read differently. */
export function classTypesVersion(): number {
  return changes;
}

export function definedMaker(type: AnyClass): (() => Codec) | undefined {
  return defined.get(type);
}

interface Statics {
  from?: (text: string) => unknown;
  parse?: (text: string) => unknown;
  compare?: (a: unknown, b: unknown) => number;
}

/** Reads a class by its own static methods, or by the fallback. */
export function classCodec(type: AnyClass): Codec | undefined {
  const { from, parse, compare } = type as Statics;
  const own = [from, parse].find((method) => typeof method === "function");
  const other = fallback;
  if (!own && !other) return undefined;
  // URL.parse and its like answer bad text with null.
  const unlessNull = (value: unknown, text: string): unknown => {
    if (value === null) throw notA(text, `a valid ${type.name}`, "For no value, write [null].");
    return value;
  };
  const definition = {
    name: type.name,
    parse(text: string): unknown {
      const value = own ? own.call(type, text) : other?.(text, type as Parameters<FallbackType>[1]);
      return isThenable(value) ? value.then((answer) => unlessNull(answer, text)) : unlessNull(value, text);
    },
    compare: typeof compare === "function" ? compare.bind(type) : undefined,
  };
  return customCodec(definition, { parser: type });
}

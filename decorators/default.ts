import type { Context } from "./context";
import type { FittingDecorator } from "./fit";
import { recorder } from "./metadata";

/** Computes the default for each row, after its cells are read, in declaration order. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unnecessary-type-parameters -- a decorator's argument cannot be typed by its class
export function Default<const Value, Row = any>(
  compute: (row: Row, context: Context) => Value,
): FittingDecorator<Value>;
/** Gives the default as text, which is read as if it stood in the cell, but never by locale. */
export function Default(text: string): FittingDecorator<never>;
/** Gives the default as a value. Arrays, plain objects and dates are copied for each row. */
export function Default<const Value>(value: Value): FittingDecorator<Value>;
export function Default(value: unknown): FittingDecorator<never> {
  return recorder("Default", [value]);
}

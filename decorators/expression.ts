import type { FittingDecorator, RowDecorator } from "./fit";
import { recorder } from "./metadata";

declare const made: unique symbol;

/** An expression of your own, as made by `expression()`. */
export interface ExpressionDefinition {
  /** Exists only for the compiler. */
  readonly [made]: true;
}

/** Reads `[...]` as an expression in this column, or in all columns of this class, and adds `own` definitions. */
export function Expression(...own: ExpressionDefinition[]): FittingDecorator<never> & RowDecorator {
  return recorder("Expression", own);
}

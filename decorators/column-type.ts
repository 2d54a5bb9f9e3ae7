import type { StandardSchemaV1 } from "@standard-schema/spec";

declare const valueType: unique symbol;

/** A way to read a cell as a `T`, from `integer()`, `list()`, `cellType()` and their kin. */
export interface CellType<T> {
  readonly name: string;
  /** Exists only for the compiler. */
  readonly [valueType]: T;
}

/** Any class, whether or not its constructor is public. */
export interface AnyClass<T = unknown> {
  readonly prototype: T;
  readonly name: string;
}

/** Whatever can stand as a column's type: a cell type, a Standard Schema, or a class such as `Number`. */
export type ColumnType = CellType<unknown> | StandardSchemaV1 | AnyClass;

/** The value that a column type reads. */
export type ValueOf<Type> = Type extends StringConstructor
  ? string
  : Type extends NumberConstructor
    ? number
    : Type extends BooleanConstructor
      ? boolean
      : Type extends BigIntConstructor
        ? bigint
        : Type extends CellType<infer Value>
          ? Value
          : Type extends StandardSchemaV1
            ? StandardSchemaV1.InferOutput<Type>
            : Type extends AnyClass<infer Instance>
              ? Instance
              : never;

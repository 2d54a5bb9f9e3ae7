// What defineRow takes.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { ChildrenOptions } from "../../../decorators/children";
import type { ColumnOptions } from "../../../decorators/column";
import type { ColumnType } from "../../../decorators/column-type";
import type { Context } from "../../../decorators/context";
import type { ExpressionDefinition } from "../../../decorators/expression";
import type { NestedOptions } from "../../../decorators/nested";
import type { RestOptions } from "../../../decorators/rest";
import type { RowOptions } from "../../../decorators/row";
import type { RowClass } from "../../../decorators/row-class";

export interface WithExpressions {
  /** Reads `[...]` as an expression. An array also adds expressions of your own. */
  expressions?: boolean | readonly ExpressionDefinition[];
}

/** A value, or a function that computes it for each row. */
export type DefaultOf<Value, Row> = Value | ((row: Row, context: Context) => Value);

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the row's type is inferred from the columns that its defaults stand in
export type AnyDefault = DefaultOf<object | string | number | bigint | boolean | null | undefined, any>;

export interface Defaulted<Default> extends WithExpressions {
  /** Used when building, where there is no cell. A column reads text as if it stood in the cell. */
  default?: Default;
}

export interface ColumnSpec<Type, Default> extends Omit<ColumnOptions, "type">, Defaulted<Default> {
  /** How to read a cell. */
  type: Type;
  /** By default, the column's name. */
  header?: string;
}

export interface NestedSpec<Class, Default> extends NestedOptions, Defaulted<Default> {
  /** The row class that headers such as `Address.City` fill. */
  nested: Class;
}

export interface ChildrenSpec<Class, Default> extends ChildrenOptions, Defaulted<Default> {
  /** The row class of each child. */
  children: Class;
}

export interface RestSpec<Type, Default> extends RestOptions, Defaulted<Default> {
  /** The type of the columns that are not declared. */
  rest: Type;
}

export type OptionsSpec =
  | ColumnSpec<ColumnType, AnyDefault>
  | NestedSpec<RowClass, AnyDefault>
  | ChildrenSpec<RowClass, AnyDefault>
  | RestSpec<ColumnType, AnyDefault>;

/** The options of `defineRow`. */
export interface DefineOptions<Row, Model> extends RowOptions, WithExpressions {
  /** What messages call the class. By default `"Row"`. */
  name?: string;
  /** Makes the model of a built row. */
  toModel?: (row: Row) => Model;
}

/** A schema that validates, and has Standard JSON Schema. */
export interface RowSchema {
  readonly "~standard": StandardSchemaV1.Props<unknown, unknown> &
    StandardJSONSchemaV1.Props<unknown, unknown>;
}

export type KeysOf<T> = T extends unknown ? keyof T & string : never;

/** The options of `defineRow` with a schema. */
export interface SchemaOptions<Input, Output, Model> extends Omit<DefineOptions<Output, Model>, "schema"> {
  /** A type, or options to put over what the schema says. An inner column is named as in `"address.city"`. */
  columns?: {
    readonly [Name in KeysOf<Input> | `${KeysOf<Input>}.${string}`]?: ColumnType | Partial<OptionsSpec>;
  };
}

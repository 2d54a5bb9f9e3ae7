// How the compiler gets from columns to a model, and from an interface to its columns.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { AnyClass, CellType, ColumnType, ValueOf } from "../../../decorators/column-type";
import type { Fit } from "../../../decorators/fit";
import type { ModelOf, RowClass } from "../../../decorators/row-class";
import type { ChildrenSpec, ColumnSpec, DefaultOf, NestedSpec, OptionsSpec, RestSpec } from "./spec-types";

export type Columns = Readonly<Record<string, ColumnType | OptionsSpec>>;

/** Shows an intersection as one object. */
type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** A schema has properties named `type` and `default` too, so it must not be taken for options. */
type OptionsOf<Spec> = Spec extends ColumnType ? { type: Spec } : Spec;

type Read<Options> = Options extends { type: infer Type }
  ? ValueOf<Type>
  : Options extends { nested: RowClass<infer Row> }
    ? ModelOf<Row>
    : Options extends { children: RowClass<infer Row> }
      ? ModelOf<Row>[]
      : Options extends { rest: infer Type }
        ? Record<string, ValueOf<Type>>
        : never;

type Value<Options> = Read<Options> | (Options extends { default: null | "[null]" } ? null : never);

type IsOptional<Options> = Options extends { default: infer Default }
  ? Default extends "[absent]" | undefined
    ? true
    : false
  : Options extends { optional: infer Flag }
    ? true extends Flag
      ? true
      : false
    : false;

type OptionalNames<Given> = {
  [Name in keyof Given]: true extends IsOptional<OptionsOf<Given[Name]>> ? Name : never;
}[keyof Given];

/** A row, with each value under its column's name. */
export type RowFrom<Given> = Flat<
  { -readonly [Name in Exclude<keyof Given, OptionalNames<Given>>]: Value<OptionsOf<Given[Name]>> } & {
    -readonly [Name in OptionalNames<Given>]?: Value<OptionsOf<Given[Name]>>;
  }
>;

interface Leaf<Path = string, Held = unknown, Optional = boolean> {
  path: Path;
  value: Held;
  optional: Optional;
}

type Leaves<Given> = {
  [Name in keyof Given]: Leaf<
    OptionsOf<Given[Name]> extends { path: infer Path } ? Path : Name,
    Value<OptionsOf<Given[Name]>>,
    IsOptional<OptionsOf<Given[Name]>>
  >;
}[keyof Given];

type Before<Text, Mark extends string> = Text extends `${infer Start}${Mark}${string}` ? Start : Text;
type Head<Some> = Some extends Leaf<infer Path> ? Before<Before<Path, ".">, "["> & string : never;
type Below<Some, Key extends string> =
  Some extends Leaf<`${Key}.${infer Path}`, infer Held, infer Optional> ? Leaf<Path, Held, Optional> : never;

/** What lies behind an index or a quoted name is `unknown`. */
type Branch<Some, Key extends string> = [Extract<Some, Leaf<Key>>] extends [never]
  ? [Below<Some, Key>] extends [never]
    ? unknown
    : Tree<Below<Some, Key>>
  : Extract<Some, Leaf<Key>>["value"];

type Tree<Some, Sure extends string = Head<Extract<Some, { optional: false }>>> = Flat<
  { [Key in Sure]: Branch<Some, Key> } & { [Key in Exclude<Head<Some>, Sure>]?: Branch<Some, Key> }
>;

/** A row, with each value at its column's path. */
export type PlacedRow<Given> = [Extract<Given[keyof Given], { path: string }>] extends [never]
  ? RowFrom<Given>
  : Tree<Leaves<Given>>;

/** Only a row that differs from its model shows a `toModel()`. */
export type ClassOf<Row, Model> = RowClass<
  ([Row, Model, keyof Row, keyof Model] extends [Model, Row, keyof Model, keyof Row]
    ? Row
    : Row & { toModel(): Model }) &
    object
>;

type DefaultFit<Options> = Options extends { default: infer Default }
  ? Default extends (...args: never[]) => infer Result
    ? Fit<Result, Value<Options>>
    : Fit<Default, Value<Options> | undefined | (Options extends { type: unknown } ? string : never)>
  : unknown;

type KnownOptions<Options> = Options extends { type: unknown }
  ? keyof ColumnSpec<never, never>
  : Options extends { nested: unknown }
    ? keyof NestedSpec<never, never>
    : Options extends { children: unknown }
      ? keyof ChildrenSpec<never, never>
      : keyof RestSpec<never, never>;

type OptionsFit<Options, Unknown = Exclude<keyof Options, KnownOptions<Options>>> = [Unknown] extends [never]
  ? DefaultFit<Options>
  : { "has no such option": Unknown };

/** Refuses an unknown option, and a default that does not fit its column. */
export type Checked<Given> = NoInfer<{ [Name in keyof Given]: OptionsFit<OptionsOf<Given[Name]>> }>;

type TypeFor<Held> =
  | CellType<Held>
  | StandardSchemaV1<unknown, Held>
  | (AnyClass<Held> & { "~standard"?: never })
  | (string extends Held ? StringConstructor : never)
  | (number extends Held ? NumberConstructor : never)
  | (boolean extends Held ? BooleanConstructor : never)
  | (bigint extends Held ? BigIntConstructor : never);

type ClassFor<Model> = RowClass<(Model & object & { toModel?: never }) | { toModel(): Model }>;

/** A property that must be there is optional only where a default fills it. */
type Needed<Held> = undefined extends Held ? unknown : { optional?: false } | { default: unknown };

type SpecFor<Held, Row, Default = DefaultOf<Held, Row>> =
  | TypeFor<Held>
  | (Omit<ColumnSpec<TypeFor<Held>, Default | string>, "path"> & Needed<Held>)
  | (NestedSpec<ClassFor<Held>, Default> & Needed<Held>)
  | (Held extends readonly (infer Item)[] ? ChildrenSpec<ClassFor<Item>, Default> : never)
  | (Held extends Readonly<Record<string, infer Item>>
      ? string extends keyof Held
        ? RestSpec<TypeFor<Item>, Default>
        : never
      : never);

/** The columns that build a `Row`. */
export type ColumnsFor<Row> = { readonly [Name in keyof Row]: SpecFor<Row[Name], Row> };

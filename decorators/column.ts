import type { ColumnType, ValueOf } from "./column-type";
import type { FittingDecorator } from "./fit";
import { recorder } from "./metadata";
import type { TableOptions } from "./row";
import { noteSecretIn } from "./secret-use";

/** The options of `@Column`. Its `locale`, `timeZone` and `synonyms` outrank all others. */
export interface ColumnOptions<Type extends ColumnType = ColumnType> extends Pick<
  TableOptions,
  "locale" | "timeZone" | "synonyms"
> {
  /** How to read a cell. By default, the type that the compiler emitted for the property. */
  type?: Type;
  /** Further headers for this column. */
  aliases?: readonly (string | RegExp)[];
  /** Leave the property out when there is neither a cell nor a default. */
  optional?: boolean;
  /** Where the value lives on the model, such as `"address.city"`. By default, the property's name. */
  path?: string;
  /** Gets the value to check from an actual row. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a decorator cannot know what will be checked
  read?: (actual: any) => unknown;
  /** Shown beside the header when a table has an unknown column. */
  description?: string;
  /** Keep its values out of every message and diff. `toTable` and `accept` do not write them. */
  secret?: boolean;
}

/** Makes a property a column of the given type, whose header is the property's name. */
export function Column<Type extends ColumnType>(type: Type): FittingDecorator<ValueOf<Type>>;
/** Makes a property a column, whose header is the property's name. */
export function Column<Type extends ColumnType = never>(
  options?: ColumnOptions<Type>,
): FittingDecorator<ValueOf<Type>>;
/** Makes a property a column with the given header and type. */
export function Column<Type extends ColumnType>(
  header: string | undefined,
  type: Type,
): FittingDecorator<ValueOf<Type>>;
/** Makes a property a column with the given header. */
export function Column<Type extends ColumnType = never>(
  header: string | undefined,
  options?: ColumnOptions<Type>,
): FittingDecorator<ValueOf<Type>>;
export function Column(...args: unknown[]): FittingDecorator<never> {
  noteSecretIn(args);
  return recorder("Column", args);
}

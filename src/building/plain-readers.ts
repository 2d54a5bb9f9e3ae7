import type { ColumnType, ValueOf } from "../../decorators/column-type";
import type { ExpressionDefinition } from "../../decorators/expression";
import { checkOptions, FLAG, type Rules } from "../arguments/rules";
import type { Codec } from "../cells/codec";
import { MAPPER_RULES, type MapperOptions } from "../classes/table-options";
import { RowContext } from "../context/row-context";
import { layerOf } from "../expressions/own-expression";
import { Call } from "../planning/call";
import { RowDefinitionError } from "../report/errors";
import { type Entry, fromCaller } from "../report/stack";
import { isArray } from "../support/values";
import { readTable, type TableInput } from "../table/input";
import { Sheet } from "../table/layout";
import { resolveType } from "../types/catalogue";
import { linkOf } from "../types/reference";
import { Keys } from "./keys";
import { Grid } from "./plain-grid";

/** The options of `readList`, `readGrid`, `readMap` and `readMatrix`. */
export interface ReadOptions extends Pick<MapperOptions, "locale" | "timeZone" | "context" | "synonyms"> {
  /** Whether to skip the first row. By default, none is skipped. */
  titleRow?: boolean;
  /** Reads `[...]` as an expression. An array adds definitions of your own. */
  expressions?: boolean | readonly ExpressionDefinition[];
}

const RULES: Rules = {
  locale: MAPPER_RULES.locale,
  timeZone: MAPPER_RULES.timeZone,
  context: MAPPER_RULES.context,
  synonyms: MAPPER_RULES.synonyms,
  titleRow: FLAG,
  expressions: {
    wanted: "true, false or an array of expressions",
    allows: (value) => FLAG.allows(value) || isArray(value),
  },
};

/** Reads a table of one column, or of one row, as an array. */
export function readList<Type extends ColumnType>(
  table: TableInput,
  type: Type,
  options?: ReadOptions,
): ValueOf<Type>[] {
  return reading(readList, table, options, (grid) => {
    if (grid.rows.length > 1) grid.requireWidth(1, "A list is one column or one row");
    return grid.all(plainCodec(type)).flat() as ValueOf<Type>[];
  });
}

/** Reads every cell of a table that has no headers. */
export function readGrid<Type extends ColumnType>(
  table: TableInput,
  type: Type,
  options?: ReadOptions,
): ValueOf<Type>[][] {
  return reading(readGrid, table, options, (grid) => grid.all(plainCodec(type)) as ValueOf<Type>[][]);
}

/** Reads a table of two columns, keys and values, that has no headers. A repeated key is an error. */
export function readMap<Key extends ColumnType, Value extends ColumnType>(
  table: TableInput,
  keyType: Key,
  valueType: Value,
  options?: ReadOptions,
): Map<ValueOf<Key>, ValueOf<Value>> {
  return reading(readMap, table, options, (grid) => {
    const [keyCodec, valueCodec] = [plainCodec(keyType), plainCodec(valueType)];
    grid.requireWidth(2, "A map is two columns, keys and values");
    const keys = new Keys();
    const entries = grid.rows.map(
      (_, row) => [grid.key(row, 0, keyCodec, keys), grid.value(row, 1, valueCodec)] as const,
    );
    return presentIn(entries) as Map<ValueOf<Key>, ValueOf<Value>>;
  });
}

/** Reads a table with headers along the top and down the side, by row header and then by column header. */
export function readMatrix<Type extends ColumnType>(
  table: TableInput,
  type: Type,
  options?: ReadOptions,
): Map<string, Map<string, ValueOf<Type>>> {
  return reading(readMatrix, table, options, (grid) => {
    const codec = plainCodec(type);
    const [across, down] = [new Keys(), new Keys()];
    const headers = (grid.rows.at(0) ?? []).slice(1).map((_, i) => grid.header(0, i + 1, across));
    const rows = grid.rows.slice(1).map((_, i) => {
      const values = presentIn(
        headers.map((header, j) => [header, grid.value(i + 1, j + 1, codec)] as const),
      );
      return [grid.header(i + 1, 0, down), values] as const;
    });
    return new Map(rows) as Map<string, Map<string, ValueOf<Type>>>;
  });
}

/** `[absent]` leaves its key out. */
function presentIn(entries: readonly (readonly [unknown, unknown])[]): Map<unknown, unknown> {
  return new Map(entries.filter(([, value]) => value !== undefined));
}

function reading<T>(
  entry: Entry,
  input: TableInput,
  options: ReadOptions | undefined,
  read: (grid: Grid) => T,
): T {
  return fromCaller(entry, () => {
    checkOptions(options, RULES, `${entry.name}()`);
    const { context = new RowContext(), titleRow, expressions } = options ?? {};
    const layers = expressions ? [layerOf(expressions === true ? [] : expressions)] : undefined;
    const call = new Call(context, options ?? {}, "building");
    const table = readTable(input, "a table");
    const skipped = titleRow ? 1 : 0;
    const sheet = new Sheet(
      table,
      "headerless",
      table.rows[0].map(() => ""),
      table.rows.slice(skipped),
      skipped,
    );
    return call.run(() => {
      const result = read(new Grid(sheet, call, layers));
      sheet.problems.throwIfAny();
      return result;
    });
  });
}

function plainCodec(type: unknown): Codec {
  const codec = resolveType(type);
  if (!linkOf(codec)) return codec;
  throw new RowDefinitionError(
    "reference() names a row of a row class, and there is none here.",
    "Use a RowMapper, or another type.",
  );
}

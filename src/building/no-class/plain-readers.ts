import type { ColumnType, ValueOf } from "../../../decorators/column-type";
import { checkOptions } from "../../base/arguments/rules";
import type { Codec } from "../../cells/reading/codec";
import { type Entry, fromCaller } from "../../base/report/stack";
import type { TableInput } from "../../tables/input";
import { MapKeys } from "../models/map-keys";
import { Grid } from "./plain-grid";
import { plainCodec, plainSetting, READ_RULES, type ReadOptions } from "./plain-setting";

/** Reads a table of one column, or of one row, as an array. */
export function readList<Type extends ColumnType>(
  table: TableInput,
  type: Type,
  options?: ReadOptions,
): ValueOf<Type>[] {
  return reading(readList, table, type, options, (grid, codec) => {
    grid.requireList();
    return grid.all(codec).flat() as ValueOf<Type>[];
  });
}

/** Reads every cell of a table that has no headers. */
export function readGrid<Type extends ColumnType>(
  table: TableInput,
  type: Type,
  options?: ReadOptions,
): ValueOf<Type>[][] {
  return reading(readGrid, table, type, options, (grid, codec) => grid.all(codec) as ValueOf<Type>[][]);
}

/** Reads a table of two columns, keys and values, that has no headers. A repeated key is an error. */
export function readMap<Key extends ColumnType, Value extends ColumnType>(
  table: TableInput,
  keyType: Key,
  valueType: Value,
  options?: ReadOptions,
): Map<ValueOf<Key>, ValueOf<Value>> {
  return reading(readMap, table, valueType, options, (grid, valueCodec) => {
    const keyCodec = plainCodec(keyType);
    grid.requireWidth(2, "A map is two columns, keys and values");
    const keys = new MapKeys();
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
  return reading(readMatrix, table, type, options, (grid, codec) => {
    const [across, down] = [new MapKeys(), new MapKeys()];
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
  type: ColumnType,
  options: ReadOptions | undefined,
  read: (grid: Grid, codec: Codec) => T,
): T {
  return fromCaller(entry, () => {
    checkOptions(options, READ_RULES, `${entry.name}()`);
    const codec = plainCodec(type);
    const { sheet, call, layers } = plainSetting(input, options, "building", codec);
    return call.run(() => {
      const result = read(new Grid(sheet, call, layers), codec);
      sheet.problems.throwIfAny();
      return result;
    });
  });
}

import type { ColumnType, ValueOf } from "../../decorators/column-type";
import { checkOptions } from "../arguments/rules";
import type { Codec, Scope } from "../cells/codec";
import { cellValue, emptyValue } from "../cells/read-cell";
import { MAPPER_RULES, type MapperOptions } from "../classes/table-options";
import { RowContext } from "../context/row-context";
import { Call } from "../planning/call";
import { cellProblem } from "../planning/plan";
import { Fault } from "../report/fault";
import { type Entry, fromCaller } from "../report/stack";
import { count } from "../report/text";
import { memo } from "../support/memo";
import { readTable, type TableInput } from "../table/input";
import { Sheet } from "../table/layout";
import type { Cells } from "../table/origin";
import { resolveType } from "../types/catalogue";
import { stringCodec } from "../types/string";
import { Keys } from "./keys";

/** The options of `readList`, `readGrid`, `readMap` and `readMatrix`. */
export type ReadOptions = Pick<MapperOptions, "locale" | "timeZone" | "context">;

/** Reads a table of one column, or of one row, as an array. */
export function readList<Type extends ColumnType>(
  table: TableInput,
  type: Type,
  options?: ReadOptions,
): ValueOf<Type>[] {
  return reading(readList, table, options, (grid) => {
    if (grid.rows.length > 1) grid.requireWidth(1, "A list is one column or one row");
    return grid.all(resolveType(type)).flat() as ValueOf<Type>[];
  });
}

/** Reads every cell of a table that has no headers. */
export function readGrid<Type extends ColumnType>(
  table: TableInput,
  type: Type,
  options?: ReadOptions,
): ValueOf<Type>[][] {
  return reading(readGrid, table, options, (grid) => grid.all(resolveType(type)) as ValueOf<Type>[][]);
}

/** Reads a table of two columns, keys and values, that has no headers. A repeated key is an error. */
export function readMap<Key extends ColumnType, Value extends ColumnType>(
  table: TableInput,
  keyType: Key,
  valueType: Value,
  options?: ReadOptions,
): Map<ValueOf<Key>, ValueOf<Value>> {
  return reading(readMap, table, options, (grid) => {
    const [keyCodec, valueCodec] = [resolveType(keyType), resolveType(valueType)];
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
    const codec = resolveType(type);
    const [across, down] = [new Keys(), new Keys()];
    const headers = grid.rows[0].slice(1).map((_, i) => grid.key(0, i + 1, stringCodec, across));
    const rows = grid.rows.slice(1).map((_, i) => {
      const values = presentIn(
        headers.map((header, j) => [header, grid.value(i + 1, j + 1, codec)] as const),
      );
      return [grid.key(i + 1, 0, stringCodec, down), values] as const;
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
    const { locale, timeZone, context } = MAPPER_RULES;
    checkOptions(options, { locale, timeZone, context }, `${entry.name}()`);
    const call = new Call(options?.context ?? new RowContext(), options ?? {}, "building");
    const table = readTable(input, "a table");
    const sheet = new Sheet(
      table,
      "headerless",
      table.rows[0].map(() => ""),
      table.rows,
    );
    const result = call.run(() => read(new Grid(sheet, call)));
    sheet.problems.throwIfAny();
    return result;
  });
}

/** The cells of a table without a row class. A bad one is added to the sheet's problems. */
class Grid {
  readonly rows: readonly Cells[];
  private readonly scopes: Map<number, Scope> = new Map();

  constructor(
    private readonly sheet: Sheet,
    private readonly call: Call,
  ) {
    this.rows = sheet.records;
  }

  requireWidth(width: number, rule: string): void {
    const actual = this.rows[0].length;
    if (actual === width) return;
    const message = `${rule}, but this table has ${count(actual, "column")}. Reshape it, or read it with readGrid.`;
    throw this.sheet.problems.fatal({ row: 0, message });
  }

  all(codec: Codec): unknown[][] {
    return this.rows.map((cells, row) =>
      cells.map((_, column) =>
        this.value(row, column, codec, (value) => {
          if (value === undefined)
            throw new Fault("[absent] would leave a hole here. Write [null], or remove the cell.");
        }),
      ),
    );
  }

  key(row: number, column: number, codec: Codec, keys: Keys): unknown {
    const text = this.rows[row][column];
    return this.value(row, column, codec, (key) => {
      if (key === undefined || text === "") throw new Fault("The key is empty. Write one.");
      keys.claim(key, text, { codec, scope: this.scope(column, codec) });
    });
  }

  value(row: number, column: number, codec: Codec, verify?: (value: unknown) => void): unknown {
    const text = this.rows[row][column];
    try {
      const value =
        text === ""
          ? emptyValue(codec, "Fill it in, or write [null].")
          : cellValue(text, codec, this.scope(column, codec));
      verify?.(value);
      return value;
    } catch (error) {
      this.sheet.problems.add({ ...cellProblem(this.sheet, row, column, error), header: undefined });
      return undefined;
    }
  }

  /** A single row is a list lying down, so there its cells are each other's siblings. */
  private scope(column: number, codec: Codec): Scope {
    const siblings = (): Cells =>
      this.rows.length === 1 ? this.rows[0] : this.rows.map((cells) => cells[column]);
    return memo(this.scopes, column, () => this.call.scopeFor({ codec }, siblings));
  }
}

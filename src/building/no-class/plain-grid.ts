import { type Codec, meant, type Scope } from "../../cells/reading/codec";
import { cellValue, emptyValue } from "../../cells/reading/read-cell";
import type { Layer } from "../../cells/expressions/registry";
import type { Call } from "../../rows/planning/call";
import { cellProblem } from "../../rows/planning/plan";
import { Fault } from "../../base/report/fault";
import { count } from "../../base/report/text";
import { memo } from "../../base/support/memo";
import type { Sheet } from "../../tables/layout";
import type { Cells } from "../../tables/origin";
import { stringCodec } from "../../cells/types/string";
import type { MapKeys } from "../models/map-keys";

const sequences: Map<number, object> = new Map();

/** Without a class, `[sequence]` counts for each place among the columns. */
function sequenceOf(column: number): object {
  return memo(sequences, column, () => ({}));
}

/** The cells of a table without a row class. A bad one is added to the sheet's problems. */
export class Grid {
  readonly rows: readonly Cells[];
  private readonly scopes: Map<number, Scope> = new Map();

  constructor(
    private readonly sheet: Sheet,
    private readonly call: Call,
    private readonly layers: readonly Layer[] | undefined,
  ) {
    this.rows = sheet.records;
  }

  requireWidth(width: number, rule: string): void {
    const actual = this.sheet.headers.length;
    if (actual === width) return;
    const message = `${rule}, but this table has ${count(actual, "column")}. Reshape it, or read it with readGrid.`;
    throw this.sheet.problems.fatal({ row: 0, code: "malformed-table", message });
  }

  requireList(): void {
    if (this.rows.length > 1) this.requireWidth(1, "A list is one column or one row");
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

  /** A header of a matrix. It is no cell, so no synonym or expression applies. */
  header(row: number, column: number, keys: MapKeys): unknown {
    const scope = { ...this.scope(column, stringCodec), synonyms: undefined, expressions: undefined };
    return this.key(row, column, stringCodec, keys, scope);
  }

  key(
    row: number,
    column: number,
    codec: Codec,
    keys: MapKeys,
    scope: Scope = this.scope(column, codec),
  ): unknown {
    const text = this.rows[row][column];
    return this.value(
      row,
      column,
      codec,
      (key) => {
        if (key === undefined || text === "") throw new Fault("The key is empty. Write one.");
        keys.claim(key, text, { codec, scope });
      },
      scope,
    );
  }

  value(
    row: number,
    column: number,
    codec: Codec,
    verify?: (value: unknown) => void,
    scope: Scope = this.scope(column, codec),
  ): unknown {
    const text = meant(this.rows[row][column], scope);
    try {
      const value =
        text === "" ? emptyValue(codec, "Fill it in, or write [null].") : cellValue(text, codec, scope);
      verify?.(value);
      return value;
    } catch (error) {
      this.sheet.problems.add({ ...cellProblem(this.sheet, row, column, error, scope), header: undefined });
      return undefined;
    }
  }

  /** A single row is a list lying down, so there its cells are each other's siblings. */
  private scope(column: number, codec: Codec): Scope {
    const siblings = (): Cells =>
      this.rows.length === 1 ? this.rows[0] : this.rows.map((cells) => cells[column]);
    return memo(this.scopes, column, () =>
      this.call.scopeFor(
        { codec, layers: this.layers, identity: sequenceOf(this.rows.length === 1 ? 0 : column) },
        siblings,
      ),
    );
  }
}

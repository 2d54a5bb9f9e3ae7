import type { TableOptions } from "../../../decorators/row";
import type { Lookups } from "../../cells/reading/lookups";
import { readTable } from "../../tables/input";
import type { Cells } from "../../tables/origin";

/** A table, and what the parsers that wait have answered for its cells. */
export class ResolvedTable {
  constructor(
    readonly input: unknown,
    readonly lookups: Lookups,
    /** Those that it was resolved with. They go with it, since others could make its cells ask for other lookups. */
    readonly options: TableOptions = {},
  ) {}

  raw(): readonly Cells[] {
    return readTable(this.input, "a table").rows;
  }
}

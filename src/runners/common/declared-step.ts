import type { TableOptions } from "../../../decorators/row";
import { TableError } from "../../base/report/errors";
import { ResolvedTable } from "../../rows/planning/resolved-table";
import { readTable } from "../../tables/input";
import type { Reading, ReadingListener } from "../../tables/origin";
import { textsOf } from "../gherkin/document";
import type { Step } from "../gherkin/table-places";
import type { Declaration } from "./declarations";
import { refuseStale } from "./stale-declarations";

/** Holds one run of a step to what it declares of its table. */
export class DeclaredStep {
  /** What the step has given to mappers. */
  private readonly noted: { readonly table: unknown; readonly reading: Reading }[] = [];

  constructor(
    private readonly declarations: readonly Declaration[],
    private readonly configured: TableOptions,
  ) {}

  readonly listener: ReadingListener = (table, reading) => void this.noted.push({ table, reading });

  enforce(step: Step | undefined): void {
    const readings = this.noted.flatMap(({ table, reading }) => (isTableOf(step, table) ? reading : []));
    const hasReadOthers = readings.length < this.noted.length;
    for (const one of this.declarations) refuseStale(one, readings, this.configured, hasReadOthers);
  }
}

/** An exact copy will do. A doc string may be made into a table in any way, since lint does not read it. */
function isTableOf(step: Step | undefined, table: unknown): boolean {
  const { dataTable, docString } = step?.pickleStep.argument ?? {};
  if (!dataTable) return docString !== undefined;
  try {
    const { rows } = readTable(table instanceof ResolvedTable ? table.input : table, "a table");
    return JSON.stringify(rows) === JSON.stringify(textsOf(dataTable.rows));
  } catch (error) {
    if (error instanceof TableError) return false;
    throw error;
  }
}

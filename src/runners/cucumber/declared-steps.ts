// Holds each step to what it declares of its table.
import { textsOf } from "../gherkin/document";
import { globalOptions } from "../../rows/planning/configure";
import { ResolvedTable } from "../../rows/planning/resolved-table";
import { TableError } from "../../base/report/errors";
import { readTable } from "../../tables/input";
import type { Reading, ReadingListener } from "../../tables/origin";
import { declarationsToEnforce, type StepCode } from "../common/declarations";
import { refuseStale } from "../common/stale-declarations";
import { runningStep } from "./running";

/** What the running step has given to mappers, if it is a declared one. */
let noted: { readonly table: unknown; readonly reading: Reading }[] | undefined;

export function listenerOfStep(): ReadingListener | undefined {
  return noted && ((table, reading): void => void noted?.push({ table, reading }));
}

/** What to do around each run of a step definition. Call it when the support code has just been loaded. */
export function enforceDeclarations(step: StepCode): { start(): void; pass(): void } {
  const declarations = declarationsToEnforce(step);
  const configured = globalOptions();
  return {
    start(): void {
      noted = declarations.length > 0 ? [] : undefined;
    },
    pass(): void {
      const readings = (noted ?? []).flatMap(({ table, reading }) => (isStepsOwn(table) ? reading : []));
      const hasReadOthers = readings.length < (noted?.length ?? 0);
      noted = undefined;
      for (const one of declarations) refuseStale(one, readings, configured, hasReadOthers);
    },
  };
}

/** An exact copy will do. A doc string may be made into a table in any way, since lint does not read it. */
function isStepsOwn(table: unknown): boolean {
  const { dataTable, docString } = runningStep()?.pickleStep.argument ?? {};
  if (!dataTable) return docString !== undefined;
  try {
    const { rows } = readTable(table instanceof ResolvedTable ? table.input : table, "a table");
    return JSON.stringify(rows) === JSON.stringify(textsOf(dataTable.rows));
  } catch (error) {
    if (error instanceof TableError) return false;
    throw error;
  }
}

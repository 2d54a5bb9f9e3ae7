import { appendFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import {
  resultLine,
  RESULTS_FILE,
  RESULTS_VARIABLE,
  type ScenarioPlace,
  type ScenarioResult,
} from "../common/results";

const folder: string | undefined = process.env[RESULTS_VARIABLE];

/** Whether `accept` has started this run. */
export const IS_RECORDING: boolean = Boolean(folder);

/** Adds a scenario's place when an attempt begins, and its result when it ends. */
export function record(entry: ScenarioPlace | ScenarioResult): void {
  // In a container, the folder may not be there. `accept` then says that nothing was recorded.
  if (!folder || !existsSync(folder)) return;
  // A step may start another suite, whose features are none of this run's.
  for (const name of [RESULTS_VARIABLE, `CYPRESS_${RESULTS_VARIABLE}`])
    Reflect.deleteProperty(process.env, name);
  appendFileSync(join(folder, RESULTS_FILE), resultLine(entry));
}

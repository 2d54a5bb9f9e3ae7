import type { Shape } from "../../rows/classes/shape";
import { asFault, Fault } from "../../base/report/fault";
import { messageOf } from "../../base/report/text";
import type { Bag } from "../../base/support/values";
import { pathOf, validate } from "../../cells/types/own/schema";
import type { BuildFaults } from "./build-faults";
import { type Slot, slotAt } from "./slots";

/** Runs the schema of `@Row`, and reports each issue at the cell that its path names. */
export function validateRow(
  row: Bag,
  { schema, rowClass }: Shape,
  slots: readonly Slot[],
  record: number,
  faults: BuildFaults,
): void {
  try {
    for (const issue of (schema && validate(schema, row).issues) ?? []) {
      const slot = slotAt(pathOf(issue), slots);
      const message = faults.withoutSecrets(messageOf(issue.message));
      if (slot) faults.at(slot, record, new Fault(message));
      else faults.inRow(record, new Fault(`The schema of ${rowClass.name} refuses the row: ${message}`));
    }
  } catch (error) {
    faults.inRow(record, asFault(error, `The schema of ${rowClass.name} failed`));
  }
}

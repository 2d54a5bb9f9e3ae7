import type { Entry } from "../../rows/planning/plan";
import { asFault, Fault } from "../../base/report/fault";
import { messageOf } from "../../base/report/text";
import type { Bag } from "../../base/support/values";
import { pathOf, validate } from "../../cells/types/own/schema";
import type { BuildFaults } from "./build-faults";
import { type Form, spotAt } from "./slots";

/** Runs the schema of `@Row`, and reports each issue at the cell that its path names. */
export function validateRow(
  row: Bag,
  form: Form,
  record: number,
  entry: Entry | undefined,
  faults: BuildFaults,
): void {
  const { schema, rowClass } = form.shape;
  try {
    for (const issue of (schema && validate(schema, row).issues) ?? []) {
      const spot = spotAt(pathOf(issue), form, record, entry);
      const message = faults.withoutSecrets(messageOf(issue.message));
      if (spot) faults.at(spot.slot, spot.record, new Fault(message));
      else faults.inRow(record, new Fault(`The schema of ${rowClass.name} refuses the row: ${message}`));
    }
  } catch (error) {
    faults.inRow(record, asFault(error, `The schema of ${rowClass.name} failed`));
  }
}

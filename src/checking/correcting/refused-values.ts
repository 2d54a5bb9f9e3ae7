// Actual values that a cell could match, but that point to a fault in the system or in the row class.
import { Fault } from "../../base/report/fault";
import { printable } from "../../base/report/text";
import { closest } from "../../base/support/names";
import { isObject } from "../../base/support/values";
import { missingInWords, nounOf } from "../diff/cell-remarks";
import { withType } from "../diff/show-value";
import type { Comparison } from "../pairing/comparison";
import { MissingProperty, NoValue } from "../../rows/classes/no-value";
import { allMembers } from "../../rows/classes/shape";
import type { Binding } from "../../rows/planning/plan";
import { Declined } from "./proposal";

/** `[text "5"]` would match, and so would hide that a number has become text. */
export function refuseOtherType(value: unknown, binding: Binding): void {
  const { codec, picks } = binding.column;
  if (picks || value === null || value === undefined || value instanceof NoValue) return;
  if (codec.holds(value) && !Number.isNaN(value)) return;
  throw new Fault(
    `${withType(value, binding)} is not ${codec.name}. Correct the system or the column's type, or set the option coerce.`,
  );
}

/** Where no row has a property, its path is probably wrong, and a column of `[absent]` would hide that. */
export function refuseMissing(comparison: Comparison, column: number, actual: number): void {
  const { column: rules, field } = comparison.expected.columns[column];
  const values = comparison.values[column];
  const missing = values[actual];
  if (missing instanceof MissingProperty && missing.nowhere) {
    const reason = missingInWords(missing, nounOf(comparison)).replace(/\b$/, ".");
    throw new Declined(
      `${printable(comparison.expected.plan.sheet.headers[field])}: ${reason} Correct the path, or write its cells by hand.`,
    );
  }
  if (
    !(missing instanceof MissingProperty) ||
    !isObject(missing.holder) ||
    !values.every((value) => value instanceof MissingProperty)
  )
    return;
  const { call, definition, sheet } = comparison.expected.plan;
  const mayBeMissing =
    call.isOptional(rules) ||
    rules.cases.length > 0 ||
    allMembers(definition.shape).some(
      (one) => one.optional && [...one.parents, one.property].join() === missing.path.join(),
    );
  const isMisspelt =
    rules.cases.length === 0 &&
    !rules.takenBy &&
    closest(missing.path.at(-1) ?? "", Object.keys(missing.holder)) !== undefined;
  if (mayBeMissing && !isMisspelt) return;
  throw new Declined(`${printable(sheet.headers[field])}: ${missingInWords(missing, nounOf(comparison))}`);
}

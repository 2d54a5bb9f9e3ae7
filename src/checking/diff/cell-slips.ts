// Where a mismatch is more likely a slip in the cell than a fault of the system.
import { Fault } from "../../base/report/fault";
import { LIMITS } from "../../base/support/limits";
import { composed } from "../../base/support/names";
import type { Meaning } from "../../cells/reading/meaning";
import { expressionRemedy } from "../../cells/reading/missing-brackets";
import { readCell } from "../../cells/reading/read-cell";
import { typographyRemedy } from "../../cells/reading/typography";
import type { Binding } from "../../rows/planning/plan";
import { showActual } from "./show-value";

/** The cause and the remedy of such a slip. They may quote the cell, so it must be no secret. */
export function slipRemedy(
  text: string,
  meaning: Meaning,
  value: unknown,
  binding: Binding,
): string | undefined {
  const {
    column: { codec },
    scope,
  } = binding;
  if (text === "") return "To accept any value, write [any].";
  // Reading the cell again must not run a user's parser, or an expression.
  if (text.length > LIMITS.expressionLength || text.includes("[") || (codec.item ?? codec).kind === "custom")
    return undefined;
  const pasted = typographyRemedy(text, (plain) => matches(plain, value, binding));
  if (pasted !== undefined) return pasted;
  const isText = typeof value === "string";
  if (codec.byType && isText && composed(value) !== composed(text) && meaning.test(value) === undefined)
    return `The actual value is text, which matches only as it is spelt. Write ${showActual(value, binding, text)}.`;
  // Words such as "contains nuts" are most likely meant as text.
  const mayBeCondition = /^[<>]=? ?-?\d/.test(text) || (codec.byType && typeof value === "number");
  return mayBeCondition ? expressionRemedy(text, codec, scope) : undefined;
}

function matches(text: string, value: unknown, { column, scope }: Binding): boolean {
  try {
    return readCell(text, column.codec, scope).test(value) === true;
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}

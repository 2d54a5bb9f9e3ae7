// A table of AnyRow has no class to vouch for its headers, so only the actual rows can.
import { printable, quote } from "../../base/report/text";
import { closest } from "../../base/support/names";
import { splitPath } from "../../base/support/paths";
import { isObject } from "../../base/support/values";
import { missingInWords, nounOf } from "../diff/cell-remarks";
import type { Comparison } from "../pairing/comparison";
import { LoosePath } from "../../rows/classes/loose-path";
import { MissingProperty } from "../../rows/classes/no-value";
import { pathProblem } from "../../rows/classes/path-columns";
import type { Plan } from "../../rows/planning/plan";
import { Declined } from "./proposal";
import { isExpression } from "./styled-writer";

/** Whether the table has empty cells and no plain value. Its empty cells then wait to be filled, even those that match. */
export function isUnfilled({ definition, sheet, bindings }: Plan): boolean {
  if (!definition.takesPaths) return false;
  const isOpen = bindings.every((binding) =>
    sheet.records.every(({ [binding.field]: text }) =>
      ["", "[absent]"].includes(text.toLowerCase()) ? true : isExpression(text, binding),
    ),
  );
  return isOpen && bindings.some(({ field }) => sheet.records.some((cells) => cells[field] === ""));
}

export function refuseWithoutRows({ expected, actual }: Comparison): void {
  if (!expected.plan.definition.takesPaths || actual.length > 0) return;
  throw new Declined(
    "There are no actual rows, so nothing shows that its headers are paths, or which way it runs. Correct it by hand.",
  );
}

/** Beside a lone header, a second one that is misspelt is read as its value. An edit would write over it. */
export function refuseLikelyPath(comparison: Comparison, text: string, actual: number): void {
  const { definition, sheet, call } = comparison.expected.plan;
  const { layout = "auto" } = call.layoutSettings(definition.options);
  if (!definition.takesPaths || layout !== "auto" || sheet.headers.length > 1 || sheet.skipped > 0) return;
  if (pathProblem(text) !== undefined) return;
  const missing = new LoosePath(splitPath(text)).read(comparison.actual[actual]);
  if (!(missing instanceof MissingProperty) || !isObject(missing.holder)) return;
  if (missing.path.length === 1 && closest(missing.path[0], Object.keys(missing.holder)) === undefined)
    return;
  throw new Declined(
    `${quote(text)} may be a path and not a value of ${printable(sheet.headers[0])}, but ${missingInWords(missing, nounOf(comparison))} Correct it by hand.`,
  );
}

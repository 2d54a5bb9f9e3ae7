// A diff shows lines of the feature, and those may have secrets.
import { writtenSteps } from "../../runners/gherkin/document";
import { masked } from "../../base/report/secret-text";
import { isInAny } from "../../tables/cell-ranges";
import type { Feature } from "../project/feature";
import { aligned, rowLineOf } from "../project/row-lines";
import { unifiedDiff } from "../project/unified-diff";
import type { Edit } from "./edits";
import { ruleUnder } from "./markdown-rule";
import { linesOf } from "./table-block";

const HIDDEN_ROW = "| (a row of another table) |";

/** Only the tables that change are known. In a project with secret columns, the context stops short of any other. */
export function printedDiff(before: Feature, after: Feature, edits: readonly Edit[]): string {
  if (!edits.some(({ secrets }) => secrets)) return unifiedDiff(before.uri, before.text, after.text);
  const [old, next] = [before, after].map((feature) => maskedText(feature, edits));
  let diff = "";
  for (const context of [3, 2, 1]) {
    diff = unifiedDiff(before.uri, old, next, context);
    if (!diff.includes(HIDDEN_ROW)) break;
  }
  return diff;
}

function maskedText(feature: Feature, edits: readonly Edit[]): string {
  const steps = writtenSteps(feature.document);
  const printed = feature.lines.map((line) => (/^[\s#]*\|/.test(line) ? HIDDEN_ROW : line));
  for (const { step, secrets = [] } of edits) {
    const numbers = steps[step].dataTable?.rows.map(({ location }) => location.line - 1) ?? [];
    const rule = ruleUnder(feature, numbers[0] + 1);
    if (secrets.length === 0) {
      for (let at = numbers[0]; at <= numbers[numbers.length - 1]; at++) printed[at] = feature.lines[at];
      if (rule !== undefined) printed[numbers[0] + 1] = rule;
      continue;
    }
    const rows = numbers.map((at, row) => {
      const line = rowLineOf(feature.lines[at]);
      const cells = line.cells.map((cell, column) => (isInAny(secrets, row, column) ? masked(cell) : cell));
      return { ...line, cells };
    });
    // The width of a column would tell the length of its longest secret.
    aligned(rows, () => false).forEach((line, row) => (printed[numbers[row]] = line));
    if (rule !== undefined) printed[numbers[0] + 1] = rule.replace(/-+ */g, "--- ");
  }
  return linesOf(feature.text)
    .map((line, at) => printed[at] + line.slice(feature.lines[at].length))
    .join("");
}

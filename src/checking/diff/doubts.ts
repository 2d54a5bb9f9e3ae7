// Doubt is not a pass. These put into words the cells that neither match an actual row nor rule it out.
import { meant } from "../../cells/reading/codec";
import { textMarker } from "../../cells/reading/markers";
import { TwoReadings } from "../../cells/reading/verdict";
import { MissingProperty, Unreadable } from "../../rows/classes/model-value";
import type { Comparison } from "../pairing/comparison";
import { textAt } from "../pairing/expectations";
import type { PairRule } from "../pairing/pairable";
import { type Match, pairRows } from "../pairing/pairing";
import { cellProblem } from "../../rows/planning/plan";
import { Fault } from "../../base/report/fault";
import type { OwnProblem } from "../../base/report/problem";
import { HOW_TO_SEE, MASK } from "../../base/report/secret-text";
import { cut, figure, sketch, spelledOut } from "../../base/report/text";
import { isTemporal } from "../text/text-times";
import { memo } from "../../base/support/memo";
import { composed } from "../../base/support/names";
import { itemsOf } from "../../base/support/values";
import { learnSecrets } from "./actual-secrets";
import { missingInWords, noListInWords, nounOf, UNREAD } from "./cell-remarks";
import { coercedInTwoWays, namingRemedy, typeRemedy } from "./remedies";
import { failureInWords, SPELL_IT_OUT } from "./show-secret";
import { showActual, showOwnCell, showText, withType } from "./show-value";
import { howToWrite } from "./two-readings";

const LONGEST = 100;

/** A problem for each cell that keeps one of these pairs, which count by `pairRule`, from being a plain match. */
export function doubtsIn(comparison: Comparison, pairs: readonly Match[], pairRule: PairRule): OwnProblem[] {
  learnSecrets(comparison.expected.plan, comparison.actual);
  const problems = new Map<string, OwnProblem>();
  const add = (
    { expected: { plan, records } }: Comparison,
    row: number,
    field: number,
    message: () => string,
  ): void => {
    memo(problems, `${records[row]} ${field}`, () =>
      cellProblem(plan.sheet, records[row], field, new Fault(message(), { code: "doubt" })),
    );
  };
  const visit = (among: Comparison, pair: Match, which: string): void => {
    const { row, actual } = pair;
    among.expected.columns.forEach(({ field }, column) => {
      const verdict = among.judge(row, column, actual);
      if (verdict !== true)
        add(among, row, field, () =>
          inWords(among, pair, column, verdict instanceof TwoReadings ? verdict : undefined, which),
        );
    });
    among.expected.children.forEach(({ childList, field }, kind) => {
      if (among.childrenFit(row, kind, actual)) return;
      const children = among.childrenOf(row, kind, actual);
      if (!children) {
        add(
          among,
          row,
          field,
          () =>
            `The children can neither match nor rule out ${which}, since ${noListInWords(among, kind, actual)}`,
        );
        return;
      }
      children
        .by(pairRule, () => pairRows(children, childList.ordered))
        .forEach((other, child) => {
          visit(children, { row: child, actual: other }, `child ${figure(other + 1)} of ${which}`);
        });
    });
  };
  for (const pair of pairs) visit(comparison, pair, `actual row ${figure(pair.actual + 1)}`);
  return [...problems.values()];
}

function inWords(
  comparison: Comparison,
  { row, actual }: Match,
  column: number,
  doubt: TwoReadings | undefined,
  which: string,
): string {
  const binding = comparison.expected.columns[column];
  const text = textAt(comparison.expected, row, binding);
  const value = comparison.values[column][actual];
  const cell = cut(showOwnCell(text, binding), LONGEST) || "The empty cell";
  const shown = cut(showActual(value, binding), LONGEST);
  if (doubt) {
    const remedy = binding.isSecret ? SPELL_IT_OUT : howToWrite(doubt, meant(text, binding.scope));
    return `${cell} can be read in two ways, and they disagree on ${which}, which has ${shown}. ${remedy}`;
  }
  const { call } = comparison.expected.plan;
  const undecided = `${cell} can neither match nor rule out ${which}`;
  if (value instanceof Unreadable) return `${undecided}, since ${failureInWords(value, binding)}`;
  if (value instanceof MissingProperty) {
    return `${undecided}, since ${missingInWords(value, nounOf(comparison))} Correct the column's path, or ${namingRemedy(call, binding.column)}.`;
  }
  if (value === undefined) return `${undecided}, since ${UNREAD} Correct it.`;
  const second = comparison.found.seconds[column]?.[actual];
  if (second) return `${undecided}, which has ${shown}. ${coercedInTwoWays(second, binding)}`;
  if (binding.isSecret && shown === MASK)
    return `${undecided}, which may have the same secret in another form. ${HOW_TO_SEE}`;
  const texts = (itemsOf(value) ?? [value]).filter((one) => typeof one === "string");
  if (
    !binding.isSecret &&
    binding.column.codec.holds(value) &&
    [text, ...texts].some((one) => composed(one) !== one)
  ) {
    const exact =
      text.includes("[") || typeof value !== "string"
        ? ""
        : `, or write ${spelledOut(textMarker(text))} for that form alone`;
    return `${undecided}, which has ${cut(spelledOut(sketch(value)), LONGEST)}: the accents are composed in another way. Normalise the value with read${exact}.`;
  }
  const asShown = showText(comparison, column, actual);
  if (asShown !== undefined && !binding.isSecret) {
    return isTemporal(binding.column.codec.item ?? binding.column.codec)
      ? `${undecided}, which shows only ${cut(asShown, LONGEST)}: the answer depends on what that leaves out. Write the cell no more precisely than the text is.`
      : `${undecided}, which shows ${cut(spelledOut(sketch(value)), LONGEST)}: that may be the same text, but for white space, invisible characters or its form. To expect it, write it just so.`;
  }
  const found = cut(withType(value, binding), LONGEST);
  return `${undecided}, which has ${found}: that may be the same value in another type or form. ${typeRemedy(call, binding, binding.meanings[row], value)}`;
}

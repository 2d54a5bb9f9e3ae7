// Doubt is not a pass. These put into words the cells that neither match an actual row nor rule it out.
import { textMarker } from "../cells/markers";
import { Doubt } from "../cells/verdict";
import { Lack } from "../comparing/actual-value";
import type { Comparison } from "../comparing/comparison";
import { textAt } from "../comparing/expectations";
import type { Match } from "../comparing/pairing";
import { cellProblem } from "../planning/plan";
import { Fault } from "../report/fault";
import type { Problem } from "../report/problem";
import { cut, figure, sketch, spelledOut } from "../report/text";
import { composed } from "../support/names";
import { itemsOf } from "../support/values";
import { lackInWords, nounOf, UNREAD } from "./cell-remarks";
import { showActual, showCell, withType } from "./show-value";
import { howToWrite } from "./spellings";

const LONGEST = 100;

/** A problem for each cell that keeps one of these pairs from being a plain match. */
export function doubtsIn(comparison: Comparison, pairs: readonly Match[]): Problem[] {
  const { plan, records, columns } = comparison.expected;
  const reported = new Set<number>();
  return pairs.flatMap(({ row, actual }) =>
    columns.flatMap(({ field }, column): Problem[] => {
      const cell = row * columns.length + column;
      const verdict = reported.has(cell) || comparison.judge(row, column, actual);
      if (verdict === true) return [];
      reported.add(cell);
      const message = inWords(
        comparison,
        { row, actual },
        column,
        verdict instanceof Doubt ? verdict : undefined,
      );
      return [cellProblem(plan.sheet, records[row], field, new Fault(message))];
    }),
  );
}

function inWords(
  comparison: Comparison,
  { row, actual }: Match,
  column: number,
  doubt: Doubt | undefined,
): string {
  const binding = comparison.expected.columns[column];
  const text = textAt(comparison.expected, row, binding);
  const value = comparison.values[column][actual];
  const cell = cut(showCell(text), LONGEST) || "The empty cell";
  const [which, shown] = [`actual row ${figure(actual + 1)}`, cut(showActual(value, binding), LONGEST)];
  if (doubt) {
    return `${cell} can be read in two ways, and they disagree on ${which}, which has ${shown}. ${howToWrite(doubt, text)}`;
  }
  const undecided = `${cell} can neither match nor rule out ${which}`;
  if (value instanceof Lack) {
    return `${undecided}, since ${lackInWords(value, nounOf(comparison), comparison.twinOf(value))} Correct the column's path.`;
  }
  if (value === undefined) return `${undecided}, since ${UNREAD} Correct it.`;
  const texts = (itemsOf(value) ?? [value]).filter((one) => typeof one === "string");
  if (binding.column.codec.holds(value) && [text, ...texts].some((one) => composed(one) !== one)) {
    const exact =
      text.includes("[") || typeof value !== "string"
        ? ""
        : `, or write ${spelledOut(textMarker(text))} for that form alone`;
    return `${undecided}, which has ${cut(spelledOut(sketch(value)), LONGEST)}: the accents are composed in another way. Normalise the value with read${exact}.`;
  }
  const found = cut(withType(value), LONGEST);
  return `${undecided}, which has ${found}: that may be the same value in another type or form. Correct the column's type, or convert the value with read.`;
}

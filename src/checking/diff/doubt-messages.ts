// Each doubt in words, at its place in the table.
import { Fault } from "../../base/report/fault";
import type { OwnProblem, Problem } from "../../base/report/problem";
import { HOW_TO_SEE, MASK } from "../../base/report/secret-text";
import { cut, formatNumber, printable, quote, sketch, spelledOut } from "../../base/report/text";
import { composed } from "../../base/support/names";
import { stepsText } from "../../base/support/paths";
import { itemsOf } from "../../base/support/values";
import { meant } from "../../cells/reading/codec";
import { textMarker } from "../../cells/reading/markers";
import { tooFine } from "../../cells/types/time/date";
import { MissingProperty, Unreadable } from "../../rows/classes/no-value";
import { cellProblem } from "../../rows/planning/plan";
import { HEADERS } from "../../tables/layout";
import type { ActualPlace, Answer, Doubt, NoProperty, OpenCell } from "../doubt";
import type { Comparison } from "../pairing/comparison";
import { textAt } from "../pairing/expectations";
import { isTemporal } from "../text/text-times";
import { learnSecrets } from "./actual-secrets";
import { missingInWords, noListInWords, nounOf, UNREAD } from "./cell-remarks";
import { coercedInTwoWays, namingRemedy, typeRemedy, whyNotAbsent } from "./remedies";
import { failureInWords, SPELL_IT_OUT } from "./show-secret";
import { showActual, showOwnCell, showText, withType } from "./show-value";
import { textError, textProblem } from "./text-error";
import { howToWrite } from "./two-readings";

const LONGEST = 100;

/** The error for a check that is in doubt. */
export function doubtError({ comparison, doubts, isOfText }: Answer<unknown>): Error {
  const { plan } = comparison.expected;
  learnSecrets(plan, comparison.actual);
  const problems = doubts.map((doubt) => problemOf(doubt, comparison));
  return isOfText ? textError(comparison, problems) : plan.sheet.problems.errorOf(problems as OwnProblem[]);
}

function problemOf(doubt: Doubt, comparison: Comparison): Problem {
  const { sheet, call } = comparison.expected.plan;
  const atHeader = (field: number, words: string): OwnProblem => ({
    ...sheet.cell(HEADERS, field),
    code: "bad-actual",
    message: `${printable(sheet.headers[field])}: ${words}`,
  });
  const atCell = (
    { among, row }: { among: Comparison; row: number },
    field: number,
    fault: Fault,
  ): OwnProblem => cellProblem(sheet, among.expected.records[row], field, fault);
  switch (doubt.kind) {
    case "no property":
      return atHeader(doubt.field, noPropertyInWords(doubt));
    case "other type": {
      const { column, meaning, value } = doubt;
      return atHeader(
        column.field,
        `no actual value is ${column.column.codec.name}, so nothing could ever match: the first is ${cut(showActual(value, column), 80)}. ${typeRemedy(call, column, meaning, value)}`,
      );
    }
    case "open cell":
      return atCell(
        doubt,
        doubt.among.expected.columns[doubt.column].field,
        new Fault(openCellInWords(doubt), { code: "doubt" }),
      );
    case "no list": {
      const { among, list, actual, place } = doubt;
      const words = `The children can neither match nor rule out ${placeInWords(place)}, since ${noListInWords(among, list, actual)}`;
      return atCell(doubt, among.expected.children[list].field, new Fault(words, { code: "doubt" }));
    }
    case "wrapped rows":
      return {
        ...sheet.place(HEADERS),
        code: "bad-actual",
        message: `The actual value is one object, which does not match, but a row in its ${quote(stepsText(doubt.steps))} does. To check those rows, pass them. To check the object itself, put it in an array.`,
      };
    case "too fine":
      return atCell(
        doubt,
        doubt.column.field,
        tooFine(textAt(doubt.among.expected, doubt.row, doubt.column)),
      );
    default:
      return textProblem(doubt, comparison);
  }
}

/** Such as `child 2 of actual row 1`. */
function placeInWords(place: ActualPlace): string {
  return place
    .map((at, depth) => `${depth === 0 ? "actual row" : "child"} ${formatNumber(at + 1)}`)
    .reverse()
    .join(" of ");
}

function noPropertyInWords({ among, member, missing, cause }: NoProperty): string {
  const why = missing ? missingInWords(missing, nounOf(among)) : "its read gives undefined.";
  const remedy = {
    "other name": `Correct the column's path or read, or ${namingRemedy(among.expected.plan.call, member)}.`,
    "left out": "Correct the column's path or read, or make the column optional.",
    "no rows":
      "Pass the rows themselves, and not a response or result that holds them. Or correct the column's path or read.",
    "no path": missing ? whyNotAbsent(missing) : "",
  }[cause];
  return `no actual row has this property, so nothing could ever match: ${why} ${remedy}`;
}

function openCellInWords({ among: comparison, row, actual, column, place, readings }: OpenCell): string {
  const which = placeInWords(place);
  const binding = comparison.expected.columns[column];
  const text = textAt(comparison.expected, row, binding);
  const value = comparison.values[column][actual];
  const cell = cut(showOwnCell(text, binding), LONGEST) || "The empty cell";
  const shown = cut(showActual(value, binding), LONGEST);
  if (readings) {
    const remedy = binding.isSecret ? SPELL_IT_OUT : howToWrite(readings, meant(text, binding.scope));
    return `${cell} can be read in two ways, and they disagree on ${which}, which has ${shown}. ${remedy}`;
  }
  const { call } = comparison.expected.plan;
  const undecided = `${cell} can neither match nor rule out ${which}`;
  if (value instanceof Unreadable) return `${undecided}, since ${failureInWords(value, binding)}`;
  if (value instanceof MissingProperty) {
    const remedy = binding.column.isLoose
      ? "Correct the path."
      : `Correct the column's path, or ${namingRemedy(call, binding.column)}.`;
    return `${undecided}, since ${missingInWords(value, nounOf(comparison))} ${remedy}`;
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

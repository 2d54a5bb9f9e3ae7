// What a cell says of a value that is missing, unreadable or open to two readings.
import { asFault, FatalFault } from "../../base/report/fault";
import { OutOfBudget } from "../../base/support/bipartite";
import { abandonIfPromise } from "../../base/support/values";
import { ANY } from "../../cells/reading/markers";
import { type Meaning, NO_VALUE } from "../../cells/reading/meaning";
import type { Verdict } from "../../cells/reading/verdict";
import { Failure, MissingProperty, notAwaited, Unreadable } from "../../rows/classes/no-value";
import { cellProblem } from "../../rows/planning/plan";
import type { SecondValue } from "../pairing/coercion";
import { Comparison, type Judge } from "../pairing/comparison";
import { SKIPPED } from "../pairing/expectations";
import { isSurelyOther } from "./other-types";

/** `isStrict` is set where a row that does not match lets the check pass, so that an error must not count as a mismatch. */
export class CarefulJudge implements Judge {
  constructor(private readonly isStrict: boolean) {}

  verdict(among: Comparison, row: number, column: number, actual: number): Verdict | Failure {
    const { meanings, field } = among.expected.columns[column];
    const meaning = meanings[row];
    const value = among.values[column][actual];
    try {
      if (value === undefined && passesUnread(among, meaning, column)) return undefined;
      const second = among.found.seconds[column]?.[actual];
      if (second) return verdictOnBoth(meaning, value, second);
      if (typeof value !== "object") return meaning.test(value);
      if (value instanceof MissingProperty) return verdictOnMissing(meaning, value);
      if (meaning.negates && abandonIfPromise(value)) throw notAwaited("");
      if (!(value instanceof Failure)) return meaning.test(value);
      // Only [text "n/a"] says anything of text that cannot be read.
      if (value instanceof Unreadable)
        return meaning === SKIPPED || (value.text !== undefined && meaning.value === value.text) || undefined;
    } catch (error) {
      if (error instanceof OutOfBudget) throw error;
      return this.failed(among, row, field, actual, new Failure(asFault(error, "comparing it failed")));
    }
    return meaning === SKIPPED || this.failed(among, row, field, actual, value);
  }

  leavesOpen(among: Comparison, row: number, column: number, actual: number): boolean {
    const { meanings, scope, column: rules } = among.expected.columns[column];
    const [meaning, value] = [meanings[row], among.values[column][actual]];
    if (value instanceof MissingProperty) return (value.misplaced ?? value.nowhere?.doubt) !== undefined;
    if (value instanceof Unreadable) return true;
    if (among.found.seconds[column]?.[actual] && meaning.test(value) !== undefined) return true;
    return passesUnread(among, meaning, column) || !isSurelyOther(meaning, value, rules.codec, scope);
  }

  failed({ expected }: Comparison, row: number, field: number, actual: number, failure: Failure): Failure {
    const { fault } = failure;
    if (!this.isStrict && !(fault instanceof FatalFault)) return failure;
    const { plan, records, childList } = expected;
    const problem = cellProblem(plan.sheet, records[row], field, fault);
    const which = childList ? "an actual child" : `actual row ${actual + 1}`;
    const why = fault instanceof FatalFault ? "" : `. So ${which} can be neither ruled in nor out.`;
    throw plan.sheet.problems.fatal({ ...problem, code: "bad-actual", message: problem.message + why });
  }

  /** The index may never bring a row whose value could not be read before a cell, so those are looked for first. */
  refuseFailures(among: Comparison): void {
    if (among.rowCount === 0) return;
    among.expected.columns.forEach(({ field, column }, at) => {
      // One variant's getter or read need not work on a row of another.
      if (column.cases.length > 0) return;
      among.values[at].forEach((value, actual) => {
        if (value instanceof Failure && !(value instanceof Unreadable))
          this.failed(among, 0, field, actual, value);
      });
    });
    among.expected.children.forEach((_, kind) => {
      this.refuseFailures(among.allChildren(kind));
    });
  }
}

/** Whether a cell would pass only because its column's `read` finds nothing on any row. */
export function passesUnread(
  { found }: Comparison,
  { negates, allowsMissing }: Meaning,
  column: number,
): boolean {
  return found.isUnread[column] && negates === true && allowsMissing !== true;
}

function verdictOnMissing(meaning: Meaning, { misplaced, nowhere }: MissingProperty): Verdict {
  if (nowhere && meaning !== SKIPPED && (nowhere.doubt || meaning === ANY))
    return nowhere.doubt ? undefined : false;
  const verdict = meaning.allowsMissing === true && meaning.test(undefined);
  return !misplaced || meaning.test(misplaced.value) === verdict ? verdict : undefined;
}

/** A match by the first value stands. So does one with the value as it was given, which passes without the option coerce. */
function verdictOnBoth(meaning: Meaning, first: unknown, second: SecondValue): Verdict {
  const verdict = meaning.test(first);
  if (meaning.negates) return verdict === true && meaning.test(second.value) === false ? undefined : verdict;
  if (verdict === true || meaning.test(second.value) !== true) return verdict;
  return (second.isAsGiven && meaning.value !== NO_VALUE) || undefined;
}

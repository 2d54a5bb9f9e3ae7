// A table that fits its class both ways up has a second reading, which is asked where it could change the result.
import { TableError } from "../../base/report/errors";
import type { OwnProblem } from "../../base/report/problem";
import { listOf, quote } from "../../base/report/text";
import type { Use } from "../../tables/direction";
import type { Sheet } from "../../tables/layout";
import { type Plan, requireOneRecord } from "./plan";

/** What `read` makes of the table the other way up, unless that makes no sense. */
function readTurned<T>({ tie, call }: Plan, read: (other: Plan) => T): T | undefined {
  if (!tie) return undefined;
  try {
    const other = tie.other();
    other.sheet.problems.throwIfAny();
    return call.rehearse(() => read(other));
  } catch (error) {
    if (error instanceof TableError) return undefined;
    throw error;
  }
}

/** Whether every cell along both edges is a header, and `holds` is true of the table the other way up. */
export function isTiedAgainst(plan: Plan, holds: (other: Plan) => boolean): boolean {
  return plan.tie?.isEven === true && readTurned(plan, holds) === true;
}

/** How a check came out under one reading of its table. */
export interface Result {
  /** The same for two readings that come to the same. */
  readonly answer: unknown;
  /** Whether it found the table's rows, and did not merely find nothing wrong. */
  readonly hasFound: boolean;
}

/**
 * The result that both readings give, or else that of the only one which finds its rows. With neither, it is a doubt.
 * A reading that ignores columns is no exact fit, so it is never preferred to the first.
 */
export function settledResult<T extends Result>(plan: Plan, read: (plan: Plan) => T): T | undefined {
  const first = read(plan);
  const isEven = plan.tie?.isEven === true;
  const other = first.hasFound && !isEven ? undefined : readTurned(plan, read);
  if (!other || other.answer === first.answer) return first;
  if (first.hasFound === other.hasFound) return undefined;
  return first.hasFound ? first : isEven ? other : undefined;
}

/** The plan, unless `read` could also take its table the other way up. It is for work that has no actual rows to decide by. */
export function refuseLayoutTie(plan: Plan, use: Use | undefined, read: (other: Plan) => unknown): Plan {
  const isUsable = (other: Plan): boolean => {
    if (use?.needsRecords) requireOneRecord(other, "");
    read(other);
    return true;
  };
  if (isTiedAgainst(plan, isUsable)) throw plan.sheet.problems.errorOf([tieProblem(plan)]);
  return plan;
}

export function tieProblem(plan: Plan): OwnProblem {
  const sheets = [plan.sheet, plan.tie?.other().sheet as Sheet];
  const [across, down] = (plan.sheet.layout === "vertical" ? sheets.reverse() : sheets).map(({ headers }) =>
    listOf(headers.map(quote)),
  );
  return {
    row: 0,
    column: 0,
    code: "ambiguous-layout",
    message: `The table can be read in two ways, which give different results. For the headers ${across} along the top, set the option layout to "horizontal". For ${down} down the side, set it to "vertical".`,
  };
}

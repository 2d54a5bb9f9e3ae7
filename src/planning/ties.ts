// A table that fits its class both ways up has a second reading, which is asked where it could change the result.
import { TableError } from "../report/errors";
import type { OwnProblem } from "../report/problem";
import { listOf, quote } from "../report/text";
import type { Use } from "../table/direction";
import type { Sheet } from "../table/layout";
import { type Plan, requireOneRecord } from "./plan";

/**
 * Whether the table, read the other way up, makes sense and gives another result, which is for `differs` to say.
 * Where unknown columns are ignored, most tables fit both ways, so there the first reading stands if it `hasFound` rows.
 */
export function isTiedAgainst(plan: Plan, hasFound: boolean, differs: (other: Plan) => boolean): boolean {
  const { tie, call } = plan;
  if (!tie || (hasFound && !tie.isEven)) return false;
  try {
    const other = tie.other();
    other.sheet.problems.throwIfAny();
    return call.rehearse(() => differs(other));
  } catch (error) {
    if (error instanceof TableError) return false;
    throw error;
  }
}

/** The plan, unless `read` could also take its table the other way up. It is for work that has no actual rows to decide by. */
export function untied(plan: Plan, use: Use | undefined, read: (other: Plan) => unknown): Plan {
  const isUsable = (other: Plan): boolean => {
    if (use?.needsRecords) requireOneRecord(other, "");
    read(other);
    return true;
  };
  if (isTiedAgainst(plan, true, isUsable)) throw plan.sheet.problems.errorOf([tieProblem(plan)]);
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

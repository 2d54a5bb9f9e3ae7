// Reads one table as its step would, but for its problems alone. It knows nothing of files.
import { buildAll } from "../../building/models/models";
import { buildPatches } from "../../building/patches/patches";
import { expectationsFor } from "../../checking/asserting/check";
import { definitionOf } from "../../rows/classes/row-definition";
import { givenName } from "../../rows/planning/variant-choice";
import { type Plan, requireOneRecord } from "../../rows/planning/plan";
import { planFor } from "../../rows/planning/planner";
import { refuseLayoutTie } from "../../rows/planning/layout-ties";
import { problemsIn, TableError } from "../../base/report/errors";
import type { OwnProblem } from "../../base/report/problem";
import type { Declaration } from "../../runners/common/declarations";
import type { Use } from "../../tables/direction";
import type { Cells } from "../../tables/origin";
import { DryContext, settingsOf } from "./dry-context";
import { likelyBadPaths } from "./likely-bad-paths";
import { type Warning, warningsIn } from "./warnings";

interface TableLint {
  readonly problems: readonly OwnProblem[];
  readonly warnings: readonly Warning[];
  /** Whether nothing in it needs a scenario. */
  readonly isChecked: boolean;
}

/** One of the mapper's methods that a declaration leaves open. */
interface MapperMethod {
  readonly use: Use;
  read(plan: Plan, context: DryContext): unknown;
}

interface Outcome {
  readonly problems: readonly OwnProblem[];
  readonly context: DryContext;
  readonly plan: Plan | undefined;
}

/** A scenario may set the clock, so a problem must be there at other times too. */
const OTHER_TIMES: readonly Date[] = [new Date("1971-01-13T12:00Z"), new Date("2400-07-19T12:00Z")];

export function lintTable(declaration: Declaration, rows: readonly Cells[] | undefined): TableLint {
  const guessed = lintAsDeclared(declaration, rows);
  if (!rows || !takesDirectionFromRows(declaration)) return guessed;
  const [across, down] = (["horizontal", "vertical"] as const).map((layout) =>
    lintAsDeclared({ ...declaration, options: { ...declaration.options, layout } }, rows),
  );
  // Only the actual rows tell the direction, so a table is wrong only if it is wrong both ways.
  const sound = [guessed, across, down].find(({ problems }) => problems.length === 0);
  if (!sound) return guessed;
  return { ...sound, warnings: [...sound.warnings, ...likelyBadPaths(rows, across.problems, down.problems)] };
}

function takesDirectionFromRows(declaration: Declaration): boolean {
  if (declaration.job !== "checks" || !definitionOf(declaration.rowClass).takesPaths) return false;
  return (settingsOf(declaration).layout ?? "auto") === "auto";
}

function lintAsDeclared(declaration: Declaration, rows: readonly Cells[] | undefined): TableLint {
  const methods = possibleMethods(declaration);
  const attempt = (method: MapperMethod, time?: Date): Outcome => outcomeOf(declaration, rows, method, time);
  const first = attempt(methods[0]);
  let { problems } = first;
  let isChecked = first.context.needs === 0;
  if (problems.length > 0 && methods.length > 1) {
    const others = methods.slice(1).map((method) => attempt(method).problems);
    const common = others.reduce(commonProblems, problems);
    // Where each method fails for a reason of its own, the step fails. But which variant `apply` meets, only a run can tell.
    const alwaysFails = others.every(({ length }) => length > 0) && declaration.job !== "patches";
    if (common.length > 0 || !alwaysFails) problems = common;
    if (problems.length === 0) isChecked = false;
  }
  if (problems.length > 0 && first.context.hasReadClock) {
    const atAnyTime = OTHER_TIMES.map((time) => attempt(methods[0], time).problems).reduce(
      commonProblems,
      problems,
    );
    isChecked &&= atAnyTime.length === problems.length;
    problems = atAnyTime;
  }
  const warnings = first.plan ? warningsIn(first.plan, declaration, problems) : [];
  return { problems, warnings, isChecked };
}

function commonProblems(some: readonly OwnProblem[], others: readonly OwnProblem[]): OwnProblem[] {
  const keyOf = ({ row, column, message }: OwnProblem): string => [row, column, message].join();
  const keys = new Set(others.map(keyOf));
  return some.filter((problem) => keys.has(keyOf(problem)));
}

function outcomeOf(
  declaration: Declaration,
  rows: unknown,
  method: MapperMethod,
  time: Date | undefined,
): Outcome {
  const context = new DryContext(time);
  const call = context.callFor(declaration);
  let plan: Plan | undefined;
  const problems = problemsIn(() => {
    call.run(() => {
      plan = planFor(call, definitionOf(declaration.rowClass), rows, method.use);
      // Otherwise it takes a scenario to tell which rows belong together.
      if (context.needs === 0) method.read(plan, context);
      else plan.sheet.problems.throwIfAny();
    });
  });
  return { problems, context, plan };
}

/** The likeliest comes first. */
function possibleMethods({
  job,
  method,
  mode = "matches",
  rowClass,
  fallbacks,
}: Declaration): MapperMethod[] {
  if (job === "checks") {
    const read = (plan: Plan): unknown => expectationsFor(plan, mode);
    const uses = mode === "matches" ? [true, false] : [true];
    return uses.map((needsRecords) => ({ use: { needsRecords }, read }));
  }
  const methodFor = (use: Use, build: (plan: Plan) => unknown): MapperMethod => ({
    use,
    read(plan: Plan, context: DryContext): unknown {
      refuseLayoutTie(plan, use, (other) => {
        build(other);
        // In a scenario, the other reading may make no sense.
        if (context.needs > 0) throw new TableError([]);
      });
      if (use.needsRecords) requireOneRecord(plan, "For any number of them, use toModels.");
      return build(plan);
    },
  });
  if (job === "builds") {
    const build = (plan: Plan): unknown => buildAll(plan, fallbacks, "rows");
    const [all, one, keyed] = [{}, { needsRecords: true }, { isKeyed: true }].map((use) =>
      methodFor({ ...use, given: fallbacks }, build),
    );
    return method ? [method === "toModel" ? one : all] : [all, one, keyed];
  }
  const pickers = definitionOf(rowClass).headers.columns.filter(
    ({ picks, childList }) => picks && !childList,
  );
  // With `apply`, the object may be of any kind.
  const kinds = pickers.map((picker) => {
    const others = pickers.filter(({ picks }) => picks && picker.cases.includes(picks));
    return new Map([...pickers, ...others].map((key) => [givenName(key), { value: key.picks?.name }]));
  });
  return (kinds.length > 0 ? kinds : [fallbacks]).map((given) => methodFor({ given }, buildPatches));
}

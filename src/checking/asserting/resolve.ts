import type { TableOptions } from "../../../decorators/row";
import { DefaultValues } from "../../building/models/defaults";
import { buildAll } from "../../building/models/models";
import type { Codec } from "../../cells/reading/codec";
import { Lookups } from "../../cells/reading/lookups";
import { readCell } from "../../cells/reading/read-cell";
import { readingEagerly } from "../../cells/reading/second-reading";
import type { Fallbacks, ChildList } from "../../rows/classes/shape";
import { layered } from "../../rows/classes/table-options";
import { readExpectations } from "../pairing/read-expectations";
import type { Purpose } from "../../cells/expressions/definition";
import { appliesTo, type Binding, cellAt, entriesOf, type Entry, type Plan } from "../../rows/planning/plan";
import { ResolvedTable } from "../../rows/planning/resolved-table";
import { problemsIn } from "../../base/report/errors";
import type { Problem } from "../../base/report/problem";
import { memo } from "../../base/support/memo";
import { linkOf } from "../../cells/types/reference";

/** The table with the lookups that it already has, open for more. */
export function resolvable(table: unknown, options: TableOptions = {}): ResolvedTable {
  if (!(table instanceof ResolvedTable)) return new ResolvedTable(table, new Lookups(), options);
  table.lookups.isClosed = false;
  return new ResolvedTable(table.input, table.lookups, layered(options, table.options));
}

/**
 * Runs the table's asynchronous parsers one after another, in its order, and keeps their answers.
 * Text defaults are looked up too, where `fallbacks` are given.
 */
export async function lookUpAll(plan: Plan, lookups: Lookups, fallbacks?: Fallbacks): Promise<void> {
  const settle = async (read: () => unknown): Promise<void> => {
    await lookups.pending;
    lookups.startCell();
    do {
      if (lookups.pending) await lookups.pending;
      try {
        plan.call.rehearse(read);
      } catch {
        // What is wrong with a cell is reported when the table is read for good, along with all else.
      }
    } while (lookups.pending);
  };
  const seen = new Map<Binding, Set<string>>();
  const checking = plan.call.for("checking");
  for (const { binding, text } of ownCells(plan)) {
    const texts = memo(seen, binding, () => new Set());
    if (texts.size === texts.add(text).size || text === "") continue;
    const { column, scope } = binding;
    // An expression may have other operands when it checks than when it builds.
    const scopes = text.includes("[") ? [checking.scopeFor(column, scope.siblings), scope] : [scope];
    for (const one of scopes)
      await settle(() => {
        readingEagerly(() => readCell(text, column.codec, one));
      });
  }

  const defaults = new DefaultValues(plan.call);
  for (const column of fallbacks ? plan.definition.headers.columns : []) {
    const fallback =
      (column.parents.length === 0 && !column.childList ? fallbacks?.get(column.property) : undefined) ??
      column.fallback;
    const binding = plan.bindings.find((one) => one.column === column);
    const isNeeded = !binding || seen.get(binding)?.has("");
    if (typeof fallback?.value === "string" && isNeeded && mayWait(column.codec))
      await settle(() => defaults.of(column, fallback, {}));
  }
  await lookups.pending;
  lookups.isClosed = true;
}

/** Whether a user's parser reads it. */
function mayWait(codec: Codec): boolean {
  return codec.item ? mayWait(codec.item) : (linkOf(codec)?.key?.codec ?? codec).kind === "custom";
}

/** The cells that a user's parser reads, in the order of the sheet. */
function ownCells(plan: Plan): { record: number; binding: Binding; text: string }[] {
  const bindings = plan.bindings.filter(({ column }) => mayWait(column.codec));
  const cellsOf = (
    entries: readonly Entry[],
    childList: ChildList | undefined,
  ): ReturnType<typeof ownCells> =>
    entries.flatMap((entry) => [
      ...bindings.flatMap((binding) =>
        binding.column.childList === childList && appliesTo(entry, binding.column)
          ? { record: entry.record, binding, text: cellAt(plan.sheet, entry.record, binding) }
          : [],
      ),
      ...cellsOf(entry.children, entry.childList),
    ]);
  return bindings.length === 0
    ? []
    : cellsOf(entriesOf(plan), undefined).sort(
        (a, b) => a.record - b.record || a.binding.field - b.binding.field,
      );
}

/**
 * Where the lookup for a cell was rejected, throws that along with what else is wrong. The table may be for building or
 * for checking, so that is what is wrong for both, and any reference that leads nowhere.
 */
export function refuseRejections(
  planFor: (purpose: Purpose) => Plan,
  lookups: Lookups,
  fallbacks: Fallbacks,
): void {
  if (lookups.rejections.size === 0) return;
  const [toCheck, toBuild] = [planFor("checking"), planFor("building")];
  const checking = problemsIn(() => toCheck.call.run(() => readExpectations(toCheck)));
  const isRejected = ({ cause }: Problem): boolean => lookups.rejections.has(cause);
  if (!checking.some(isRejected)) return;
  const building = problemsIn(() => toBuild.call.rehearse(() => buildAll(toBuild, fallbacks, "rows")));
  const placeOf = ({ row, column }: Problem): string => `${String(row)} ${String(column)}`;
  const [wrongToCheck, wrongToBuild] = [checking, building].map((problems) => new Set(problems.map(placeOf)));
  const references = toBuild.bindings.flatMap(({ column, field }) =>
    linkOf(column.codec) ? toBuild.sheet.headers[field] : [],
  );
  throw toCheck.sheet.problems.errorOf([
    ...checking.filter((problem) => isRejected(problem) || wrongToBuild.has(placeOf(problem))),
    ...building.filter(
      (problem) => references.includes(problem.header ?? "") && !wrongToCheck.has(placeOf(problem)),
    ),
  ]);
}

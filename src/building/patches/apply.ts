import { RowDefinitionError } from "../../base/report/errors";
import { asFault, Fault } from "../../base/report/fault";
import { quote } from "../../base/report/text";
import type { Step } from "../../base/support/paths";
import { isObject, isThenable } from "../../base/support/values";
import type { RowDefinition } from "../../rows/classes/definition";
import { LoosePath } from "../../rows/classes/loose-path";
import { follow, valueAt } from "../../rows/classes/model-value";
import { MissingProperty, NoValue } from "../../rows/classes/no-value";
import { checkUnseen } from "../../rows/classes/secret-columns";
import type { Column } from "../../rows/classes/shape";
import type { Call } from "../../rows/planning/call";
import { cellProblem, entriesOf, type Plan, requireOneRecord } from "../../rows/planning/plan";
import { givenName } from "../../rows/planning/variant-choice";
import type { Given } from "../../tables/direction";
import { changesIn, joinChanges, stepsTo } from "./patches";
import { UndoLog } from "./undo-log";

/** Writes a one-row table into an object. If any cell is bad, or cannot be written, the object stays as it was. */
export function applyPatch(plan: Plan, target: object): void {
  const { sheet, bindings } = plan;
  const childList = bindings.find(({ column }) => column.childList)?.column.childList;
  if (childList) {
    throw new RowDefinitionError(
      "apply() keeps what the table does not say, and cannot tell which of the children a row is about.",
      "Apply a table to the child itself, or use toPatch to get a new list.",
      { rowClass: childList.rowClass, property: childList.property },
    );
  }
  requireOneRecord(plan, "Give each a table of its own, or use toPatches to get them as data.");
  const changes = entriesOf(plan).map((entry) => {
    const own = changesIn(plan, entry, undefined);
    joinChanges(plan, entry, own);
    return own;
  });
  sheet.problems.throwIfAny();

  const undoLog = new UndoLog();
  const isRenamed = followsNaming(target, plan);
  // A key that is deleted and put back would lose its place, so those go last.
  const inOrder = changes[0].toSorted(
    (a, b) => Number(a.value === undefined) - Number(b.value === undefined),
  );
  for (const change of inOrder) {
    if (change.value === undefined && sheet.problems.count > 0) break;
    try {
      const { column } = change.binding;
      undoLog.write(target, stepsIn(target, isRenamed ? plan.call.named(column) : column), change.value);
    } catch (error) {
      sheet.problems.add(
        cellProblem(
          sheet,
          entriesOf(plan)[0].record,
          change.binding.field,
          asFault(error, "It could not be set"),
        ),
      );
    }
  }
  if (sheet.problems.count > 0) undoLog.undo();
  sheet.problems.throwIfAny();
}

export function checkTarget(target: unknown, definition: RowDefinition): void {
  const allows = (value: unknown): boolean =>
    isObject(value) &&
    !(Symbol.iterator in value) &&
    !isThenable(value) &&
    !(typeof value.raw === "function" && typeof value.hashes === "function");
  checkUnseen(
    target,
    { wanted: "the one object to change, awaited if it is a promise, with the table after it", allows },
    "The first argument of apply()",
    definition,
  );
}

/** The values that pick the target's cases, for a table that does not say them again. */
export function caseOf(target: object, { headers }: RowDefinition, call: Call): Given {
  const keys = headers.columns.filter(({ picks, childList }) => picks && !childList);
  return new Map(
    keys.flatMap((key): [string, { value: unknown }][] => {
      const value = [key, call.named(key)]
        .map((one) => valueAt(target, one))
        .find((one) => !(one instanceof NoValue));
      return value === undefined ? [] : [[givenName(key), { value }]];
    }),
  );
}

/** Whether the target is an actual row with the names of the option `naming`, and not a model. */
function followsNaming(target: object, { definition, call }: Plan): boolean {
  const has = (column: Column): boolean =>
    !(follow(target, [...column.parents, ...column.path], []) instanceof MissingProperty);
  return definition.headers.columns.some((column) => !has(column) && has(call.named(column)));
}

function stepsIn(target: object, column: Column): readonly Step[] {
  if (column.isLoose) return new LoosePath(column.path).stepsOn(target, stepsTo(column));
  const holder = follow(target, column.parents, []);
  if (!(follow(holder, column.path, []) instanceof MissingProperty)) return stepsTo(column);
  // A row that is its own model keeps the value under the property's name, whatever the path.
  if (holder instanceof column.rowClass) return [...column.parents, column.property];
  if (!column.read || column.hasOwnPath) return stepsTo(column);
  throw new Fault(
    `The column has a read, and the object has no ${quote(column.property)} to set. Give the column a path, or leave it out.`,
  );
}

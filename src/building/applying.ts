import { checkArgument } from "../arguments/rules";
import { follow, Lack, NoValue, valueAt } from "../classes/model-value";
import type { RowDefinition } from "../classes/row-definition";
import { ownMembers } from "../classes/shape";
import { cellProblem, entriesOf, type Plan, requireOneRecord } from "../planning/plan";
import { RowDefinitionError } from "../report/errors";
import { asFault } from "../report/fault";
import type { Step } from "../support/paths";
import { isObject, isThenable } from "../support/values";
import type { Given } from "../table/direction";
import { Journal } from "./journal";
import { type Change, changesIn } from "./patches";

/** Writes a one-row table into an object. If any cell is bad, or cannot be written, the object stays as it was. */
export function applyPatch(plan: Plan, target: object): void {
  const { sheet, bindings } = plan;
  const family = bindings.find(({ column }) => column.family)?.column.family;
  if (family) {
    throw new RowDefinitionError(
      "apply() keeps what the table does not say, and cannot tell which of the children a row is about.",
      "Apply a table to the child itself, or use toPatch to get a new list.",
      { rowClass: family.rowClass, property: family.property },
    );
  }
  requireOneRecord(plan, "For any number of them, use toPatches.");
  const changes = entriesOf(plan).map((entry) => changesIn(plan, entry, undefined));
  sheet.problems.throwIfAny();

  const journal = new Journal();
  // A key that is deleted and put back would lose its place, so those go last.
  const inOrder = changes[0].toSorted(
    (a, b) => Number(a.value === undefined) - Number(b.value === undefined),
  );
  for (const change of inOrder) {
    if (change.value === undefined && sheet.problems.count > 0) break;
    try {
      journal.write(target, stepsIn(target, change), change.value);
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
  if (sheet.problems.count > 0) journal.undo();
  sheet.problems.throwIfAny();
}

export function checkTarget(target: unknown): void {
  const allows = (value: unknown): boolean =>
    isObject(value) &&
    !(Symbol.iterator in value) &&
    !isThenable(value) &&
    !(typeof value.raw === "function" && typeof value.hashes === "function");
  checkArgument(
    target,
    { wanted: "the one object to change, awaited if it is a promise, with the table after it", allows },
    "The first argument of apply()",
  );
}

/** The value that picks the target's case, for a table that does not say it again. */
export function caseOf(target: object, { shape }: RowDefinition): Given {
  const keys = ownMembers(shape).filter((member) => member.kind === "column" && member.picks);
  const values = keys.map((key): [string, unknown] => [key.property, valueAt(target, key)]);
  return new Map(
    values.flatMap(([property, value]) => (value instanceof NoValue ? [] : [[property, { value }]])),
  );
}

/** A row that is its own model keeps the value under the property's name, whatever the path. */
function stepsIn(target: object, { steps, binding: { column } }: Change): readonly Step[] {
  const holder = follow(target, column.parents, []);
  const isOwnModel = holder instanceof column.rowClass && follow(holder, column.path, []) instanceof Lack;
  return isOwnModel ? [...column.parents, column.property] : steps;
}

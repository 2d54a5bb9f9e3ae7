// Cypress bundles the support file and the steps apart. A module that both import runs twice, and makes each class twice.
import type { RowClass } from "../../../decorators/row-class";
import { deepEqual } from "../../base/support/deep-equal";
import { definitionOf } from "../../rows/classes/row-definition";
import { allMembers, type Member } from "../../rows/classes/shape";

/** Whether two classes have one name and the same columns, and so can be taken for two loads of one class. */
export function areTwins(one: RowClass, other: RowClass): boolean {
  return one === other || (one.name === other.name && deepEqual(outlineOf(one), outlineOf(other)));
}

function outlineOf(rowClass: RowClass): unknown[] {
  return allMembers(definitionOf(rowClass).shape).map(traitsOf);
}

/** What decides which tables a member takes, as far as it is data. Functions differ from one load to the next. */
function traitsOf(member: Member): unknown[] {
  const { kind, parents, property, optional, fallback, cases } = member;
  const common = [kind, parents, property, optional, Boolean(fallback), cases.map(({ name }) => name)];
  if (kind !== "column") return common;
  const { names, patterns, layers, codec } = member;
  return [...common, names, patterns, Boolean(layers), codec.name, codec.choices, codec.formats];
}

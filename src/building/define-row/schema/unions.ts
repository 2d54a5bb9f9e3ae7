// Tells the objects of a union apart, by a property that has fixed values in each.
import type { RowClass } from "../../../../decorators/row-class";
import { memo } from "../../../base/support/memo";
import { variants } from "../../../rows/classes/variants";
import { choicesOf } from "./cell-types";
import type { Sides } from "./documents";
import type { Alternative, Described } from "./json-schema";

/** The class for one object, or the variants for several. Undefined where no properties tell them apart. */
export function classOrVariants(
  sides: Sides,
  classOf: (one: Sides) => RowClass,
  used: readonly string[] = [],
): RowClass | undefined {
  const { input, output } = sides;
  if (input.alternatives.length === 1) return classOf(sides);
  const splits = Object.keys(input.alternatives[0].properties ?? {})
    .filter((key) => !used.includes(key) && input.are((one) => namesIn(input, one, key).length > 0))
    .map((key) => ({ key, groups: groupsBy(key, input) }))
    .map((split) => ({
      ...split,
      largest: Math.max(...Array.from(split.groups.values(), ({ length }) => length)),
    }))
    .filter(({ largest }) => largest < input.alternatives.length);
  const best = splits.sort((a, b) => a.largest - b.largest).at(0);
  if (!best) return undefined;
  const { key, groups } = best;
  const classes: [string, RowClass][] = [];
  for (const [name, group] of groups) {
    const own = {
      input: input.only((one) => group.includes(one)),
      output: output.only((one) => namesIn(output, one, key).includes(name)),
    };
    const rowClass = classOrVariants(own, classOf, [...used, key]);
    if (!rowClass) return undefined;
    classes.push([name, rowClass]);
  }
  return variants(key, Object.fromEntries(classes));
}

/** The fixed values that one object of a union has for a property, as cells. */
function namesIn(union: Described, one: Alternative, key: string): string[] {
  const value = union.only((other) => other === one).property(key);
  return value.are((each) => each.enum !== undefined) ? choicesOf(value).map(String) : [];
}

function groupsBy(key: string, union: Described): Map<string, Alternative[]> {
  const groups = new Map<string, Alternative[]>();
  for (const one of union.alternatives) {
    for (const name of namesIn(union, one, key)) memo(groups, name, () => []).push(one);
  }
  return groups;
}

import {
  allMembers,
  type Case,
  type Column,
  type ChildList,
  type NestedRow,
  type Shape,
  type Variants,
} from "../classes/shape";
import type { Binding } from "./plan";

/** The part of a plan that is the rows' own, or that of one `@Children`. */
export interface Level {
  readonly bindings: readonly Binding[];
  /** The fields of all its bindings and of those below it. */
  readonly fields: readonly number[];
  /** Outermost first. */
  readonly choices: readonly Choice[];
  /** Those that the table has columns for. */
  readonly childLevels: readonly ChildLevel[];
}

/** A `variants()`, and what the table has of it. */
export interface Choice {
  readonly variants: Variants;
  /** The nested row that it stands for, if it is not the whole row. */
  readonly nested: NestedRow | undefined;
  /** The column that picks, in one of its cases. */
  readonly key: Column;
  /** Those of any of its cases. */
  readonly bindings: readonly Binding[];
}

/** A `@Children`, and what the table has of it. */
export interface ChildLevel {
  readonly childList: ChildList;
  readonly level: Level;
  readonly by: Binding | undefined;
}

export function fieldsIn(bindings: readonly Binding[]): number[] {
  return [...new Set(bindings.map(({ field }) => field))];
}

export function levelOf(shape: Shape, all: readonly Binding[], childList?: ChildList): Level {
  const [choices, childLevels] = [[] as Choice[], [] as ChildLevel[]];
  const visit = ({ variants, members }: Shape, nested: NestedRow | undefined): void => {
    if (variants) {
      const key = allMembers(variants.cases[0].shape).find(
        (one) => one.kind === "column" && one.picks?.variants === variants,
      );
      const bindings = all.filter(({ column }) => column.cases.some((one) => one.variants === variants));
      choices.push({ variants, nested, key: key as Column, bindings });
      for (const one of variants.cases) visit(one.shape, nested);
    }
    for (const member of members) {
      if (member.kind === "nested") visit(member.shape, member);
      if (member.kind !== "children") continue;
      const level = levelOf(member.shape, all, member);
      const by = all.find(({ column }) => column === member.by);
      if (level.fields.length > 0) childLevels.push({ childList: member, level, by });
    }
  };
  visit(shape, undefined);
  const bindings = all.filter(({ column }) => column.childList === childList);
  const fields = [...new Set([...fieldsIn(bindings), ...childLevels.flatMap(({ level }) => level.fields)])];
  return { bindings, fields, choices, childLevels };
}

/** The cases that a row must be of for these variants to arise. */
export function casesAround(key: Column, variants: Variants): readonly Case[] {
  return key.cases.slice(
    0,
    key.cases.findIndex((one) => one.variants === variants),
  );
}

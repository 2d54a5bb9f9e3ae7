import {
  allMembers,
  type Case,
  type Column,
  type Family,
  type Nest,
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
  readonly broods: readonly Brood[];
}

/** A `variants()`, and what the table has of it. */
export interface Choice {
  readonly variants: Variants;
  /** The nested row that it stands for, if it is not the whole row. */
  readonly nest: Nest | undefined;
  /** The column that picks, in one of its cases. */
  readonly key: Column;
  /** Those of any of its cases. */
  readonly bindings: readonly Binding[];
}

/** A `@Children`, and what the table has of it. */
export interface Brood {
  readonly family: Family;
  readonly level: Level;
  readonly by: Binding | undefined;
}

export function fieldsIn(bindings: readonly Binding[]): number[] {
  return [...new Set(bindings.map(({ field }) => field))];
}

export function levelOf(shape: Shape, all: readonly Binding[], family?: Family): Level {
  const [choices, broods] = [[] as Choice[], [] as Brood[]];
  const visit = ({ variants, members }: Shape, nest: Nest | undefined): void => {
    if (variants) {
      const key = allMembers(variants.cases[0].shape).find(
        (one) => one.kind === "column" && one.picks?.variants === variants,
      );
      const bindings = all.filter(({ column }) => column.cases.some((one) => one.variants === variants));
      choices.push({ variants, nest, key: key as Column, bindings });
      for (const one of variants.cases) visit(one.shape, nest);
    }
    for (const member of members) {
      if (member.kind === "nest") visit(member.shape, member);
      if (member.kind !== "family") continue;
      const level = levelOf(member.shape, all, member);
      const by = all.find(({ column }) => column === member.by);
      if (level.fields.length > 0) broods.push({ family: member, level, by });
    }
  };
  visit(shape, undefined);
  const bindings = all.filter(({ column }) => column.family === family);
  const fields = [...new Set([...fieldsIn(bindings), ...broods.flatMap(({ level }) => level.fields)])];
  return { bindings, fields, choices, broods };
}

/** The cases that a row must be of for these variants to arise. */
export function casesAround(key: Column, variants: Variants): readonly Case[] {
  return key.cases.slice(
    0,
    key.cases.findIndex((one) => one.variants === variants),
  );
}

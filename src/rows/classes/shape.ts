import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { TableOptions } from "../../../decorators/row";
import type { RowClass } from "../../../decorators/row-class";
import type { Codec } from "../../cells/reading/codec";
import type { Layer } from "../../cells/expressions/registry";
import { type Culprit, RowDefinitionError } from "../../base/report/errors";

/** A row class as a mapper sees it: validated, with its ancestors merged in and its nested classes opened up. */
export interface Shape {
  readonly rowClass: RowClass;
  /** None where it has variants. */
  readonly members: readonly Member[];
  readonly schema: StandardSchemaV1 | undefined;
  readonly variants?: Variants;
}

/** Several classes, of which a column picks one for each row. */
export interface Variants {
  /** The property of that column. */
  readonly key: string;
  readonly cases: readonly Case[];
  /** Reads a cell as the name of a case. */
  readonly codec: Codec;
}

export interface Case {
  readonly name: string;
  readonly variants: Variants;
  readonly shape: Shape;
}

export type Member = Column | NestedRow | ChildList | RestColumns;

/** What a property gets where it has no cell. */
export interface Fallback {
  readonly value: unknown;
  /** Neither read as a cell, called nor copied. */
  readonly isVerbatim?: boolean;
  /** The ancestor that gave it, whose default a subclass's field initializer overrides. */
  readonly inheritedFrom?: RowClass;
}

/** By property. */
export type Fallbacks = ReadonlyMap<string, Fallback>;

/** Where a value lives on a model. */
export interface Address {
  readonly property: string;
  /** The class that it is a property of. */
  readonly rowClass: RowClass;
  /** The properties that lead to the nested model that it is in. Among children, they start at the child. */
  readonly parents: readonly string[];
  readonly path: readonly string[];
  readonly read: ((actual: unknown) => unknown) | undefined;
  /** Set where a header is the path, which then finds its properties as loosely as a header finds its column. */
  readonly isLoose?: boolean;
  /** Set on a column that no class declares. */
  readonly takenBy?: RestColumns;
}

/** What all members have. */
export interface Property extends Address {
  readonly optional: boolean;
  readonly fallback: Fallback | undefined;
  /** What `@Row` says, on its own class and on those that it is nested in. */
  readonly options: TableOptions;
  /** The same for each of its parents. */
  readonly parentOptions: readonly TableOptions[];
  /** Set where its path was given, or is a header's key, so that no naming changes it. */
  readonly hasOwnPath?: boolean;
  /** The cases that a row, and the rows above it, must be of for it to apply. */
  readonly cases: readonly Case[];
  /** The children that it is a property of, if it is. */
  readonly childList: ChildList | undefined;
}

/** How the cells of one column are read, with or without a row class. */
export interface CellRules {
  readonly codec: Codec;
  /** Its users' expressions, nearest first. Absent where brackets are data. */
  readonly layers?: readonly Layer[];
  readonly options?: TableOptions;
  /** What the column itself says, which outranks all else. */
  readonly own?: TableOptions;
  /** The same for the same declaration, in any subclass and any mapper. It keys `[sequence]`. */
  readonly identity?: object;
}

export interface Column extends Property, Omit<CellRules, "options"> {
  readonly kind: "column";
  /** The header and its text aliases, after any prefixes. */
  readonly names: readonly string[];
  /** The header as people would write it. */
  readonly title: string;
  readonly patterns: readonly RegExp[];
  /** The prefixes of the nested rows that it is in, joined by dots. */
  readonly prefix: string;
  readonly description: string | undefined;
  /** Whether it is declared secret. `secretColumns` also has those that would show its values. */
  readonly isSecret?: boolean;
  /** Set on the column that picks a case. */
  readonly picks?: Case;
}

/** `@Nested`. */
export interface NestedRow extends Property {
  readonly kind: "nested";
  readonly shape: Shape;
}

/** `@Children`. */
export interface ChildList extends Property {
  readonly kind: "children";
  readonly shape: Shape;
  /** The parent's column that says which rows are one parent. */
  readonly by: Column | undefined;
  readonly ordered: boolean;
}

/** `@Rest`. */
export interface RestColumns extends Property {
  readonly kind: "rest";
  readonly pattern: RegExp | undefined;
  /** What each of its columns is like, but for its header and key. */
  readonly model: Column;
}

/** The members of a class, or of all its cases. */
export function ownMembers({ members, variants }: Shape): readonly Member[] {
  return variants ? variants.cases.flatMap(({ shape }) => ownMembers(shape)) : members;
}

/** Every member, at any depth, in declaration order. */
export function allMembers(shape: Shape): Member[] {
  return ownMembers(shape).flatMap((member) =>
    "shape" in member ? [member, ...allMembers(member.shape)] : [member],
  );
}

/** Whether no row has both, since they belong to different cases. */
export function areExclusive(a: Property, b: Property): boolean {
  return a.cases.some((one) => b.cases.some((other) => one !== other && one.variants === other.variants));
}

/** Those of the first rank, and of each later one those that are for other rows than all before. */
export function byRank<T extends Property>(ranks: readonly (readonly T[])[]): T[] {
  return ranks.reduce<T[]>(
    (found, rank) => [...found, ...rank.filter((one) => found.every((other) => areExclusive(one, other)))],
    [],
  );
}

export function textOnNonColumn(culprit?: Culprit): RowDefinitionError {
  return new RowDefinitionError(
    "A nested row, children or open columns have no one cell to read a text default as.",
    "Give a value or a function.",
    culprit,
  );
}

/** Shapes point both up and down, so some are completed after what they hold has been read. */
export type Unfinished<T> = { -readonly [Key in keyof T]: T[Key] };

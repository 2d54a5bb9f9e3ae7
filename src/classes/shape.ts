import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { TableOptions } from "../../decorators/row";
import type { RowClass } from "../../decorators/row-class";
import type { Codec } from "../cells/codec";
import type { Layer } from "../expressions/registry";
import { type Culprit, RowDefinitionError } from "../report/errors";

/** A row class as a mapper sees it: validated, with its ancestors merged in and its nested classes opened up. */
export interface Shape {
  readonly rowClass: RowClass;
  readonly members: readonly Member[];
  readonly schema: StandardSchemaV1 | undefined;
}

export type Member = Column | Nest;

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

interface Property {
  readonly property: string;
  readonly optional: boolean;
  readonly fallback: Fallback | undefined;
}

/** How the cells of one column are read, with or without a row class. */
export interface CellRules {
  readonly codec: Codec;
  /** Its users' expressions, nearest first. Absent where brackets are data. */
  readonly layers?: readonly Layer[];
  /** What `@Row` says, on its own class and on those that it is nested in. */
  readonly options?: TableOptions;
  /** What the column itself says, which outranks all else. */
  readonly own?: TableOptions;
  /** The same for the same declaration, in any subclass and any mapper. It keys `[sequence]`. */
  readonly identity?: object;
}

export interface Column extends Property, CellRules {
  readonly shape?: undefined;
  /** The header and its text aliases, after any prefixes. */
  readonly names: readonly string[];
  /** The header as people would write it. */
  readonly title: string;
  readonly patterns: readonly RegExp[];
  /** The prefixes of the nested rows that it is in, joined by dots. */
  readonly prefix: string;
  readonly description: string | undefined;
  /** The properties that lead to the nested model that it is in. */
  readonly parents: readonly string[];
  readonly path: readonly string[];
  readonly read: ((actual: unknown) => unknown) | undefined;
  /** The class that it is a property of. */
  readonly rowClass: RowClass;
}

export interface Nest extends Property {
  readonly shape: Shape;
}

export function columnsOf(shape: Shape): Column[] {
  return shape.members.flatMap((member) => (member.shape ? columnsOf(member.shape) : [member]));
}

export function textOnNest(culprit?: Culprit): RowDefinitionError {
  return new RowDefinitionError(
    "A nested row has no cell to read a text default as.",
    "Give a value or a function.",
    culprit,
  );
}

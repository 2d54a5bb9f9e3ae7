import type { CellType } from "../../../decorators/column-type";
import type { Context } from "../../../decorators/context";
import { claim } from "../../../decorators/copies";
import type { Lookups } from "./lookups";
import type { Meaning } from "./meaning";

/** What a cell is read with, besides its own text. There is one for each column of each call. */
export interface Scope {
  readonly context: Context;
  readonly locale: string | undefined;
  /** The feature's language, which adds words but never changes how digits are read. */
  readonly language: string | undefined;
  readonly timeZone: string;
  /** Set where a programmer or the library wrote the text, so that a dot is a decimal point. */
  readonly isNeutral?: boolean;
  /** A project's own words, each with the cell that it stands for. */
  readonly synonyms?: ReadonlyMap<string, string>;
  /** The answers of parsers that wait. */
  readonly lookups?: Lookups;
  /** Set where a system wrote the text, which then has no markers. It reads each item of a list. */
  readonly readDatum?: (text: string, codec: Codec, scope: Scope) => unknown;
  /** What is declared of the column. Only that of a row class has options of its own. */
  readonly rules: { readonly own?: object };
  /** All the cells of the column. */
  readonly siblings: () => readonly string[];
  /** What text would be in brackets: an expression that gives a value, a condition, or none. */
  readonly findExpression: (text: string, codec: Codec, scope: Scope) => "value" | "condition" | undefined;
  /** Reads text with brackets in it, where the column has `@Expression`. */
  readonly expressions: ((text: string, codec: Codec, scope: Scope) => Meaning) | undefined;
}

/** The scope for text that a programmer or the library wrote, which no locale may change. */
export function neutral(scope: Scope): Scope {
  return { ...scope, locale: undefined, language: undefined, isNeutral: true, siblings: () => [] };
}

/** The cell that written text stands for. */
export function meant(text: string, { synonyms }: Scope): string {
  return synonyms?.get(text) ?? text;
}

/** The sort of a type, which decides the expressions that make sense for it. */
export type Kind =
  "text" | "uuid" | "number" | "instant" | "day" | "time" | "choice" | "list" | "data" | "custom";

/** The differences between texts that a type does not count. */
export interface Leniency {
  readonly ignoreCase?: boolean;
  readonly collapseSpace?: boolean;
}

/** The working side of a cell type. */
export interface Codec<T = unknown> {
  /** Completes "... is not": `a number`. */
  readonly name: string;
  readonly kind: Kind;
  /** Set on a type of number that has no fractions. */
  readonly isWhole?: boolean;
  /** Set where `[text "..."]` is not the value itself, but is read by the type. */
  readText?(text: string, scope: Scope): Meaning;
  /** The cells that it takes, where they are few. */
  readonly choices?: readonly string[];
  /** The formats that a date must have. */
  readonly formats?: readonly string[];
  readonly example?: string;
  /** The type of a list's items. */
  readonly item?: Codec;
  /** Set on a reference, to the type of the key that it names a row by. */
  readonly key?: Codec;
  /** Set where a cell is read as the type of the value that it meets. It joins what `read` makes of the cell by each type. */
  byType?(read: (type: Codec) => Meaning): Meaning;
  /** What stands between a list's items. */
  readonly separator?: string | RegExp;
  readonly leniency?: Leniency;
  /** For a type that counts time in numbers: the time that an actual value stands for. */
  readonly timeOf?: (actual: unknown) => Date | undefined;
  /** Throws a `Fault` for text that is not a `T`. */
  parse(text: string, scope: Scope): T;
  /**
   * What `parse` gives for the usual spelling, and else undefined. It takes no text with a bracket or U+FFFD, so such a
   * cell need not be searched for them. A type that borrows from another must replace this along with `parse`.
   */
  readonly quick?: (text: string, scope: Scope) => T | undefined;
  /** For a type whose text says more than its value. The default is `expect(parse(text))`. */
  read?(text: string, scope: Scope): Meaning;
  /** Whether a value is of a sort that this type compares with. Nothing else reaches `expect` or `format`. */
  holds(value: unknown): boolean;
  expect(value: unknown, scope: Scope): Meaning;
  /** Text that reads back as the value, in the style of the cell `like` where one is given. */
  format(value: unknown, scope: Scope, like?: string): string;
}

const makers: WeakMap<object, () => Codec> = new WeakMap();

/** Wraps a codec for users. It is made late, since a class in it may not have its cell type yet. */
export function publish<T>(name: string, make: () => Codec<T>): CellType<T> {
  const type = Object.freeze({ name }) as CellType<T>;
  claim(type);
  makers.set(type, make);
  return type;
}

export function makerOf(type: unknown): (() => Codec) | undefined {
  return makers.get(type as object);
}

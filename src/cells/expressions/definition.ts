import { Fault, Unsuited } from "../../base/report/fault";
import { printable } from "../../base/report/text";
import type { Codec, Kind, Scope } from "../reading/codec";
import type { Meaning } from "../reading/meaning";

export type Purpose = "building" | "checking";

/** What an expression can ask of the cell that it stands in. */
export interface Site {
  readonly codec: Codec;
  readonly scope: Scope;
  readonly purpose: Purpose;
  /** The column's next number. */
  nextInSequence(): number;
  /** Reads an operand that must be one value, by the column's type unless another is given. */
  operand(text: string, codec?: Codec): Meaning;
  /** Reads an operand that may also be a marker or a condition. */
  condition(text: string): Meaning;
  /** Reads one of several conditions. Among words, a condition needs its brackets there. */
  alternative(text: string, codec: Codec): Meaning;
  /** Whether a bare operand has the form of a marker or an expression. */
  isExpression(text: string): boolean;
  /** Notes that the cell recalls this name. */
  recalls(name: string): void;
  /** The expression that a bare operand seems to be a misspelling of. */
  misspelling(text: string): string | undefined;
  /** The fault for an expression that does not suit the column's type. */
  unsuitedExpression(): Fault;
}

/** One expression of the language. With both a value and a check, building uses the one and checking the other. */
export interface Definition<Args extends readonly unknown[] = readonly unknown[]> {
  /** Ways to write it, for suggestions. */
  readonly usages: readonly string[];
  /** The types of column that it makes sense in. By default, all. */
  readonly kinds?: readonly Kind[];
  /** Alone in a list's cell, it speaks of the whole list and not of a single item. */
  readonly spansList?: boolean;
  /** Its arguments, if the text between the brackets is this expression. */
  match(body: string): Args | undefined;
  value?(site: Site, args: Args): unknown;
  check?(site: Site, args: Args): Meaning;
  /** The length that its condition takes up, where that may stand inside text. */
  readonly width?: number;
}

/** A `match` that gives a pattern's capture groups, with `""` for one that took no part. */
export function groupsOf(pattern: RegExp): (body: string) => string[] | undefined {
  return (body) =>
    (pattern.exec(body)?.slice(1) as (string | undefined)[] | undefined)?.map((group) => group ?? "");
}

export function unsuitedExpression(body: string, codec: Codec): Fault {
  return new Unsuited(
    `[${printable(body)}] makes no sense for a column that holds ${codec.name}. Use another expression, or change the column's type.`,
  );
}

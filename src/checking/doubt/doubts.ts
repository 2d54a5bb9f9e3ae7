// Each reason why a check can neither pass nor plainly fail. They are data, which diff/ puts into words.
import type { Meaning } from "../../cells/reading/meaning";
import { TwoReadings } from "../../cells/reading/verdict";
import { MissingProperty, Unreadable } from "../../rows/classes/no-value";
import type { Member } from "../../rows/classes/shape";
import type { Binding } from "../../rows/planning/plan";
import { Comparison } from "../pairing/comparison";
import type { ExpectedColumn } from "../pairing/expectations";
import type { Match } from "../pairing/pairing";

interface InTable {
  /** The rows, or the children, that it is about. */
  readonly among: Comparison;
}

/** No actual row has the member's property. */
export interface NoProperty extends InTable {
  readonly kind: "no property";
  readonly field: number;
  readonly member: Member;
  /** What one of the rows has instead. It is undefined where the member's `read` gives that. */
  readonly missing: MissingProperty | undefined;
  /** Whether the value seems to be elsewhere, the rows seem to lack it, they seem to be no rows at all, or a header may be a wrong path. */
  readonly cause: "other name" | "left out" | "no rows" | "no path";
}

/** No actual value is of the column's type. */
export interface OtherType extends InTable {
  readonly kind: "other type";
  readonly column: ExpectedColumn;
  /** A cell that cannot be asked of `value`. */
  readonly meaning: Meaning;
  readonly value: unknown;
}

/** An actual row, or a child of one. Each place counts from 0, the outermost first. */
export type ActualPlace = readonly number[];

/** A cell neither matches an actual row nor rules it out. */
export interface OpenCell extends InTable, Match {
  readonly kind: "open cell";
  readonly column: number;
  readonly place: ActualPlace;
  readonly readings: TwoReadings | undefined;
}

/** An actual row has something other than a list for its children. */
export interface NoList extends InTable, Match {
  readonly kind: "no list";
  /** Counts among `expected.children`. */
  readonly list: number;
  readonly place: ActualPlace;
}

/** A cell has digits below the millisecond, and no actual value is of a type that can have any. */
export interface TooFine extends InTable {
  readonly kind: "too fine";
  readonly row: number;
  readonly column: ExpectedColumn;
}

/** What keeps actual text from being checked, whatever its rows say. */
export type TextDoubt =
  | { readonly kind: "no text" | "partial text"; readonly reason: string }
  | { readonly kind: "not one column"; readonly field: number; readonly found: readonly number[] }
  | { readonly kind: "column order"; readonly field: number; readonly order: readonly number[] }
  | { readonly kind: "loading"; readonly binding: Binding; readonly value: Unreadable };

/** The one actual object holds a list in which a row matches. */
export interface WrappedRows {
  readonly kind: "wrapped rows";
  readonly steps: readonly string[];
}

export type Doubt = WrappedRows | NoProperty | OtherType | OpenCell | NoList | TooFine | TextDoubt;

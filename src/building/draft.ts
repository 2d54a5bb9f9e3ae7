import type { Family } from "../classes/shape";
import type { Entry } from "../planning/plan";
import type { Bag } from "../support/values";
import type { Reference } from "../types/reference";
import type { Slot } from "./slots";

/** A row whose cells have been read, and which waits for the models of its children and of the rows that it names. */
export interface Draft {
  readonly entry: Entry;
  readonly parent: Draft | undefined;
  /** The children that it is one of. */
  readonly family: Family | undefined;
  // These are replaced and not pushed to, since an array that has grown keeps room for many more.
  children: readonly Draft[];
  mentions: readonly Mention[];
  /** What is left to do once those models exist, in order. */
  steps: readonly (() => void)[];
  state: "read" | "waiting" | "finished";
  /** Undefined where something is wrong with it, or with a row that it needs. */
  row: Bag | undefined;
  needsModel: boolean;
  model: unknown;
}

/** A reference in one of a draft's cells or defaults. */
export interface Mention {
  readonly reference: Reference;
  readonly slot: Slot;
  target?: Draft;
}

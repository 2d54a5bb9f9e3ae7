import type { ChildList } from "../../rows/classes/shape";
import type { Entry } from "../../rows/planning/plan";
import type { Bag } from "../../base/support/values";
import type { Reference } from "../../cells/types/reference";
import type { Slot } from "./slots";

const NONE: readonly never[] = [];

// These are classes, since V8 would learn to put such literals straight into the old heap, where they cost twice as much.

/** A row whose cells have been read, and which waits for the models of its children and of the rows that it names. */
export class Draft {
  // These are replaced and not pushed to, since an array that has grown keeps room for many more.
  children: readonly Draft[] = NONE;
  pendingReferences: readonly PendingReference[] = NONE;
  /** What is left to do once those models exist, in order. */
  steps: readonly (PendingReference | (() => void))[] = NONE;
  state: "read" | "waiting" | "finished" = "read";
  /** How many of its children and references are known to be finished. */
  next: number = 0;
  /** Undefined where something is wrong with it, or with a row that it needs. */
  row: Bag | undefined = undefined;
  model: unknown = undefined;

  constructor(
    readonly entry: Entry,
    readonly parent: Draft | undefined,
    /** The children that it is one of. */
    readonly childList: ChildList | undefined,
    public needsModel: boolean,
  ) {}
}

/** A reference in one of a draft's cells or defaults. As a step, it is the slot's whole value. */
export class PendingReference {
  target: Draft | undefined = undefined;

  constructor(
    readonly reference: Reference,
    readonly row: Bag,
    readonly slot: Slot,
  ) {}
}

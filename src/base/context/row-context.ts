import type { Context } from "../../../decorators/context";
import { claim, isOfAnotherCopy, KEEP_ONE_COPY } from "../../../decorators/copies";
import { checkArgument, FILLED_TEXT } from "../arguments/rules";
import { RowDefinitionError } from "../report/errors";
import { Fault } from "../report/fault";
import { Clock } from "./clock";
import { Memory } from "./memory";

/** What a context holds. It is kept outside, so that `RowContext` and `Context` are one type to the compiler. */
export interface ContextState {
  readonly clock: Clock;
  readonly memory: Memory;
  /** The last number that `[sequence]` gave, for each column. */
  readonly sequences: Map<object, number>;
  /** Set where tables are read without a scenario, only for their problems. */
  dryRun?: DryRun;
}

/** Keeps what only a scenario could tell from being taken for a problem. */
export interface DryRun {
  /** Says that the problem to come, if any, may be none in a scenario. */
  noteNeed(): void;
  /** Whether that has been said since the last problem. */
  takeNeed(): boolean;
}

const states: WeakMap<object, ContextState> = new WeakMap();

/** What the tables of one scenario share: a clock, remembered values and sequences. */
export class RowContext implements Context {
  constructor();
  constructor(existing?: unknown) {
    // An injector can only call `new`. Given a context to stand for, the constructor hands back that one.
    if (isContext(existing)) return existing;
    claim(this);
    states.set(this, { clock: new Clock(), memory: new Memory(), sequences: new Map() });
  }

  /** The time. It stands still for the length of one call to a mapper. */
  now(): Date {
    return new Date(stateOf(this).clock.now());
  }

  /** Fixes the time, or hands over to another clock. */
  setNow(time: Date | (() => Date)): void {
    stateOf(this).clock.set(time);
  }

  /** Keeps a value for `[recall name]`. Names ignore case and spacing. */
  remember(name: string, value: unknown): void {
    checkArgument(name, FILLED_TEXT, "The name given to remember()");
    stateOf(this).memory.remember(name, value);
  }

  /** A remembered value, or a part of one such as `order.id`. An unknown name is an error. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows the type
  recall<T = unknown>(name: string): T {
    checkArgument(name, FILLED_TEXT, "The name given to recall()");
    try {
      return stateOf(this).memory.recall(name) as T;
    } catch (error) {
      if (error instanceof Fault) throw new RowDefinitionError(error.message, "Remember it first.");
      throw error;
    }
  }
}

/** Another copy's context counts, so that `stateOf` gets to say what is wrong with it. */
export function isContext(value: unknown): value is RowContext {
  return states.has(value as object) || (typeof value === "object" && isOfAnotherCopy(value));
}

export function stateOf(context: Context): ContextState {
  const state = states.get(context);
  if (state) return state;
  if (isOfAnotherCopy(context)) {
    throw new RowDefinitionError("The context comes from another copy of cucumber-rows.", KEEP_ONE_COPY);
  }
  throw new RowDefinitionError("The context is not a RowContext.", "Make one with new RowContext().");
}

/** Stops a cell that is being read without a scenario. */
export function requireScenario(context: Context): void {
  const { dryRun } = stateOf(context);
  if (!dryRun) return;
  dryRun.noteNeed();
  throw new Fault("It needs a scenario.");
}

// What a table is read with where there is no scenario. Whatever would need one is noted, and stops its cell.
import { types } from "node:util";
import type { TableOptions } from "../../../decorators/row";
import type { Scope } from "../../cells/reading/codec";
import { Lookups } from "../../cells/reading/lookups";
import { type DryRun, requireScenario, RowContext, stateOf } from "../../base/context/row-context";
import type { Purpose } from "../../cells/expressions/definition";
import { definitionOf } from "../../rows/classes/row-definition";
import type { Column } from "../../rows/classes/shape";
import { Call } from "../../rows/planning/call";
import { messageOf } from "../../base/report/text";
import type { Declaration } from "../../runners/common/declarations";
import { missedScenarios } from "../../runners/common/missed-scenarios";
import { abandonIfPromise } from "../../base/support/values";
import { setOrigin } from "../../tables/origin";

export class DryContext extends RowContext implements DryRun {
  /** How often a scenario was needed. */
  needs: number = 0;
  hasReadClock: boolean = false;
  /** The library's own expressions make sense at any time, but there is no telling what a user's parser does with it. */
  isParsing: boolean = false;
  private needsTaken: number = 0;

  constructor(time?: Date) {
    super();
    const state = stateOf(this);
    state.dryRun = this;
    if (time) state.clock.set(time);
  }

  /** A call that reads a table as the declared step would. */
  callFor({ job, options }: Pick<Declaration, "job" | "options">): Call {
    const purpose: Purpose = job === "checks" ? "checking" : "building";
    return Object.assign(new Call(this, options, purpose), { lookups: new DryLookups(this) });
  }

  noteNeed(): void {
    this.needs++;
  }

  takeNeed(): boolean {
    const isNew = this.needsTaken < this.needs;
    this.needsTaken = this.needs;
    return isNew;
  }

  override now(): Date {
    if (this.isParsing) requireScenario(this);
    this.hasReadClock = true;
    return super.now();
  }

  override setNow(): void {
    requireScenario(this);
  }

  override remember(): void {
    requireScenario(this);
  }

  override recall(name: string): never {
    requireScenario(this);
    return super.recall(name);
  }
}

/** The options that are in force for a declared step's table. */
export function settingsOf(declaration: Declaration): TableOptions {
  return new DryContext().callFor(declaration).settings(definitionOf(declaration.rowClass).options);
}

/** What a declared step reads a column's cells with, outside any row. */
export function scopeOf(
  declaration: Declaration,
  column: Column,
  context: DryContext = new DryContext(),
): Scope {
  return context.callFor(declaration).scopeFor(column, () => []);
}

/** From now on, tables are read as in a feature of this language. */
export function setFeatureLanguage(language: string | undefined): void {
  setOrigin({ language: () => language, locate: () => undefined, flaws: () => [], watch: () => undefined });
}

/** Parsers that have answered with a promise. They are not called again. */
const asyncParsers: WeakSet<object> = new WeakSet();

/** Every parser of a user's is asked through this. */
class DryLookups extends Lookups {
  constructor(private readonly context: DryContext) {
    super();
  }

  override ask(parser: object, _text: string, parse: () => unknown): unknown {
    const { context } = this;
    const { lint, from, parse: own } = parser as { lint?: unknown; from?: unknown; parse?: unknown };
    if (lint === false || asyncParsers.has(parser) || types.isAsyncFunction(from ?? own))
      requireScenario(context);
    const [needs, missed] = [context.needs, missedScenarios.count];
    const hasNeededScenario = (): boolean => context.needs > needs || missedScenarios.count > missed;
    let answer: unknown;
    context.isParsing = true;
    try {
      answer = parse();
    } catch (error) {
      if (hasNeededScenario() || NO_WORLD.test(messageOf(error))) requireScenario(context);
      throw error;
    } finally {
      context.isParsing = false;
    }
    if (abandonIfPromise(answer)) asyncParsers.add(parser);
    if (asyncParsers.has(parser) || hasNeededScenario()) requireScenario(context);
    return answer;
  }
}

/** What Cucumber's `world` and `context` throw. */
const NO_WORLD = /Attempted to access `\w+` from incorrect scope/;

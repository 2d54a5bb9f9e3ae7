// What each step says of its table. A run holds the step to it, and the command goes by it without a run.
import { claim, isOfAnotherCopy, shared } from "../../../decorators/copies";
import type { TableOptions } from "../../../decorators/row";
import type { RowClass } from "../../../decorators/row-class";
import { checkArgument, checkOptions } from "../../base/arguments/rules";
import { COMPARE_RULES, type CompareOptions } from "../../checking/asserting/check-options";
import { layered, TABLE_RULES } from "../../rows/classes/table-options";
import { type Entry, fromCaller, markCaller } from "../../base/report/stack";
import { setUpOf, RowMapper } from "../../row-mapper";
import type { Job, Reading } from "../../tables/origin";

/** What reads a step's table: a row class, a mapper, or a token from `mapperFor`. */
export type TableReader = RowClass | Pick<RowMapper<object>, "resolve" | "assertMatches">;

/** The options of `checks`. With a `mode`, lint also finds what only that kind of check refuses. */
export interface ChecksOptions extends TableOptions, Pick<CompareOptions, "mode"> {}

export interface Declaration extends Reading {
  /** Set where the library itself reads the table for the step. */
  readonly method?: "toModel" | "toModels";
  /** Starts an error's stack where the declaration stands. */
  readonly atSource: (error: unknown) => unknown;
}

/** A step definition, as far as it tells which code runs. */
export interface StepCode {
  readonly pattern: string | RegExp;
  /** The function that was registered. */
  readonly unwrappedCode: object;
}

export const NEEDS_TABLE: string = "This step needs a data table. Write one under it.";

type ReaderSetUp = ReturnType<typeof setUpOf>;

const tokens: WeakMap<object, ReaderSetUp> = new WeakMap();
const functions: WeakMap<object, readonly Declaration[]> = new WeakMap();
let isAnyEnforced: boolean = false;
let methods: ((step: StepCode) => readonly Declaration[]) | undefined;

/** Each copy of the package that declares a table claims this. */
const DECLARING: object = shared("declaring", () => ({}));

export function registerToken(token: object, rowClass: RowClass, options: TableOptions = {}): void {
  tokens.set(token, { rowClass, options, fallbacks: new Map() });
}

/** The class itself is read later, since a later support file may yet define its cell types. */
export function declaration(
  entry: Entry,
  job: Job,
  reader: unknown,
  options: ChecksOptions = {},
  method?: Declaration["method"],
): Declaration {
  fromCaller(entry, () => {
    checkArgument(
      reader,
      {
        wanted: "a row class, a mapper or a token from mapperFor (an import cycle can leave one undefined)",
        allows: (value) => typeof value === "function" || value instanceof RowMapper,
        takesRowClass: true,
      },
      `The first argument of ${job}()`,
    );
    checkOptions(
      options,
      job === "checks" ? { ...TABLE_RULES, mode: COMPARE_RULES.mode } : TABLE_RULES,
      `${job}()`,
    );
  });
  claim(DECLARING);
  isAnyEnforced ||= !method;
  const setUp =
    reader instanceof RowMapper
      ? setUpOf(reader as RowMapper<object>)
      : (tokens.get(reader as object) ?? { rowClass: reader as RowClass, options: {}, fallbacks: new Map() });
  return {
    ...setUp,
    job,
    method,
    mode: options.mode,
    options: layered(options, setUp.options),
    atSource: markCaller(entry),
  };
}

/** The same function under an identity of its own, since one function may serve several steps. Without traps, it adds no stack frame. */
export function declaredFunction<Step extends object>(
  step: Step,
  declared: Declaration,
  traps: ProxyHandler<Step> = {},
): Step {
  const proxy = new Proxy(step, traps);
  functions.set(proxy, [declared, ...(functions.get(step) ?? [])]);
  return proxy;
}

/** For steps that are registered through a function of a framework's own. */
export function findMethodsBy(finder: typeof methods): void {
  methods = finder;
}

export function declarationsOf(step: StepCode): readonly Declaration[] {
  return functions.get(step.unwrappedCode) ?? methods?.(step) ?? [];
}

/** Those that the step itself must keep to. A run that has none does not depend on finding any. */
export function declarationsToEnforce(step: StepCode): readonly Declaration[] {
  return isAnyEnforced ? declarationsOf(step).filter(({ method }) => !method) : [];
}

export function hasAnotherCopyDeclared(): boolean {
  return isOfAnotherCopy(DECLARING);
}

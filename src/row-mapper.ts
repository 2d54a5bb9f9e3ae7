import type { TableOptions } from "../decorators/row";
import type { ModelOf, RowClass } from "../decorators/row-class";
import { checkOptions, checkRowClass, FUNCTION, type Rules } from "./base/arguments/rules";
import { applyPatch, caseOf, checkTarget } from "./building/patches/apply";
import { addFallbacks, type Defaults } from "./building/models/defaults";
import { buildAll, buildFromDefaults, buildMap } from "./building/models/models";
import { buildPatches, type Patch } from "./building/patches/patches";
import { runCheck } from "./checking/asserting/check";
import {
  CHECK_RULES,
  type CheckOptions,
  COMPARE_RULES,
  type CompareOptions,
  requestOf,
  EVENTUALLY_RULES,
  type EventuallyOptions,
} from "./checking/asserting/check-options";
import { eventually } from "./checking/asserting/eventually";
import { matchersFor, type RowMatcher } from "./checking/asserting/matcher";
import { lookUpAll, refuseRejections, resolvable } from "./checking/asserting/resolve";
import { filterRows, findRow } from "./checking/asserting/find-and-filter";
import { definitionOf } from "./rows/classes/row-definition";
import { checkUnseen } from "./rows/classes/secret-columns";
import type { Fallbacks } from "./rows/classes/shape";
import { layered, MAPPER_RULES, type MapperOptions, TABLE_RULES } from "./rows/classes/table-options";
import { type ActualRows, actualRows, refuseSwapped } from "./checking/pairing/actual-rows";
import { RowContext } from "./base/context/row-context";
import type { Purpose } from "./cells/expressions/definition";
import { Call } from "./rows/planning/call";
import { type Plan, requireOneRecord } from "./rows/planning/plan";
import { planFor } from "./rows/planning/planner";
import { refuseLayoutTie } from "./rows/planning/layout-ties";
import type { CheckMode, TableDiff } from "./base/report/diff";
import { problemsIn } from "./base/report/errors";
import { fromCaller, markCaller } from "./base/report/stack";
import type { Use } from "./tables/direction";
import type { TableInput } from "./tables/input";
import { type Job, type Reading, readingListener } from "./tables/origin";
import { tableText } from "./checking/writing/to-table";

/** Among a mapper's options, puts off reading the class: a later support file may yet define its cell types. */
export const DEFERRED: unique symbol = Symbol("deferred");

type Method = Exclude<keyof RowMapper<object>, "with">;

const NO_FALLBACKS: Fallbacks = new Map();
const RECORDS: Use = { needsRecords: true };

/** What a mapper was made with, for a step that declares its table by one. */
export let setUpOf: <Row extends object>(
  mapper: RowMapper<Row>,
) => Pick<Reading, "rowClass" | "options" | "fallbacks">;

/** Builds models from tables, and checks actual rows against tables, as one row class describes. */
export class RowMapper<Row extends object> {
  readonly #rowClass: RowClass<Row>;
  readonly #options: TableOptions;
  readonly #context: Required<MapperOptions>["context"];
  #fallbacks: Fallbacks = NO_FALLBACKS;

  static {
    setUpOf = (mapper): ReturnType<typeof setUpOf> => ({
      rowClass: mapper.#rowClass,
      options: mapper.#options,
      fallbacks: mapper.#fallbacks,
    });
  }

  constructor(rowClass: RowClass<Row>, options: MapperOptions = {}) {
    fromCaller(RowMapper, () => {
      checkOptions(options, MAPPER_RULES, "the mapper");
      if (DEFERRED in options) checkRowClass(rowClass);
      else definitionOf(rowClass);
    });
    this.#rowClass = rowClass;
    this.#options = layered(options, {});
    this.#context = options.context ?? new RowContext();
  }

  /** The table's rows, before `toModel()`. */
  toRows(table: TableInput, options?: TableOptions): Row[] {
    return this.#building(
      "toRows",
      options,
      (call) => buildAll(this.#planToBuild(call, table), this.#fallbacks, "rows") as Row[],
    );
  }

  /** A model for each row. A column that the table lacks gets its default. */
  toModels(table: TableInput, options?: TableOptions): ModelOf<Row>[] {
    return this.#building("toModels", options, (call) => this.#models(this.#planToBuild(call, table)));
  }

  /** The model of a table with exactly one row. */
  toModel(table: TableInput, options?: TableOptions): ModelOf<Row> {
    return this.#building("toModel", options, (call) => {
      const plan = this.#planToBuild(call, table, RECORDS);
      requireOneRecord(plan, "For any number of them, use toModels.");
      return this.#models(plan)[0];
    });
  }

  /** Models by the value in the first column. If that column's header is empty, its text is only the key. */
  toMap<Key = unknown>(table: TableInput, options?: TableOptions): Map<Key, ModelOf<Row>> {
    return this.#building("toMap", options, (call) => {
      const plan = this.#planToBuild(call, table, { isKeyed: true });
      return buildMap(plan, this.#fallbacks) as Map<Key, ModelOf<Row>>;
    });
  }

  /** Only what the table's one row says, at each column's path: no defaults, no required columns, no `toModel()`. */
  toPatch(table: TableInput, options?: TableOptions): Patch<ModelOf<Row>> {
    return this.#building("toPatch", options, (call) => {
      const plan = this.#planToPatch(call, table, { ...RECORDS, given: this.#fallbacks });
      requireOneRecord(plan, "For any number of them, use toPatches.");
      return buildPatches(plan)[0] as Patch<ModelOf<Row>>;
    });
  }

  /** A patch for each row. */
  toPatches(table: TableInput, options?: TableOptions): Patch<ModelOf<Row>>[] {
    return this.#building(
      "toPatches",
      options,
      (call) =>
        buildPatches(this.#planToPatch(call, table, { given: this.#fallbacks })) as Patch<ModelOf<Row>>[],
    );
  }

  /** Writes the table's one row into an object, keeps the rest, and returns it. If any cell is bad, nothing is written. */
  apply<Target extends object>(target: Target, table: TableInput, options?: TableOptions): Target {
    return this.#building("apply", options, (call) => {
      checkTarget(target, definitionOf(this.#rowClass));
      const given = caseOf(target, definitionOf(this.#rowClass), call);
      applyPatch(this.#planToPatch(call, table, { ...RECORDS, given }), target);
      return target;
    });
  }

  /** Runs the asynchronous parsers and schemas that the table needs, and gives a table that every other method takes. */
  async resolve(table: TableInput, options?: TableOptions): Promise<TableInput> {
    const atCaller = markCaller(RowMapper.prototype.resolve);
    try {
      checkOptions(options, TABLE_RULES, "resolve()");
      const resolved = resolvable(table, options);
      const use = { needsRecords: true, isKeyed: true, given: this.#fallbacks, isUndecided: true };
      const plan = this.#building("resolve", options, (call) => this.#plan(call, resolved, use));
      await lookUpAll(plan, resolved.lookups, this.#fallbacks);
      // Rejections are known by their causes, so secrets are taken out only afterwards.
      const unmasked = (purpose: Purpose): Plan => {
        const other = this.#plan(plan.call.for(purpose), resolved, use);
        other.sheet.problems.mask = undefined;
        return other;
      };
      const problems = problemsIn(() => {
        refuseRejections(unmasked, resolved.lookups, this.#fallbacks);
      });
      if (problems.length > 0) throw plan.sheet.problems.fork().errorOf(problems);
      return resolved;
    } catch (error) {
      throw atCaller(error);
    }
  }

  /** A model from the defaults and the given values, without a table. */
  build(overrides?: Partial<Row>): ModelOf<Row> {
    return this.#building("build", undefined, (call) => {
      const definition = definitionOf(this.#rowClass);
      const fallbacks = addFallbacks(this.#fallbacks, definition.shape, overrides, true);
      return buildFromDefaults(call, definition, fallbacks) as ModelOf<Row>;
    });
  }

  /** A mapper with the same options and context, and further defaults. */
  with(defaults: Defaults<Row>): RowMapper<Row> {
    return fromCaller(RowMapper.prototype.with, () => {
      const derived = new RowMapper(this.#rowClass, { ...this.#options, context: this.#context });
      derived.#fallbacks = addFallbacks(this.#fallbacks, definitionOf(this.#rowClass).shape, defaults, false);
      return derived;
    });
  }

  /** A matcher for each row. It checks only the columns that the table has. */
  toMatchers(table: TableInput, options?: TableOptions): RowMatcher[] {
    return this.#checking("toMatchers", options, TABLE_RULES, (call) =>
      matchersFor(this.#planTo("checks", call, table)),
    );
  }

  /** The matcher of a table with exactly one row. */
  toMatcher(table: TableInput, options?: TableOptions): RowMatcher {
    return this.#checking("toMatcher", options, TABLE_RULES, (call) => {
      const plan = this.#planTo("checks", call, table, RECORDS);
      requireOneRecord(plan, "For any number of them, use toMatchers.");
      return matchersFor(plan)[0];
    });
  }

  /** Throws unless the actual rows are the table's rows, no more and no fewer. */
  assertMatches(actual: ActualRows<unknown>, table: TableInput, options?: CheckOptions): void {
    this.#assert("assertMatches", "matches", actual, table, options);
  }

  /** Throws unless each of the table's rows has an actual row of its own. */
  assertContains(actual: ActualRows<unknown>, table: TableInput, options?: CheckOptions): void {
    this.#assert("assertContains", "contains", actual, table, options);
  }

  /** Throws if any actual row matches a row of the table. */
  assertExcludes(actual: ActualRows<unknown>, table: TableInput, options?: TableOptions): void {
    this.#assert("assertExcludes", "excludes", actual, table, options);
  }

  /** Throws unless there is at least one actual row, and each matches one of the table's rows. */
  assertEvery(actual: ActualRows<unknown>, table: TableInput, options?: TableOptions): void {
    this.#assert("assertEvery", "every", actual, table, options);
  }

  /** Asks for the actual rows again and again, until they pass the check or the time is up. */
  async assertEventually(
    supplier: () => unknown,
    table: TableInput,
    options?: EventuallyOptions,
  ): Promise<void> {
    const atCaller = markCaller(RowMapper.prototype.assertEventually);
    try {
      await this.#checking("assertEventually", options, EVENTUALLY_RULES, (call) => {
        checkUnseen(
          supplier,
          { ...FUNCTION, wanted: "a function that gives the rows" },
          "The first argument of assertEventually()",
          definitionOf(this.#rowClass),
        );
        const { timeout = 1000, interval = 50 } = options ?? {};
        const request = requestOf(options);
        const resolved = resolvable(table);
        const plan = (rows?: readonly unknown[]): Plan =>
          this.#planTo(
            "checks",
            call,
            resolved,
            { needsRecords: request.mode !== "matches", actual: rows && ((): readonly unknown[] => rows) },
            request.mode,
          );
        return eventually(plan, supplier, { ...request, timeout, interval });
      });
    } catch (error) {
      throw atCaller(error);
    }
  }

  /** The outcome of a check as data, where an assertion would throw. A wrong table still throws. */
  compare<Actual>(
    actual: ActualRows<Actual>,
    table: TableInput,
    options?: CompareOptions,
  ): TableDiff<Actual> {
    return this.#checking("compare", options, COMPARE_RULES, (call) => {
      const request = requestOf(options);
      return runCheck(...this.#sides(call, actual, table, request.mode), request).diff() as TableDiff<Actual>;
    });
  }

  /** The one actual row that matches the table's one row. None, or more than one, is an error. */
  find<Actual>(actual: ActualRows<Actual>, table: TableInput, options?: TableOptions): Actual {
    return this.#checking(
      "find",
      options,
      TABLE_RULES,
      (call) => findRow(...this.#sides(call, actual, table, "contains")) as Actual,
    );
  }

  /** The actual rows that match any row of the table. */
  filter<Actual>(actual: ActualRows<Actual>, table: TableInput, options?: TableOptions): Actual[] {
    return this.#checking(
      "filter",
      options,
      TABLE_RULES,
      (call) => filterRows(...this.#sides(call, actual, table, "contains")) as Actual[],
    );
  }

  /** Aligned Gherkin text that matches the models. By default it has every column. */
  toTable(models: ActualRows<unknown>, headers?: readonly string[], options?: TableOptions): string {
    return this.#checking("toTable", options, TABLE_RULES, (call) =>
      tableText(call, definitionOf(this.#rowClass), this.#rows(call, models), headers),
    );
  }

  #assert(method: Method, mode: CheckMode, actual: unknown, table: TableInput, options?: CheckOptions): void {
    this.#checking(
      method,
      options,
      mode === "excludes" || mode === "every" ? TABLE_RULES : CHECK_RULES,
      (call) => {
        const outcome = runCheck(...this.#sides(call, actual, table, mode), requestOf({ ...options, mode }));
        if (!outcome.ok) throw outcome.error();
      },
    );
  }

  #building<T>(method: Method, options: TableOptions | undefined, work: (call: Call) => T): T {
    return this.#calling(method, options, TABLE_RULES, "building", work);
  }

  #checking<T>(method: Method, options: TableOptions | undefined, rules: Rules, work: (call: Call) => T): T {
    return this.#calling(method, options, rules, "checking", work);
  }

  #calling<T>(
    method: Method,
    options: TableOptions | undefined,
    rules: Rules,
    purpose: Purpose,
    work: (call: Call) => T,
  ): T {
    return fromCaller(RowMapper.prototype[method], () => {
      if (options !== undefined) checkOptions(options, rules, `${method}()`);
      const call = new Call(this.#context, this.#options, purpose, options);
      return call.run(() => work(call));
    });
  }

  #plan(call: Call, table: unknown, use?: Use): Plan {
    return planFor(call, definitionOf(this.#rowClass), table, use);
  }

  /** A plan for work that a step may have declared. */
  #planTo(job: Job, call: Call, table: unknown, use?: Use, mode?: CheckMode): Plan {
    try {
      return this.#plan(call, table, use);
    } finally {
      readingListener()?.(table, {
        ...setUpOf(this),
        job,
        mode,
        options: call.settings(definitionOf(this.#rowClass).options),
      });
    }
  }

  #planToBuild(call: Call, table: TableInput, use?: Use): Plan {
    const plan = this.#planTo(
      "builds",
      call,
      table,
      this.#fallbacks.size > 0 ? { ...use, given: this.#fallbacks } : use,
    );
    return plan.tie ? refuseLayoutTie(plan, use, (other) => buildAll(other, this.#fallbacks, "rows")) : plan;
  }

  #planToPatch(call: Call, table: TableInput, use: Use): Plan {
    return refuseLayoutTie(this.#planTo("patches", call, table, use), use, buildPatches);
  }

  /** The table and the actual rows of a check. */
  #sides(call: Call, actual: unknown, table: TableInput, mode: CheckMode): [Plan, readonly unknown[]] {
    refuseSwapped(actual, table, definitionOf(this.#rowClass).subject);
    const needsRecords = mode !== "matches" || !Array.isArray(actual) || actual.length > 0;
    let rows: readonly unknown[] | undefined;
    const take = (): readonly unknown[] => (rows ??= this.#rows(call, actual));
    return [this.#planTo("checks", call, table, { needsRecords, actual: take }, mode), take()];
  }

  #models(plan: Plan): ModelOf<Row>[] {
    return buildAll(plan, this.#fallbacks, "models") as ModelOf<Row>[];
  }

  #rows(call: Call, actual: unknown): readonly unknown[] {
    return actualRows(actual, { call, definition: definitionOf(this.#rowClass) });
  }
}

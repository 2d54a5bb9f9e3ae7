import type { DataTable } from "@cucumber/cucumber";
import type { ModelOf, RowClass } from "../../../decorators/row-class";
import { checkArgument, FUNCTION } from "../../base/arguments/rules";
import { resolvable } from "../../checking/asserting/resolve";
import type { MapperOptions } from "../../rows/classes/table-options";
import { TableError } from "../../base/report/errors";
import { Fault } from "../../base/report/fault";
import { type Entry, fromCaller, markCaller } from "../../base/report/stack";
import type { RowMapper } from "../../row-mapper";
import { isObject, isThenable } from "../../base/support/values";
import type { TableInput } from "../../tables/input";
import { sourceProblemsOf } from "../../tables/origin";
import { type Declaration, declaration, NEEDS_TABLE } from "../common/declarations";
import { noDocString, readDocString } from "../cucumber/doc-strings";
import { isFromCucumber, runningStep } from "../cucumber/running";
import { scenarioMapper } from "../cucumber/scenario";
import { stepError } from "../cucumber/step-error";
import { declareMethod } from "./declaring";
import { refuseStandardDecorators } from "./set-up-errors";

type Method = (...args: never[]) => unknown;

/** A method decorator that compiles only where one of the step's parameters can take a `Value`. */
export type StepDecorator<Value> = <Step extends Method>(
  target: object,
  key: string | symbol,
  descriptor: TypedPropertyDescriptor<Step> &
    ([Value] extends [Parameters<Step>[number]] ? unknown : { "has no parameter for": Value }),
) => void;

/** Hands the step the models of its table, in the table's place. */
export function withModels<Row extends object>(
  rowClass: RowClass<Row>,
  options?: MapperOptions,
): StepDecorator<ModelOf<Row>[]> {
  return building(withModels, "toModels", rowClass, options);
}

/** Hands the step the model of its table, which must have exactly one row. */
export function withModel<Row extends object>(
  rowClass: RowClass<Row>,
  options?: MapperOptions,
): StepDecorator<ModelOf<Row>> {
  return building(withModel, "toModel", rowClass, options);
}

/** Hands the step whatever `convert` makes of its table. A promise is awaited first. */
export function withTable<Value>(convert: (table: DataTable) => Value): StepDecorator<Awaited<Value>> {
  fromCaller(withTable, () => {
    checkArgument(convert, FUNCTION, "The argument of @withTable");
  });
  return converting(withTable, tableIndex, (table) => {
    const problems = sourceProblemsOf((table as DataTable).raw());
    if (problems.length > 0) throw new TableError(problems);
    return convert(table as DataTable);
  });
}

/** Hands the step its doc string, read by its media type. */
export function withDocString(): StepDecorator<never> {
  return converting(withDocString, docStringIndex, (text) => readDocString(text as string));
}

function building(
  entry: Entry,
  method: Required<Declaration>["method"],
  rowClass: RowClass,
  options: MapperOptions | undefined,
): StepDecorator<never> {
  const mapper = fromCaller(entry, () => scenarioMapper(rowClass, options));
  const declared = declaration(entry, "builds", mapper, {}, method);
  const convert = converting(entry, tableIndex, (table) =>
    waitingIfNeeded(mapper, table, (ready) => mapper[method](ready)),
  );
  return (target, key, descriptor): void => {
    convert(target, key, descriptor);
    declareMethod(target, key, declared);
  };
}

/** What `use` makes of a table. That is a promise only if a parser turns out to wait, so other steps stay synchronous. */
function waitingIfNeeded(
  mapper: Pick<RowMapper<object>, "resolve">,
  table: unknown,
  use: (table: TableInput) => unknown,
): unknown {
  const resolved = resolvable(table);
  try {
    const result = use(resolved);
    if (!resolved.lookups.pending) return result;
  } catch (error) {
    if (!resolved.lookups.pending) throw error;
  }
  // Where a lookup was rejected, using the table reports that along with all else.
  const useAgain = (): unknown => use(resolved);
  return mapper.resolve(resolved).then(useAgain, useAgain);
}

function tableIndex(args: readonly unknown[]): number {
  if (!runningStep()?.pickleStep.argument?.dataTable) {
    const dropped = sourceProblemsOf([]);
    if (dropped.length > 0) throw new TableError(dropped);
    throw stepError(new Fault(NEEDS_TABLE, { code: "no-table" }), "a step");
  }
  return args.findLastIndex((arg) => isObject(arg) && typeof arg.raw === "function");
}

function docStringIndex(args: readonly unknown[]): number {
  const docString = runningStep()?.pickleStep.argument?.docString;
  if (!docString) throw stepError(noDocString(), "a step");
  return args.lastIndexOf(docString.content);
}

function converting(
  entry: Entry,
  indexIn: (args: readonly unknown[]) => number,
  convert: (argument: unknown) => unknown,
): StepDecorator<never> {
  // The step's own code has not run when its table fails, so the stack points at its decorator.
  const atDecorator = markCaller(entry);
  return (_target, key, descriptor): void => {
    refuseStandardDecorators(key, atDecorator);
    const step = descriptor.value as unknown as (...args: unknown[]) => unknown;
    function wrapper(this: unknown, ...args: unknown[]): unknown {
      // Cucumber passes a callback last, which a definition function wrapper may drop.
      const callback = args.at(-1);
      const hasCallback = typeof callback === "function";
      // Other code that calls the step has the values in hand.
      if (!hasCallback && !args.some(isFromCucumber)) return step.apply(this, args);
      let index: number, value: unknown;
      try {
        index = indexIn(args);
        value = index < 0 ? undefined : convert(args[index]);
      } catch (error) {
        throw atDecorator(error);
      }
      if (index < 0) return step.apply(this, args);
      const run = (converted: unknown): unknown => step.apply(this, args.with(index, converted));
      if (!isThenable(value)) return run(value);
      const awaited = Promise.resolve(value).then(run, (error: unknown) => {
        throw atDecorator(error);
      });
      // A step that takes the callback must not return a promise as well.
      if (!hasCallback || step.length < args.length) return awaited;
      awaited.catch(callback as (error: unknown) => void);
      return undefined;
    }
    // Cucumber tells a callback step by its length.
    Object.defineProperties(wrapper, { length: { value: step.length }, name: { value: step.name } });
    Object.assign(descriptor, { value: wrapper });
  };
}

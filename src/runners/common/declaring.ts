import type { TableOptions } from "../../../decorators/row";
import { checkArgument, FUNCTION } from "../../base/arguments/rules";
import { type Entry, fromCaller } from "../../base/report/stack";
import type { Job } from "../../tables/origin";
import {
  type ChecksOptions,
  type Declaration,
  declaration,
  declarationsOf,
  declaredFunction,
  type TableReader,
} from "./declarations";

type AroundStep = (declarations: readonly Declaration[], args: unknown[], call: () => unknown) => unknown;

let around: AroundStep | undefined;

/** For a runner that does not say which definition a step runs. Call it before any step is declared. */
export function aroundDeclaredSteps(wrapper: AroundStep): void {
  around = wrapper;
}

/** Declares that a step builds models from its table, so that `cucumber-rows lint` can check it. */
export function builds<Step extends CallableFunction>(reader: TableReader, step: Step): Step;
/** The same, with the options that the step reads its table with. */
export function builds<Step extends CallableFunction>(
  reader: TableReader,
  options: TableOptions,
  step: Step,
): Step;
export function builds(...args: unknown[]): object {
  return declaring(builds, "builds", args);
}

/** Declares that a step checks actual rows against its table, so that `cucumber-rows lint` can check it. */
export function checks<Step extends CallableFunction>(reader: TableReader, step: Step): Step;
/** The same, with the options that the step reads its table with. */
export function checks<Step extends CallableFunction>(
  reader: TableReader,
  options: ChecksOptions,
  step: Step,
): Step;
export function checks(...args: unknown[]): object {
  return declaring(checks, "checks", args);
}

/** Declares that a step's table is a patch, so that `cucumber-rows lint` can check it. */
export function patches<Step extends CallableFunction>(reader: TableReader, step: Step): Step;
/** The same, with the options that the step reads its table with. */
export function patches<Step extends CallableFunction>(
  reader: TableReader,
  options: TableOptions,
  step: Step,
): Step;
export function patches(...args: unknown[]): object {
  return declaring(patches, "patches", args);
}

function declaring(entry: Entry, job: Job, [reader, ...rest]: readonly unknown[]): object {
  const step = rest.at(-1);
  fromCaller(entry, () => {
    const wanted = `the step's function. As a decorator, import ${job} from cucumber-rows/tsflow`;
    checkArgument(step, { ...FUNCTION, wanted }, `The last argument of ${job}()`);
  });
  const options = rest.length > 1 ? (rest[0] as ChecksOptions) : undefined;
  const apply = (target: CallableFunction, self: unknown, args: unknown[]): unknown =>
    around?.(declarationsOf({ pattern: "", unwrappedCode: declared }), args, () =>
      Reflect.apply(target, self, args),
    );
  const declared: object = declaredFunction(
    step as CallableFunction,
    declaration(entry, job, reader, options),
    around && { apply },
  );
  return declared;
}

import type { TableOptions } from "../../../decorators/row";
import { RowDefinitionError } from "../../base/report/errors";
import { type Entry, markCaller } from "../../base/report/stack";
import { memo } from "../../base/support/memo";
import type { Job } from "../../tables/origin";
import {
  type ChecksOptions,
  type Declaration,
  declaration,
  findMethodsBy,
  type StepCode,
  type TableReader,
} from "../common/declarations";
import { hookSources } from "../common/hook-sources";
import { refuseStandardDecorators } from "./set-up-errors";
import { hookMethods, methodFor } from "./step-bindings";

const declared: WeakMap<object, Map<string | symbol, Declaration[]>> = new WeakMap();

/** Declares that the step builds models from its table, so that `cucumber-rows lint` can check it. */
export function builds(reader: TableReader, options?: TableOptions): MethodDecorator {
  return declaring(builds, "builds", reader, options);
}

/** Declares that the step checks actual rows against its table, so that `cucumber-rows lint` can check it. */
export function checks(reader: TableReader, options?: ChecksOptions): MethodDecorator {
  return declaring(checks, "checks", reader, options);
}

/** Declares that the step's table is a patch, so that `cucumber-rows lint` can check it. */
export function patches(reader: TableReader, options?: TableOptions): MethodDecorator {
  return declaring(patches, "patches", reader, options);
}

function declaring(entry: Entry, job: Job, reader: TableReader, options?: ChecksOptions): MethodDecorator {
  const atCaller = markCaller(entry);
  const misuse = (): unknown =>
    atCaller(
      new RowDefinitionError(
        `This ${job}() is a decorator.`,
        "For a function step, import it from cucumber-rows/cucumber.",
      ),
    );
  if (typeof options === "function") throw misuse();
  const one = declaration(entry, job, reader, options);
  return (target, key): void => {
    refuseStandardDecorators(key, atCaller);
    // As a step, it would be given a table and a callback.
    if (!["string", "symbol"].includes(typeof key)) throw misuse();
    declareMethod(target, key, one);
  };
}

export function declareMethod(target: object, key: string | symbol, one: Declaration): void {
  // Decorators are applied from the bottom up.
  memo(
    memo(declared, target, () => new Map()),
    key,
    (): Declaration[] => [],
  ).unshift(one);
  findMethodsBy(declarationsFor);
  hookSources.set("tsflow", hookMethods);
}

function declarationsFor({ pattern }: StepCode): readonly Declaration[] {
  const method = methodFor(pattern);
  return (method && declared.get(method.target)?.get(method.key)) ?? [];
}

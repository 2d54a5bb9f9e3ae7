// The one reach into tsflow's registry. It gives Cucumber a function of its own for each step, which looks the
// method up by its pattern. So the same is done here.
import { RowDefinitionError } from "../../base/report/errors";
import type { HookSource } from "../common/hook-sources";

interface Registry {
  getStepBindings?(
    pattern: string,
  ): readonly { targetPrototype?: object; targetPropertyKey?: string | symbol; tag?: string }[];
}

/** The pattern under which it keeps hooks. */
const OF_HOOKS = "/.*/";

function bindingsFor(pattern: string): ReturnType<Required<Registry>["getStepBindings"]> | undefined {
  const registry = Reflect.get(globalThis, "__CUCUMBER_TSFLOW_BINDINGREGISTRY") as Registry | undefined;
  return registry?.getStepBindings?.(pattern);
}

export function hookMethods(): HookSource[] {
  return (bindingsFor(OF_HOOKS) ?? []).map(({ targetPrototype = {}, targetPropertyKey = "", tag }) => ({
    code: String(Reflect.get(targetPrototype, targetPropertyKey)),
    tags: tag,
  }));
}

/** The method that tsflow runs for a pattern, if it has one. */
export function methodFor(pattern: string | RegExp): { target: object; key: string | symbol } | undefined {
  const bindings = bindingsFor(String(pattern));
  if (bindings?.length === 0) return undefined;
  const { targetPrototype: target, targetPropertyKey: key } = bindings?.[0] ?? {};
  if (target && key !== undefined) return { target, key };
  throw new RowDefinitionError(
    "The steps of cucumber-tsflow are not where its version 5.0 keeps them, so their tables cannot be told.",
    "Use cucumber-tsflow 5.0, or a cucumber-rows that knows yours.",
  );
}

import { defineParameterType } from "@cucumber/cucumber";
import { beforeStep } from "cucumber-tsflow";
import { ANYTHING, checkArgument, checkOptions, FILLED_TEXT, FLAG } from "../../base/arguments/rules";
import { RowDefinitionError } from "../../base/report/errors";
import { fromCaller } from "../../base/report/stack";
import { runningScenario, type Scenario } from "../cucumber/running";

/** The options of `@parameterType`. */
export interface ParameterTypeOptions {
  /** What stands between the braces in step text. */
  name: string;
  /** What it matches. Each capture group is an argument; without any, the whole match is. */
  regexp: RegExp | string | readonly RegExp[] | readonly string[];
  /** As in Cucumber's `defineParameterType`. */
  useForSnippets?: boolean;
  /** As in Cucumber's `defineParameterType`. */
  preferForRegexpMatch?: boolean;
}

type Instance = Record<string | symbol, (...groups: string[]) => unknown>;

/** Makes a method of a binding class the transformer of `{name}`. It runs with the class's injected state. */
export function parameterType(options: ParameterTypeOptions): MethodDecorator {
  fromCaller(parameterType, () => {
    const rules = { name: ANYTHING, regexp: ANYTHING, useForSnippets: FLAG, preferForRegexpMatch: FLAG };
    checkOptions(options, rules, "@parameterType");
    checkArgument(options.name, FILLED_TEXT, "The name of a parameter type");
    checkArgument(options.regexp, { wanted: "a RegExp", allows: Boolean }, `The regexp of {${options.name}}`);
  });
  return (target, key): void => {
    // Only a step or a hook makes tsflow build a class with its dependencies, so the class is given a hook.
    const instances = new WeakMap<Scenario, Instance>();
    const hook = `cucumber-rows {${options.name}}`;
    Object.defineProperty(target, hook, {
      value(this: Instance): void {
        instances.set(runningScenario(), this);
      },
    });
    beforeStep()(target, hook, {});

    defineParameterType({
      ...options,
      transformer(...groups: string[]): unknown {
        const instance = instances.get(runningScenario());
        if (instance) return instance[key](...groups);
        throw new RowDefinitionError(
          "@parameterType needs a binding class.",
          "Put @binding() on this very class, and make the method not static.",
          {
            rowClass: typeof target === "function" ? target : target.constructor,
            property: String(key),
          },
        );
      },
    });
  };
}

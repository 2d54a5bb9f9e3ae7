// The one reach into a support library. Its public type has no step definitions, and its messages have no functions.
import type { ISupportCodeLibrary } from "@cucumber/cucumber/api";
import type { StepCode } from "../../../runners/common/declarations";
import { CannotRun } from "../cannot-run";
import type { StepListing } from "../runner";

interface Registered extends StepCode {
  readonly expression: { readonly regexp: RegExp };
}

export function stepsIn(library: ISupportCodeLibrary): StepListing {
  const registered = Reflect.get(library, "stepDefinitions") as readonly Partial<Registered>[] | undefined;
  if (!registered?.every(isRegistered)) {
    throw new CannotRun(
      "This Cucumber keeps its step definitions in a way that cucumber-rows does not know. Use Cucumber 10.8 to 13.",
    );
  }
  return {
    steps: registered.map(({ pattern, unwrappedCode, expression }) => ({
      pattern,
      unwrappedCode,
      regexp: expression.regexp,
    })),
  };
}

function isRegistered(step: Partial<Registered>): step is Registered {
  return (
    step.pattern !== undefined &&
    typeof step.unwrappedCode === "function" &&
    step.expression?.regexp instanceof RegExp
  );
}

// The one reach into a support library. Its public type has no step definitions, and its messages have no functions.
import type { ISupportCodeLibrary } from "@cucumber/cucumber/api";
import { KEEP_ONE_COPY } from "../../../decorators/copies";
import {
  type Declaration,
  declarationsOf,
  hasAnotherCopyDeclared,
  type StepCode,
} from "../../runners/common/declarations";
import { memo } from "../../base/support/memo";
import { CannotRun, failedTo } from "./cannot-run";

interface Registered extends StepCode {
  readonly expression: { readonly regexp: RegExp };
}

export interface StepDefinition {
  /** As it is written. */
  readonly pattern: string;
  readonly declarations: readonly Declaration[];
  readonly regexp: RegExp;
}

/** A project's step definitions, each with what it declares of its table. */
export class StepDefinitions {
  readonly all: readonly StepDefinition[];
  private readonly declared: readonly StepDefinition[];
  private readonly found: Map<string, StepDefinition | null> = new Map();

  constructor(library: ISupportCodeLibrary) {
    const registered = Reflect.get(library, "stepDefinitions") as readonly Partial<Registered>[] | undefined;
    if (!registered?.every(isRegistered)) {
      throw new CannotRun(
        "This Cucumber keeps its step definitions in a way that cucumber-rows does not know. Use Cucumber 10.8 to 13.",
      );
    }
    if (hasAnotherCopyDeclared())
      throw new CannotRun(`The steps use another copy of cucumber-rows than this command. ${KEEP_ONE_COPY}`);
    try {
      this.all = registered.map((step) => {
        // The expression's own match also works out where its groups are, which takes most of its time.
        const { source, flags } = step.expression.regexp;
        return {
          pattern: String(step.pattern),
          declarations: declarationsOf(step),
          regexp: new RegExp(source, flags.replace(/[gy]/g, "")),
        };
      });
    } catch (error) {
      throw failedTo("find what the steps declare", error);
    }
    this.declared = this.all.filter(({ declarations }) => declarations.length > 0);
  }

  /** The definition that would run for a step. An undefined or ambiguous step has none. */
  find(text: string): StepDefinition | undefined {
    const sole = (): StepDefinition | null => {
      const fitting = this.all.filter((one) => one.regexp.test(text));
      return fitting.length === 1 ? fitting[0] : null;
    };
    return memo(this.found, text, sole) ?? undefined;
  }

  /** The same, if it declares a table. For most steps this is quicker. */
  findDeclared(text: string): StepDefinition | undefined {
    const mayBe = this.found.has(text) || this.declared.some((one) => one.regexp.test(text));
    const found = mayBe ? this.find(text) : undefined;
    return found?.declarations.length ? found : undefined;
  }
}

function isRegistered(step: Partial<Registered>): step is Registered {
  return (
    step.pattern !== undefined &&
    typeof step.unwrappedCode === "function" &&
    step.expression?.regexp instanceof RegExp
  );
}

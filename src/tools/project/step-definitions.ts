import { KEEP_ONE_COPY } from "../../../decorators/copies";
import { type Declaration, declarationsOf, hasAnotherCopyDeclared } from "../../runners/common/declarations";
import { memo } from "../../base/support/memo";
import { CannotRun, failedTo } from "./cannot-run";
import type { ListedStep, StepListing, StepUse } from "./runner";

export interface StepDefinition {
  /** As it is written. */
  readonly pattern: string;
  readonly declarations: readonly Declaration[];
  readonly regexp: RegExp;
  readonly listed: ListedStep;
}

/** A project's step definitions, each with what it declares of its table. */
export class StepDefinitions {
  readonly all: readonly StepDefinition[];
  private readonly declared: readonly StepDefinition[];
  private readonly fitting: Map<string, readonly StepDefinition[]> = new Map();

  constructor(private readonly listing: StepListing) {
    if (hasAnotherCopyDeclared())
      throw new CannotRun(`The steps use another copy of cucumber-rows than this command. ${KEEP_ONE_COPY}`);
    try {
      this.all = listing.steps.map((listed) => ({
        listed,
        pattern: String(listed.pattern),
        declarations: declarationsOf(listed),
        // The expression's own match also works out where its groups are, which takes most of its time.
        regexp: new RegExp(listed.regexp.source, listed.regexp.flags.replace(/[gy]/g, "")),
      }));
    } catch (error) {
      throw failedTo("find what the steps declare", error);
    }
    this.declared = this.all.filter(({ declarations }) => declarations.length > 0);
  }

  /** Whether one text may have another definition in another scenario. */
  get areScoped(): boolean {
    return this.listing.narrow !== undefined;
  }

  /** The definition that would run for a step. An undefined or ambiguous step has none. */
  find(text: string, use: StepUse): StepDefinition | undefined {
    const fitting = memo(this.fitting, text, () => this.all.filter((one) => one.regexp.test(text)));
    const inScope = this.listing.narrow?.(
      fitting.map(({ listed }) => listed),
      use,
    );
    const left = inScope ? fitting.filter(({ listed }) => inScope.includes(listed)) : fitting;
    return left.length === 1 ? left[0] : undefined;
  }

  /** The same, if it declares a table. For most steps this is quicker. */
  findDeclared(text: string, use: StepUse): StepDefinition | undefined {
    const mayBe = this.fitting.has(text) || this.declared.some((one) => one.regexp.test(text));
    const found = mayBe ? this.find(text, use) : undefined;
    return found?.declarations.length ? found : undefined;
  }
}

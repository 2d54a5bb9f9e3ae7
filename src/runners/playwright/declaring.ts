import type { TableOptions } from "../../../decorators/row";
import { checkArgument, FUNCTION } from "../../base/arguments/rules";
import { RowDefinitionError } from "../../base/report/errors";
import { type Entry, fromCaller } from "../../base/report/stack";
import type { Job } from "../../tables/origin";
import { type ChecksOptions, type Declaration, declaration, type TableReader } from "../common/declarations";
import { decoratedStepsOf } from "./decorated-steps";
import { enforcedStep } from "./enforced-step";

type Step<World, Args extends unknown[], Result> = (this: World, ...args: Args) => Result;

/** The same. Only through a conditional type does TypeScript pass the fixtures and the world of `Given` on to the function. */
type Typed<World, Args extends unknown[], Result> = [World] extends [unknown]
  ? Step<World, Args, Result>
  : never;

/** Stands above or below playwright-bdd's `@Given`, `@When`, `@Then` or `@Step`. */
type StepDecorator = <Method extends CallableFunction>(
  method: Method,
  context: DecoratorContext & { kind: "method" },
) => Method;

/** Declares that a step builds models from its table, so that `cucumber-rows lint` can check it. */
export function builds<World, Args extends unknown[], Result>(
  reader: TableReader,
  step: Typed<World, Args, Result>,
): Step<World, Args, Result>;
/** The same, with the options that the step reads its table with. */
export function builds<World, Args extends unknown[], Result>(
  reader: TableReader,
  options: TableOptions,
  step: Typed<World, Args, Result>,
): Step<World, Args, Result>;
/** The same, as a decorator. */
export function builds(reader: TableReader, options?: TableOptions): StepDecorator;
export function builds(...args: unknown[]): object {
  return declaring(builds, "builds", args);
}

/** Declares that a step checks actual rows against its table, so that `cucumber-rows lint` can check it. */
export function checks<World, Args extends unknown[], Result>(
  reader: TableReader,
  step: Typed<World, Args, Result>,
): Step<World, Args, Result>;
/** The same, with the options that the step reads its table with. */
export function checks<World, Args extends unknown[], Result>(
  reader: TableReader,
  options: ChecksOptions,
  step: Typed<World, Args, Result>,
): Step<World, Args, Result>;
/** The same, as a decorator. */
export function checks(reader: TableReader, options?: ChecksOptions): StepDecorator;
export function checks(...args: unknown[]): object {
  return declaring(checks, "checks", args);
}

/** Declares that a step's table is a patch, so that `cucumber-rows lint` can check it. */
export function patches<World, Args extends unknown[], Result>(
  reader: TableReader,
  step: Typed<World, Args, Result>,
): Step<World, Args, Result>;
/** The same, with the options that the step reads its table with. */
export function patches<World, Args extends unknown[], Result>(
  reader: TableReader,
  options: TableOptions,
  step: Typed<World, Args, Result>,
): Step<World, Args, Result>;
/** The same, as a decorator. */
export function patches(reader: TableReader, options?: TableOptions): StepDecorator;
export function patches(...args: unknown[]): object {
  return declaring(patches, "patches", args);
}

function declaring(entry: Entry, job: Job, [reader, ...rest]: readonly unknown[]): object {
  const step = rest.at(-1);
  if (rest.length < 2 && typeof step !== "function")
    return decoratorOf(declaration(entry, job, reader, step as ChecksOptions | undefined));
  fromCaller(entry, () => {
    checkArgument(step, { ...FUNCTION, wanted: "the step's function" }, `The last argument of ${job}()`);
  });
  const options = rest.length > 1 ? (rest[0] as ChecksOptions) : undefined;
  return enforcedStep(step as CallableFunction, declaration(entry, job, reader, options));
}

function decoratorOf(declared: Declaration): StepDecorator {
  const { job, rowClass, atSource } = declared;
  const misuse = (what: string): unknown =>
    atSource(
      new RowDefinitionError(
        `This ${job}(${rowClass.name}) ${what}.`,
        `Put it directly above or below playwright-bdd's @Given, @When, @Then or @Step. For a function step, write ${job}(${rowClass.name}, step).`,
      ),
    );
  return (method, context) => {
    if ((context as DecoratorContext | undefined)?.kind !== "method")
      throw misuse("has no step, and decorates no method");
    const step = enforcedStep(method, declared);
    // A step decorator below this one has noted the bare method.
    for (const note of decoratedStepsOf(method)) note.fn = step;
    context.addInitializer(() => {
      if (decoratedStepsOf(step).length === 0) throw misuse("has no step decorator beside it");
    });
    return step;
  };
}

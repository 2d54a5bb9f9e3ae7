import type { Context } from "../../../decorators/context";
import { claim, isOfAnotherCopy, KEEP_ONE_COPY } from "../../../decorators/copies";
import type { ExpressionDefinition } from "../../../decorators/expression";
import { checkArgument, checkOptions, FILLED_TEXT, FUNCTION } from "../../base/arguments/rules";
import { condition } from "../reading/meaning";
import { requireScenario } from "../../base/context/row-context";
import { RowDefinitionError } from "../../base/report/errors";
import { requireBoolean, asFault, refusingPromise } from "../../base/report/fault";
import { mention, messageOf, printable, quote } from "../../base/report/text";
import { cucumberExpressions } from "../../base/support/libraries";
import { types } from "../../base/support/platform";
import type { Definition } from "./definition";

type ParameterValue<Name> = Name extends "int" | "float" | "double" | "byte" | "short" | "long"
  ? number
  : Name extends "biginteger"
    ? bigint
    : string;

/** The arguments that a pattern gives: typed for a Cucumber Expression, and text for a RegExp. */
export type ExpressionArguments<Pattern> = Pattern extends RegExp
  ? string[]
  : string extends Pattern
    ? (string | number | bigint)[]
    : Pattern extends `${infer Before}{${infer Name}}${infer Rest}`
      ? Before extends `${string}\\`
        ? ExpressionArguments<Rest>
        : [ParameterValue<Name>, ...ExpressionArguments<Rest>]
      : [];

/** What an expression of your own does. Give either, or both. */
export interface ExpressionHandlers<Args extends readonly unknown[], Actual> {
  /** The value to build with. Without `check`, also the value to compare with. */
  value?(context: Context, ...args: Args): unknown;
  /** Whether an actual value is right. */
  check?(actual: Actual, context: Context, ...args: Args): boolean;
}

const definitions: WeakMap<object, Definition> = new WeakMap();

/** An expression of your own, for `@Expression(...)` or `configure({ expressions })`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an expression is not tied to any one column's type
export function expression<Pattern extends string | RegExp, Actual = any>(
  pattern: Pattern,
  handlers: ExpressionHandlers<ExpressionArguments<Pattern>, Actual>,
): ExpressionDefinition {
  const allows = (value: unknown): boolean => FILLED_TEXT.allows(value) || types.isRegExp(value);
  checkArgument(
    pattern,
    { wanted: "a Cucumber Expression or a RegExp", allows },
    "The pattern of an expression",
  );
  checkOptions(handlers, { value: FUNCTION, check: FUNCTION }, "expression()");
  const own = (handlers as ExpressionHandlers<readonly unknown[], unknown> | undefined) ?? {};
  const usage = typeof pattern === "string" ? pattern : pattern.source.replace(/^\^|\$$/g, "");
  const label = `The expression [${printable(usage)}]`;
  if (!own.value && !own.check)
    throw new RowDefinitionError(`${label} does nothing.`, "Give it a value, a check or both.");

  const token = Object.freeze({}) as ExpressionDefinition;
  claim(token);
  definitions.set(token, {
    usages: [usage],
    spansList: true,
    match: typeof pattern === "string" ? cucumberMatcher(pattern) : regExpMatcher(pattern),
    value:
      own.value &&
      ((site, args): unknown => {
        // Such as [current user], which goes by what steps have done.
        requireScenario(site.scope.context);
        try {
          return refusingPromise(own.value?.(site.scope.context, ...args), label);
        } catch (error) {
          throw asFault(error, `${label} failed`);
        }
      }),
    check:
      own.check &&
      ((site, args) =>
        condition((actual) => requireBoolean(own.check?.(actual, site.scope.context, ...args), label))),
  });
  return token;
}

function regExpMatcher(pattern: RegExp): Definition["match"] {
  const whole = new RegExp(`^(?:${pattern.source})$`, pattern.flags.replace(/[gym]/g, ""));
  return (body) => whole.exec(body)?.slice(1);
}

function cucumberMatcher(pattern: string): Definition["match"] {
  const { CucumberExpression, ParameterTypeRegistry } = cucumberExpressions();
  try {
    const compiled = new CucumberExpression(pattern, new ParameterTypeRegistry());
    return (body) => compiled.match(body)?.map((argument) => argument.getValue<unknown>(null));
  } catch (cause) {
    const reason = messageOf(cause).split("\\n").filter(Boolean).slice(-2).join(" ");
    throw new RowDefinitionError(`${quote(pattern)} is not a Cucumber Expression.`, reason, { cause });
  }
}

/** One layer of the registry. A definition that is listed twice is still one definition. */
export function layerOf(tokens: readonly unknown[]): Definition[] {
  return [...new Set(tokens)].map((token) => {
    const definition = definitions.get(token as object);
    if (definition) return definition;
    if (isOfAnotherCopy(token)) {
      throw new RowDefinitionError("An expression comes from another copy of cucumber-rows.", KEEP_ONE_COPY);
    }
    throw new RowDefinitionError(
      `${mention(token)} is not an expression.`,
      "Make one with expression(pattern, { value, check }).",
    );
  });
}

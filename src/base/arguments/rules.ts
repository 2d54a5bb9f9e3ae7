import { RowDefinitionError } from "../report/errors";
import { didYouMean, listOf, mention, quote } from "../report/text";
import { isObject, isPlainObject } from "../support/values";

/** What an option may be, in words and as a test. */
export interface Rule {
  readonly wanted: string;
  allows(value: unknown): boolean;
  /** Set where columns or a schema may be given by mistake, which `defineRow` would make a class of. */
  readonly takesRowClass?: boolean;
}

export type Rules = Readonly<Record<string, Rule>>;

export const ANYTHING: Rule = { wanted: "anything", allows: () => true };
export const FLAG: Rule = { wanted: "true or false", allows: (value) => typeof value === "boolean" };
export const FUNCTION: Rule = { wanted: "a function", allows: (value) => typeof value === "function" };
export const TEXT: Rule = { wanted: "text", allows: (value) => typeof value === "string" };
export const FILLED_TEXT: Rule = {
  wanted: "text that is not empty",
  allows: (value) => typeof value === "string" && value !== "",
};

export function among(...choices: string[]): Rule {
  return {
    wanted: `one of ${choices.map(quote).join(", ")}`,
    allows: (value) => choices.includes(value as string),
  };
}

/** Refuses an argument that breaks its rule. */
export function checkArgument(value: unknown, rule: Rule, what: string): void {
  if (rule.takesRowClass) refuseUnmadeClass(value, what);
  if (!rule.allows(value)) {
    throw new RowDefinitionError(`${what} is ${mention(value)}.`, `It must be ${rule.wanted}.`);
  }
}

/** Refuses unknown options and wrong values. An option that is `undefined` counts as not given. */
export function checkOptions(options: unknown, rules: Rules, of: string): void {
  if (options === undefined) return;
  if (!isObject(options) || Array.isArray(options)) {
    throw new RowDefinitionError(`The options of ${of} are ${mention(options)}.`, "Pass an object.");
  }
  for (const key of Object.keys(options)) {
    if (!Object.hasOwn(rules, key)) {
      const known = Object.keys(rules);
      const remedy = `${didYouMean(key, known)} Options: ${listOf(known)}.`.trimStart();
      throw new RowDefinitionError(`${of} has no option ${quote(key)}.`, remedy);
    }
    if (options[key] !== undefined) checkArgument(options[key], rules[key], `The option "${key}" of ${of}`);
  }
}

/** Columns and schemas are what a row class is made from. ArkType's schemas are functions, and would pass for classes. */
export function refuseUnmadeClass(value: unknown, what: string): void {
  const isSchema =
    (isObject(value) || typeof value === "function") && "~standard" in value && !isClass(value);
  if (!isSchema && !isPlainObject(value)) return;
  throw new RowDefinitionError(
    `${what} is ${isSchema ? "a schema" : "a plain object"}, and not a class.`,
    `Make a row class of it with defineRow(${isSchema ? "schema" : "columns"}).`,
  );
}

/** Some libraries have classes that are schemas too, and one may have columns. */
function isClass(value: object): boolean {
  return Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false;
}

export function checkRowClass(rowClass: unknown): void {
  checkArgument(
    rowClass,
    { ...FUNCTION, wanted: "a class (an import cycle can leave one undefined)", takesRowClass: true },
    "The row class",
  );
}

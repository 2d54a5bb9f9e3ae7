// Checks what defineRow was given for a column, in its own terms, and hands it to the decorators.
import { Children } from "../../../decorators/children";
import { Column } from "../../../decorators/column";
import { Default } from "../../../decorators/default";
import { Expression, type ExpressionDefinition } from "../../../decorators/expression";
import { Nested } from "../../../decorators/nested";
import { Rest } from "../../../decorators/rest";
import type { RowClass } from "../../../decorators/row-class";
import {
  ANYTHING,
  checkArgument,
  checkOptions,
  FLAG,
  FUNCTION,
  type Rule,
  type Rules,
  TEXT,
} from "../../base/arguments/rules";
import { RowDefinitionError } from "../../base/report/errors";
import { didYouMean, mention } from "../../base/report/text";
import { type Bag, isArray, isPlainObject } from "../../base/support/values";
import { layerOf } from "../../cells/expressions/own-expression";
import { isColumnType } from "../../cells/types/catalogue";
import { COLUMN_RULES, REST_RULES } from "../../rows/classes/read-column";
import { CHILDREN_RULES, NESTED_RULES } from "../../rows/classes/read-shape";

type Decorator = (target: object, property?: string) => void;

/** One of the four things that a property can be. */
interface Kind {
  /** What messages call it. */
  readonly name: string;
  /** For the value of the option that names the kind. */
  readonly main: Rule;
  readonly rules: Rules;
  decorator(main: never, options: Bag): unknown;
}

export const EXPRESSIONS: Rule = {
  wanted: "true, or an array of your own expressions",
  allows: (value) => FLAG.allows(value) || isArray(value),
};

const TYPE: Rule = {
  wanted: "a class such as Number, a cell type such as integer() or oneOf(...), or a Standard Schema",
  allows: isColumnType,
};
const CLASS: Rule = {
  ...FUNCTION,
  wanted: "a row class (an import cycle can leave one undefined)",
  takesRowClass: true,
};

const KINDS: Readonly<Record<string, Kind>> = {
  type: {
    name: "a column",
    main: TYPE,
    rules: { header: TEXT, ...COLUMN_RULES },
    decorator: (type, { header, ...options }) => Column(header as string | undefined, { ...options, type }),
  },
  nested: { name: "a nested row", main: CLASS, rules: NESTED_RULES, decorator: Nested },
  children: { name: "a list of children", main: CLASS, rules: CHILDREN_RULES, decorator: Children },
  rest: { name: "a record of the rest columns", main: TYPE, rules: REST_RULES, decorator: Rest },
};

/** Each would change the row itself, and not hold a value. */
const RESERVED: readonly string[] = ["", "__proto__", "constructor", "toModel"];

/** Those of `type`, `nested`, `children` and `rest` that the options have. */
export function kindsIn(options: Bag): string[] {
  return Object.keys(KINDS).filter((kind) => Object.hasOwn(options, kind));
}

/** A column as options, where it may have been given as its type alone. */
export function optionsOf(spec: unknown): Bag {
  if (isColumnType(spec)) return { type: spec };
  if (isPlainObject(spec)) return spec;
  throw new RowDefinitionError(
    `${mention(spec)} is no column.`,
    isArray(spec)
      ? "For a list, write list(String). For choices, write oneOf([...]). For rows, write { children: LineRow }."
      : "Write a type such as String or integer(), or options such as { type: Number, default: 0 }.",
  );
}

export function recordColumn(rowClass: RowClass, property: string, spec: unknown): void {
  if (RESERVED.includes(property)) {
    throw new RowDefinitionError(
      `A column cannot be named ${mention(property)}.`,
      `Name it otherwise, and give it the option header: ${mention(property)}.`,
    );
  }
  const given = optionsOf(spec);
  const key = onlyKindOf(given);
  const kind = KINDS[key];
  checkOptions(
    given,
    { [key]: ANYTHING, ...kind.rules, default: ANYTHING, expressions: EXPRESSIONS },
    kind.name,
  );
  const { [key]: main, default: fallback, expressions, ...options } = given;
  checkArgument(main, kind.main, `The option "${key}"`);
  const prototype = rowClass.prototype as object;
  (kind.decorator(main as never, options) as Decorator)(prototype, property);
  if (fallback !== undefined) (Default(fallback) as Decorator)(prototype, property);
  expressionDecorator(expressions)?.(prototype, property);
}

export function expressionDecorator(expressions: unknown): Decorator | undefined {
  if (!expressions) return undefined;
  const own = isArray(expressions) ? expressions : [];
  // Refuses what is no expression while the caller is still on the stack.
  layerOf(own);
  return Expression(...(own as ExpressionDefinition[]));
}

function onlyKindOf(options: Bag): string {
  const kinds = kindsIn(options);
  if (kinds.length === 1) return kinds[0];
  if (kinds.length > 1)
    throw new RowDefinitionError(`It has both ${kinds[0]} and ${kinds[1]}.`, "Keep one of them.");
  const guess = Object.keys(options).map((key) => didYouMean(key, Object.keys(KINDS)));
  throw new RowDefinitionError(
    `It has none of the options type, nested, children and rest.${guess.find(Boolean) ?? ""}`,
    "Give it one, as in { type: String }. For an enum, write oneOf(...). For columns within it, write { nested: defineRow({ ... }) }.",
  );
}

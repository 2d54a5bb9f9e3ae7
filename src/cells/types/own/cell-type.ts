import type { CellType } from "../../../../decorators/column-type";
import type { Context } from "../../../../decorators/context";
import { checkArgument, checkOptions, FILLED_TEXT, FLAG, FUNCTION } from "../../../base/arguments/rules";
import { type Codec, publish, type Scope } from "../../reading/codec";
import { NotResolved } from "../../reading/lookups";
import { asFault, Fault, notA } from "../../../base/report/fault";
import { mention, printable, quote, sketch } from "../../../base/report/text";
import { types } from "../../../base/support/platform";
import { abandonIfPromise, isObject, ownText } from "../../../base/support/values";
import { millisecondsOf } from "../time/actual-time";
import { customMeaning } from "./own-meaning";

/** How to read, print and compare values of your own type. */
export interface CellTypeDefinition<T> {
  /** What messages call the type, such as `"money"`. */
  name: string;
  /** Reads a filled cell. Throw to refuse it: the error's message is shown at the cell. */
  parse(text: string, context: Context): T;
  /** Prints a value so that `parse` reads it back. */
  format?(value: T): string;
  /** By default, the value's own `equals` method, or else deep equality. */
  equals?(actual: T, expected: T): boolean;
  /** Negative where `a` comes first. It enables `[> X]`, `[between X and Y]` and the like. */
  compare?(a: T, b: T): number;
  /** A cell of this type, for the sample tables of `cucumber-rows columns` and of the editor. */
  example?: string;
  /** `false` keeps lint from calling `parse`, as where it needs what a hook sets up. */
  lint?: boolean;
}

/** A definition whose `parse` may wait. A table with such a column goes through `mapper.resolve` first. */
export interface WaitingDefinition<T> extends Omit<CellTypeDefinition<T>, "parse"> {
  /** Reads a filled cell. Throw or reject to refuse it: the error's message is shown at the cell. */
  parse(text: string, context: Context): T | PromiseLike<T>;
}

/** How a parser is asked where its answer may be waited for. */
interface LookupOptions {
  /** What its answers are kept under. */
  readonly parser: object;
  ask?(text: string): unknown;
}

/** A cell type of your own. */
export function cellType<T>(definition: WaitingDefinition<T>): CellType<T> {
  const rules = {
    name: FILLED_TEXT,
    parse: FUNCTION,
    format: FUNCTION,
    equals: FUNCTION,
    compare: FUNCTION,
    example: FILLED_TEXT,
    lint: FLAG,
  };
  checkArgument(
    definition,
    { wanted: "an object with name and parse", allows: isObject },
    "cellType()'s argument",
  );
  checkOptions(definition, rules, "cellType()");
  checkArgument(definition.name, FILLED_TEXT, "The name of a cell type");
  checkArgument(Reflect.get(definition, "parse"), FUNCTION, `The parse of ${quote(definition.name)}`);
  return publish(definition.name, () => customCodec(definition));
}

/** Guards user code, so that whatever it does ends as a value or as a fault. */
export function customCodec<T>(
  definition: WaitingDefinition<T>,
  { parser, ask }: LookupOptions = { parser: definition },
): Codec<T> {
  const label = printable(definition.name);
  const name = `a valid ${label}`;
  const codec: Codec<T> = {
    name,
    kind: "custom",
    example: definition.example,
    parse(text: string, scope: Scope): T {
      let value: T;
      try {
        const { context, lookups } = scope;
        const answer = lookups
          ? lookups.ask(parser, text, () => (ask ? ask(text) : definition.parse(text, context)))
          : definition.parse(text, context);
        if (abandonIfPromise(answer)) {
          throw new NotResolved(
            `The parser of ${label} returned a promise, but tables are read synchronously. Pass the table through await mapper.resolve(table) first.`,
          );
        }
        value = answer as T;
      } catch (error) {
        throw asFault(error, `${quote(text)} is not ${name}`);
      }
      if (value === undefined || Number.isNaN(value))
        throw notA(text, name, `Its parser gave ${mention(value)}.`);
      if (isInvalidTime(value)) throw notA(text, name, `Its parser gave ${defaultText(value)}.`);
      return value;
    },
    holds: (value) => value !== null && value !== undefined,
    expect: (value, scope) => customMeaning(value as T, definition, codec, scope),
    format: (value) =>
      definition.format ? formatted(definition.format(value as T), label) : defaultText(value),
  };
  return codec;
}

/** Date libraries answer bad text with a value that says it is invalid. Luxon has three classes that do. */
function isInvalidTime(value: unknown): boolean {
  if (Number.isNaN(millisecondsOf(value))) return true;
  return (
    isObject(value) && value.isValid === false && (value.isLuxonDuration ?? value.isLuxonInterval) === true
  );
}

function formatted(text: unknown, label: string): string {
  if (typeof text === "string") return text;
  throw new Fault(`The format of ${label} must return text, but returned ${mention(text)}.`);
}

function defaultText(value: unknown): string {
  if (types.isDate(value) && !isInvalidTime(value)) return value.toISOString();
  if (!isObject(value)) return String(value);
  return (Array.isArray(value) ? undefined : ownText(value)) ?? sketch(value);
}

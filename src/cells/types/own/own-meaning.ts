import { type Codec, neutral, type Scope } from "../../reading/codec";
import { deeply } from "../../reading/deep-meaning";
import { numericOrder } from "../../reading/literals";
import type { Meaning } from "../../reading/meaning";
import type { Verdict } from "../../reading/verdict";
import { requireBoolean, FatalFault, refusingPromise } from "../../../base/report/fault";
import { mention } from "../../../base/report/text";
import { libraryInstant } from "../../../base/support/deep-equal";
import { isArray, isObject, plainText } from "../../../base/support/values";
import { momentMeaning, momentOf } from "../time/actual-time";

/** What a user has said of how values compare. */
interface ComparisonRules<T> {
  equals?(actual: T, expected: T): boolean;
  compare?(a: T, b: T): number;
}

/** What a value of a user's own type says. */
export function customMeaning<T>(value: T, rules: ComparisonRules<T>, codec: Codec, scope: Scope): Meaning {
  const equality = equalityOf(value, rules, codec, scope);
  const moment = isObject(value) ? momentOf(value, scope.timeZone) : undefined;
  if (rules.compare) {
    const order = (actual: unknown): number | undefined => {
      if (actual === null || actual === undefined) return undefined;
      const sign = refusingPromise(rules.compare?.(actual as T, value), "compare");
      if (typeof sign !== "number")
        throw new FatalFault(`compare must return a number, but gave ${mention(sign)}.`);
      return Number.isNaN(sign) ? undefined : sign;
    };
    return { ...equality, order, moment };
  }
  if (moment) return { ...equality, order: momentMeaning(moment, value, scope.timeZone).order, moment };
  const isNumber = typeof value === "number" || typeof value === "bigint";
  return isNumber ? { ...equality, order: numericOrder } : equality;
}

function equalityOf<T>(value: T, rules: ComparisonRules<T>, codec: Codec, scope: Scope): Meaning {
  if (value === null) return deeply(null);
  // Luxon's own equals tells apart the same instant in two zones.
  const hasOwn = isObject(value) && typeof value.equals === "function" && libraryInstant(value) === undefined;
  const own = hasOwn ? (value.equals as (other: unknown) => unknown) : undefined;
  const equals = (actual: unknown): boolean =>
    requireBoolean(rules.equals ? rules.equals(actual as T, value) : own?.call(value, actual), "equals");
  const plain: Meaning = rules.equals || own ? { value, test: equals } : deeply(value);

  function test(actual: unknown): Verdict {
    if (actual === null || actual === undefined) return false;
    const verdict = plain.test(actual);
    if (verdict === true || sortOf(actual) === sortOf(value)) return verdict;
    const text = plainText(actual);
    const reread = attempt(() => (text === undefined ? undefined : codec.parse(text, neutral(scope))));
    const isOtherForm =
      (text !== undefined && (text === plainText(value) || (isArray(value) && text === value.join()))) ||
      (reread !== undefined && attempt(() => plain.test(reread)) === true) ||
      isSameTime(actual, value, scope);
    if (isOtherForm) return undefined;
    // A type may have values of several sorts, such as a number or "auto". Then its own text gives one of this sort.
    const isOwnSort = (): boolean =>
      sortOf(attempt(() => codec.parse(codec.format(actual, scope), neutral(scope)))) === sortOf(actual);
    return verdict === false || isOwnSort() ? false : undefined;
  }
  return { ...plain, test };
}

function sortOf(value: unknown): unknown {
  return isObject(value) ? (value.constructor as { name?: unknown } | undefined)?.name : typeof value;
}

function isSameTime(a: unknown, b: unknown, { timeZone }: Scope): boolean {
  const moment = momentOf(a, timeZone);
  return moment !== undefined && moment.start === momentOf(b, timeZone)?.start;
}

/** A user's code need not cope with a value of another type. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

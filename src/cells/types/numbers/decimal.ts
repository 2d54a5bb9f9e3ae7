import type { Decimal } from "decimal.js";
import type { CellType } from "../../../../decorators/column-type";
import { type Codec, publish, type Scope } from "../../reading/codec";
import type { Keyer, Meaning } from "../../reading/meaning";
import { scalarText } from "../../reading/scanning";
import { verdictOfOrder } from "../../reading/verdict";
import { decimalJs } from "../../../base/support/libraries";
import { LIMITS } from "../../../base/support/limits";
import { isArray, isObject, ownText } from "../../../base/support/values";
import { inLatin } from "./conventions";
import { readNumeral, writeNumeral } from "./numeral";

/** An exact decimal.js `Decimal`. A currency sign is allowed, and dropped. It is compared by numeric value. */
export function decimal(): CellType<Decimal> {
  return publish("decimal", () => decimalCodec);
}

let Exact: typeof Decimal | undefined;

/** A Decimal for the library's own sums, which the user's settings of decimal.js do not round. */
export function exactDecimal(numeral: string): Decimal {
  Exact ??= decimalJs().Decimal.clone({
    defaults: true,
    precision: 3 * LIMITS.scalarLength,
    toExpNeg: -30,
    toExpPos: 60,
  });
  return new Exact(numeral);
}

function numeralOf(value: unknown): string | undefined {
  const text = isObject(value) ? (isArray(value) ? undefined : ownText(value)) : String(value);
  return text !== undefined && /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d{1,9})?$/i.test(text)
    ? text
    : undefined;
}

/** The value of a number, a bigint, numeric text or any library's decimal object. */
export function numericValue(value: unknown): Decimal | undefined {
  const numeral = numeralOf(value);
  return numeral === undefined ? undefined : exactDecimal(numeral);
}

/** The order of any numeric value against a bound. Rounding keeps order, so only a tie of doubles takes a Decimal. */
export function orderAgainst(bound: Decimal): (actual: unknown) => number | undefined {
  const rough = bound.toNumber();
  return (actual) => {
    const numeral = typeof actual === "number" && Number.isFinite(actual) ? actual : numeralOf(actual);
    if (numeral === undefined) return undefined;
    const number = Number(numeral);
    return number < rough ? -1 : number > rough ? 1 : exactDecimal(String(numeral)).comparedTo(bound);
  };
}

const holds = (value: unknown): boolean => numeralOf(value) !== undefined;
const keyer: Keyer = { keyOf: (actual) => numericValue(actual)?.toString(), isSure: holds };

/** A Decimal of the user's own class. Its constructor would apply their `minE` and `maxE`, so the digits are copied in. */
function usersDecimal(exact: Decimal): Decimal {
  const { d, e, s } = exact;
  return Object.assign(new (decimalJs().Decimal)(0), { d: [...d], e, s });
}

const name = "a decimal number";
const CURRENCY = /^([-+−]?) ?[A-Z]{0,2}\p{Sc} ?| ?\p{Sc}$/u;

const decimalCodec: Codec<Decimal> = {
  name,
  kind: "number",
  parse(text: string, scope: Scope): Decimal {
    const bare = inLatin(scalarText(text), scope.locale).replace(CURRENCY, "$1");
    // A second currency sign is not a reason to suggest decimal().
    return usersDecimal(exactDecimal(readNumeral(bare.replace(/\p{Sc}/gu, "?"), scope, name, text)));
  },
  holds,
  expect(value: unknown): Meaning {
    const exact = numericValue(value) as Decimal;
    const order = orderAgainst(exact);
    return {
      value: usersDecimal(exact),
      keyer,
      key: exact.toString(),
      test: (actual) => verdictOfOrder(order(actual), actual),
      order,
    };
  },
  format: (value, scope, like) => writeNumeral(String(keyer.keyOf(value)), scope, like),
};

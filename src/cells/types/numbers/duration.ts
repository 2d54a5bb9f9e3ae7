import type { CellType } from "../../../../decorators/column-type";
import { type Codec, publish, type Scope } from "../../reading/codec";
import { scalarText } from "../../reading/scanning";
import { type Fault, notA } from "../../../base/report/fault";
import { inLatin } from "./conventions";
import { exactDecimal } from "./decimal";
import { numberCodec, toNumber } from "./number";
import { readNumeral, writeNumeral } from "./numeral";

/** A length of time in milliseconds, from `90s`, `1h 30m`, `2 days`, `01:30:00` or `PT5M`. A day is 24 hours. */
export function duration(): CellType<number> {
  return publish("duration", () => durationCodec);
}

const name = "a duration";

const UNITS: readonly (readonly [symbol: string, size: number, spelling: RegExp])[] = [
  ["w", 604_800_000, /^(?:w|wks?|weeks?)$/i],
  ["d", 86_400_000, /^(?:d|days?)$/i],
  ["h", 3_600_000, /^(?:h|hrs?|hours?)$/i],
  ["m", 60_000, /^(?:m|mins?|minutes?)$/i],
  ["s", 1000, /^(?:s|secs?|seconds?)$/i],
  ["ms", 1, /^(?:ms|msecs?|millis|milliseconds?)$/i],
];

const ISO = /^P(?:([\d.,]+)W)?(?:([\d.,]+)D)?(?:T(?=.)(?:([\d.,]+)H)?(?:([\d.,]+)M)?(?:([\d.,]+)S)?)?$/i;
const CLOCK = /^(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/;
const TERM = /([\d.,][\d.,_'’ ]*)([a-z]+)(?:,? and |, | |(?=\d)|$)/iy;

function notADuration(text: string): Fault {
  return /\d ?(?:months?|years?|y)\b|^-?P[^T]*[YM]/i.test(text.slice(0, 100))
    ? notA(text, name, "Months and years have no fixed length: write it in days.")
    : notA(text, name, "Give each number its unit once, like 90s, 1h 30m, 2 days or PT5M.");
}

/** The amount of each unit, in the order of `UNITS`. */
function amountsOf(body: string, text: string, scope: Scope): (string | undefined)[] {
  if (body === "0") return [body];
  const clock = CLOCK.exec(body);
  if (clock) return [undefined, undefined, ...clock.slice(1)];
  const iso = ISO.exec(body);
  if (iso) {
    const amounts = (iso.slice(1) as (string | undefined)[]).map((amount) => amount?.replace(",", "."));
    if (amounts.some((amount) => amount !== undefined && !/^\d+(?:\.\d+)?$/.test(amount)))
      throw notADuration(text);
    return amounts;
  }
  const amounts: (string | undefined)[] = [];
  for (TERM.lastIndex = 0; TERM.lastIndex < body.length;) {
    const term = TERM.exec(body);
    // A capital M is as often a month as a minute.
    const unit = term && term[2] !== "M" ? UNITS.findIndex(([, , spelling]) => spelling.test(term[2])) : -1;
    if (!term || unit < 0 || amounts[unit] !== undefined) throw notADuration(text);
    amounts[unit] = readNumeral(term[1], scope, name, text);
  }
  return amounts;
}

export const durationCodec: Codec<number> = {
  ...numberCodec,
  quick: undefined,
  name,
  parse(text: string, scope: Scope): number {
    const signed = inLatin(scalarText(text), scope.locale);
    const body = signed.replace(/^[-−+]/, "");
    const amounts = amountsOf(body, text, scope);
    if (amounts.every((amount) => amount === undefined)) throw notADuration(text);
    const total = UNITS.reduce(
      (sum, [, size], i) => sum.plus(exactDecimal(amounts[i] ?? "0").times(size)),
      exactDecimal("0"),
    );
    return toNumber((/^[-−]/.test(signed) ? total.negated() : total).toString(), text);
  },
  format(value: unknown, scope: Scope): string {
    if (!Number.isSafeInteger(value))
      return `${writeNumeral(exactDecimal(String(value)).toFixed(), scope)}ms`;
    let rest = Math.abs(value as number);
    const terms = UNITS.slice(1).flatMap(([symbol, size]) => {
      const amount = Math.floor(rest / size);
      rest %= size;
      return amount > 0 ? [`${amount}${symbol}`] : [];
    });
    return ((value as number) < 0 ? "-" : "") + (terms.join(" ") || "0s");
  },
};

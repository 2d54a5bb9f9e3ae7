import type { CellType } from "../../../../decorators/column-type";
import { among, checkArgument } from "../../../base/arguments/rules";
import { type Codec, publish, type Scope } from "../../reading/codec";
import type { Keyer, Meaning } from "../../reading/meaning";
import { scalarText } from "../../reading/scanning";
import { verdictOfOrder } from "../../reading/verdict";
import { Fault } from "../../../base/report/fault";
import { quote } from "../../../base/report/text";
import { memo } from "../../../base/support/memo";
import { inLatin } from "../numbers/conventions";
import { toNumber } from "../numbers/number";
import { momentMeaning } from "./actual-time";
import { isInRange, isoInstant, SECOND } from "./calendar";
import { plainDateText } from "./date-formats";
import { problemWithDigits, isOfOtherUnit, type Unit } from "./epoch-digits";
import { Moment } from "./moment";
import { readMoment } from "./moment-text";

/** A time as a number since 1970, from digits or a date. A date is compared at the precision written. */
export function epoch(unit: "seconds" | "milliseconds"): CellType<number> {
  checkArgument(unit, among("seconds", "milliseconds"), "epoch()'s argument");
  const codec = epochCodec(unit);
  return publish("epoch", () => codec);
}

/** Only a long number may have decimals, since `09.2023` is a month. */
const DIGITS = /^[-+−]?(?:\d+(?:_\d+)*|\d{9,}\.\d+)$/;

function epochCodec(unit: Unit): Codec<number> {
  const size = unit === "seconds" ? SECOND : 1;
  const dateOf = (value: unknown): Date | undefined => {
    // Rounding to the microsecond undoes the error of a binary fraction.
    const exact = typeof value === "number" ? value * size : NaN;
    const instant = Math.floor(Number.isInteger(exact) ? exact : Math.round(exact * 1000) / 1000);
    return isInRange(instant) ? new Date(instant) : undefined;
  };
  const holds = (value: unknown): value is number =>
    typeof value === "number" && !Number.isNaN(value) && !isOfOtherUnit(value, unit);
  const timeOf = (value: unknown): Date | undefined => (holds(value) ? dateOf(value) : undefined);

  const numbers: Keyer = { keyOf: (actual) => actual, isSure: holds };
  const keyers = new WeakMap<Keyer, Keyer>();
  const keyerFor = (dates: Keyer): Keyer =>
    memo(keyers, dates, () => ({ keyOf: (actual) => dates.keyOf(dateOf(actual)), isSure: holds }));

  function numberMeaning(value: number): Meaning {
    const order = (actual: unknown): number | undefined =>
      holds(actual) ? Math.sign(actual - value) : undefined;
    const moment = Moment.at(Number(dateOf(value)));
    return {
      value,
      moment,
      order,
      keyer: numbers,
      key: value,
      test: (actual) => verdictOfOrder(order(actual), actual),
    };
  }

  function dateMeaning(moment: Moment, value: number, { timeZone }: Scope): Meaning {
    const dates = momentMeaning(moment, value, timeZone);
    const order = (actual: unknown): number | undefined => {
      const sign = dates.order(dateOf(actual));
      // A number of the other unit would be long past or far ahead, unless the cell's own date is there too.
      return sign === 0 || holds(actual) || !holds(value) ? sign : undefined;
    };
    const keyer = dates.keyer && keyerFor(dates.keyer);
    return { ...dates, keyer, order, test: (actual) => verdictOfOrder(order(actual), actual) };
  }

  function read(cell: string, scope: Scope): Meaning {
    const text = inLatin(scalarText(cell), scope.locale);
    if (DIGITS.test(text)) {
      const number = toNumber(text.replaceAll("_", "").replace("−", "-").replace("+", ""), cell);
      const problem = problemWithDigits(text, number, unit);
      if (problem !== undefined) throw new Fault(problem);
      return numberMeaning(number);
    }
    const moment = readMoment(cell, { ...scope, lacksFormats: true });
    if (moment.finer === "") return dateMeaning(moment, moment.instant / size, scope);
    throw new Fault(
      `${quote(cell)} is finer than a millisecond. Write at most three decimals, or the number.`,
    );
  }

  return {
    name: `a time in ${unit} since 1970`,
    kind: "instant",
    timeOf,
    read,
    parse: (text, scope) => read(text, scope).value as number,
    holds,
    expect(value: unknown, scope: Scope): Meaning {
      if (!(value instanceof Moment)) return numberMeaning(value as number);
      // A system that counts seconds drops the rest of its clock's reading.
      const whole = (instant: number): number => Math.floor(instant / size);
      const moment = new Moment(whole(value.start) * size, value.end, value.day, value.instant);
      return dateMeaning(moment, whole(value.instant), scope);
    },
    format(value: unknown, scope: Scope, like: string = ""): string {
      const [number, instant] = [value as number, Number(dateOf(value))];
      const isLikeDigits = /^[-+−]?[\d_]+$|(?<![\d.,])\d{5}|\d_\d/.test(like);
      if (!isLikeDigits && instant / size === number) return plainDateText(instant, scope.timeZone);
      const isAmbiguous = problemWithDigits(String(number), number, unit) !== undefined;
      return isAmbiguous ? isoInstant(instant, scope.timeZone) : String(number);
    },
  };
}

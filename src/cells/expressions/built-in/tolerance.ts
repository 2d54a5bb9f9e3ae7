import { condition, type Meaning, type TimeSpan } from "../../reading/meaning";
import { Fault } from "../../../base/report/fault";
import { numericValue, orderAgainst } from "../../types/numbers/decimal";
import { durationCodec } from "../../types/numbers/duration";
import { percentCodec } from "../../types/numbers/percent";
import { momentMeaning } from "../../types/time/actual-time";
import { Moment } from "../../types/time/moment";
import { aroundTime, isTimeOfDay } from "../../types/time/time";
import type { Definition, Site } from "../definition";
import { splitOperands } from "../parser";

export const TOLERANCE: Definition<string[]> = {
  usages: ["X +- D"],
  kinds: ["number", "instant", "day", "time", "data", "custom"],
  match(body: string): string[] | undefined {
    const operands = splitOperands(body, /\+\/?-|±/y);
    return operands.length === 2 ? operands : undefined;
  },
  check(site: Site, [centre, margin]: string[]): Meaning {
    const middle = site.operand(centre);
    if (/^\s*[-−]/.test(margin)) throw new Fault("A tolerance cannot be negative. Remove its minus sign.");
    if (isTimeOfDay(middle)) return aroundTime(middle, site.operand(margin, durationCodec).value as number);
    return middle.moment ? aroundMoment(middle.moment, margin, site) : aroundNumber(middle, margin, site);
  },
};

function aroundMoment({ start, end }: TimeSpan, margin: string, site: Site): Meaning {
  const size = site.operand(margin, durationCodec).value as number;
  const { order } = momentMeaning(new Moment(start - size, end + size), undefined, site.scope.timeZone);
  const { timeOf } = site.codec;
  return condition((actual) => {
    const sign = order(timeOf ? timeOf(actual) : actual);
    return sign === undefined ? undefined : sign === 0;
  });
}

/** In decimal arithmetic, so that 0.4 is within 0.1 of 0.3. */
function aroundNumber(middle: Meaning, margin: string, site: Site): Meaning {
  const centre = numericValue(middle.value);
  if (!centre || !middle.order) throw site.unsuitedExpression();
  // In a percent() column, a percentage is a value like any other.
  const isRelative = margin.includes("%") && site.codec !== percentCodec;
  const amount = numericValue(site.operand(margin, isRelative ? percentCodec : site.codec).value);
  if (!amount) throw site.unsuitedExpression();
  const size = (isRelative ? amount.times(centre) : amount).abs();
  const [fromLow, fromHigh] = [centre.minus(size), centre.plus(size)].map(orderAgainst);
  return condition((actual) =>
    middle.order?.(actual) === undefined
      ? undefined
      : (fromLow(actual) ?? -1) >= 0 && (fromHigh(actual) ?? 1) <= 0,
  );
}

import type { Kind } from "../../reading/codec";
import { condition, type Meaning } from "../../reading/meaning";
import { allOf } from "../../reading/verdict";
import { stateOf } from "../../../base/context/row-context";
import { Fault } from "../../../base/report/fault";
import { printable } from "../../../base/report/text";
import { Moment } from "../../types/time/moment";
import { adoptValue } from "../computed-values";
import { type Definition, groupsOf, type Site } from "../definition";
import { splitOperands } from "../parser";

type Order = Required<Meaning>["order"];

const TIMES: readonly Kind[] = ["instant", "day", "custom"];
const ORDERED: readonly Kind[] = [...TIMES, "time", "number", "data"];

const SIGNS: Readonly<Record<string, readonly number[]>> = {
  "<": [-1],
  "<=": [-1, 0],
  "≤": [-1, 0],
  ">": [1],
  ">=": [0, 1],
  "≥": [0, 1],
  before: [-1],
  after: [1],
};

function orderOf(bound: Meaning, site: Site): Order {
  if (bound.order) return bound.order.bind(bound);
  if (site.codec.kind !== "custom" || bound.value === null) throw site.unsuitedExpression();
  throw new Fault(
    `This expression needs an order, and ${site.codec.name} has none. Give its cell type a compare.`,
  );
}

function comparison(order: Order, signs: readonly number[]): Meaning {
  return condition((actual) => {
    const sign = order(actual);
    return sign === undefined ? undefined : signs.includes(sign < 0 ? -1 : sign > 0 ? 1 : 0);
  });
}

function compareWith(site: Site, [operator, operand]: string[]): Meaning {
  return comparison(orderOf(site.operand(operand), site), SIGNS[operator.toLowerCase()]);
}

export const ORDER: readonly Definition<string[]>[] = [
  {
    usages: ["past", "future"],
    kinds: TIMES,
    match: groupsOf(/^(?:(past)|future)$/i),
    check(site: Site, [past]: string[]): Meaning {
      const { context } = site.scope;
      const now = adoptValue(Moment.at(context.now().getTime()), site.codec, site.scope);
      if (!now.moment) throw site.unsuitedExpression();
      // On a running clock, what was stamped within this same millisecond has still happened.
      const countsNowAsPast = !stateOf(context).clock.isSet && now.moment.day === undefined;
      return comparison(orderOf(now, site), past ? (countsNowAsPast ? [-1, 0] : [-1]) : [1]);
    },
  },
  {
    usages: ["before X", "after X"],
    kinds: [...TIMES, "time"],
    match: groupsOf(/^(before|after)\s(.+)$/is),
    check: compareWith,
  },
  {
    usages: ["> X", ">= X", "< X", "<= X"],
    kinds: ORDERED,
    match: groupsOf(/^([<>]=?|[≤≥])(.*)$/s),
    check: compareWith,
  },
  {
    usages: ["between X and Y"],
    kinds: ORDERED,
    match(body: string): string[] | undefined {
      const bounds = /^between\s/i.test(body) ? splitOperands(body.slice(8), /\sand\s/iy) : [];
      return bounds.length === 2 ? bounds : undefined;
    },
    check(site: Site, bounds: string[]): Meaning {
      const [low, high] = bounds.map((text) => site.operand(text));
      const [fromLow, upToHigh] = [
        comparison(orderOf(low, site), [0, 1]),
        comparison(orderOf(high, site), [-1, 0]),
      ];
      if (upToHigh.test(low.value) === false) {
        const [from, to] = bounds.map((text) => printable(text.trim()));
        const overnight =
          site.codec.kind === "time" ? ` For a night, write [one of >= ${from}, <= ${to}].` : "";
        throw new Fault(
          `Nothing is between these two, since the first is the greater. Swap them.${overnight}`,
        );
      }
      return condition((actual) => allOf([fromLow.test(actual), upToHigh.test(actual)]));
    },
  },
];

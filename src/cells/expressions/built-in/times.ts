import type { Kind, Scope } from "../../reading/codec";
import { stateOf } from "../../../base/context/row-context";
import { Fault } from "../../../base/report/fault";
import {
  addMonths,
  DAY,
  dayOf,
  HOUR,
  instantAt,
  isInRange,
  MINUTE,
  SECOND,
  wallTimeOf,
} from "../../types/time/calendar";
import { Moment } from "../../types/time/moment";
import { type Definition, groupsOf, type Site } from "../definition";

const CLOCK_UNITS: Readonly<Partial<Record<string, number>>> = {
  millisecond: 1,
  second: SECOND,
  minute: MINUTE,
  hour: HOUR,
};
const STEPS: Readonly<Partial<Record<string, number>>> = { yesterday: -1, last: -1, tomorrow: 1, next: 1 };

const AMOUNT = String.raw`(\d+|an?(?=\s))\s*(millisecond|second|minute|hour|day|week|month|year)s?`;
const SHIFT = String.raw`\s*([-+−])\s*${AMOUNT}`;
const EDGE = String.raw`(start|end)\s+of\s+(?:the\s+)?(?:(last|this|next)\s+)?(week|month|year)`;

const kinds: readonly Kind[] = ["instant", "day", "time", "text", "data", "custom"];

function today({ context, timeZone }: Scope, days: number = 0): Moment {
  return Moment.ofDay(dayOf(context.now().getTime(), timeZone) + days, timeZone);
}

/** The system under test read its clock at some time during the scenario, unless the user has set the time. */
function now({ context }: Scope): Moment {
  const { clock } = stateOf(context);
  const instant = context.now().getTime();
  return new Moment(clock.earliest() - SECOND, instant + SECOND + 1, undefined, instant);
}

function inRange(time: number): number {
  if (isInRange(time)) return time;
  throw new Fault("That date is further away than a Date can hold. Use a smaller amount.");
}

/** Days and longer units go by the calendar, so they keep the time of day across a clock change. */
function shift(moment: Moment, amount: number, unit: string, zone: string): Moment {
  const size = CLOCK_UNITS[unit];
  const onCalendar = (wall: number): number => {
    if (unit === "day" || unit === "week") return inRange(wall + amount * DAY * (unit === "week" ? 7 : 1));
    inRange(wall + amount * (unit === "year" ? 366 : 31) * DAY);
    return addMonths(wall, amount * (unit === "year" ? 12 : 1));
  };
  const { start, end, day, instant } = moment;
  if (day !== undefined && size === undefined) return Moment.ofDay(onCalendar(day * DAY) / DAY, zone);
  const moved = size
    ? inRange(instant + amount * size)
    : instantAt(onCalendar(wallTimeOf(instant, zone)), zone);
  if (day !== undefined) return new Moment(moved, moved + SECOND);
  return new Moment(start + moved - instant, end + moved - instant, undefined, moved);
}

function shiftBy(moment: Moment, [sign, amount, unit]: readonly string[], scope: Scope): Moment {
  const size = /\d/.test(amount) ? Number(amount) : 1;
  return shift(moment, sign === "+" ? size : -size, unit.toLowerCase(), scope.timeZone);
}

function shiftAll(moment: Moment, shifts: string, scope: Scope): Moment {
  return [...shifts.matchAll(new RegExp(SHIFT, "gi"))].reduce(
    (at, match) => shiftBy(at, match.slice(1), scope),
    moment,
  );
}

/** The first or last day of a period. Weeks start on Monday, as in ISO 8601. */
function edge(side: string, which: string, unit: string, scope: Scope): Moment {
  const zone = scope.timeZone;
  const day = today(scope).day as number;
  const date = new Date(day * DAY);
  if (unit === "week") date.setUTCDate(date.getUTCDate() - ((date.getUTCDay() + 6) % 7));
  else date.setUTCMonth(unit === "year" ? 0 : date.getUTCMonth(), 1);
  const first = shift(Moment.ofDay(date.getTime() / DAY, zone), STEPS[which] ?? 0, unit, zone);
  return side === "start" ? first : shift(shift(first, 1, unit, zone), -1, "day", zone);
}

/** `[3 days ago]` is a day, and `[3 hours ago]` an instant. */
function fromHere(sign: string, [amount, unit]: readonly string[], scope: Scope): Moment {
  return shiftBy(unit.toLowerCase() in CLOCK_UNITS ? now(scope) : today(scope), [sign, amount, unit], scope);
}

export const TIMES: readonly Definition<string[]>[] = [
  {
    usages: ["today", "yesterday", "tomorrow", "now", "today + 3 days", "now - 2 hours"],
    kinds,
    match: groupsOf(new RegExp(`^(today|yesterday|tomorrow|now)((?:${SHIFT})*)$`, "i")),
    value: ({ scope }, [base, shifts]) =>
      shiftAll(/now/i.test(base) ? now(scope) : today(scope, STEPS[base.toLowerCase()]), shifts, scope),
  },
  {
    usages: ["start of month", "end of next year"],
    kinds,
    match: groupsOf(new RegExp(`^${EDGE}((?:${SHIFT})*)$`, "i")),
    value({ scope }: Site, args: string[]): Moment {
      const [side, which, unit, shifts] = args.map((text) => text.toLowerCase());
      return shiftAll(edge(side, which, unit, scope), shifts, scope);
    },
  },
  {
    usages: ["3 days ago"],
    kinds,
    match: groupsOf(new RegExp(String.raw`^${AMOUNT}\s+ago$`, "i")),
    value: ({ scope }, args) => fromHere("-", args, scope),
  },
  {
    usages: ["in 2 weeks"],
    kinds,
    match: groupsOf(new RegExp(String.raw`^in\s+${AMOUNT}$`, "i")),
    value: ({ scope }, args) => fromHere("+", args, scope),
  },
];

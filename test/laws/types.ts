import { Temporal } from "@js-temporal/polyfill";
import {
  cellType,
  type CellTypeDefinition,
  date,
  decimal,
  duration,
  epoch,
  integer,
  isoDate,
  json,
  list,
  oneOf,
  percent,
  primitive,
  text,
  time,
  uuid,
} from "cucumber-rows";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import { DateTime } from "luxon";
import moment from "moment";
import { z } from "zod";

enum Level {
  Low,
  High,
}

class Money {
  constructor(readonly cents: number) {}
  static from(text: string) {
    return new Money(Number(text) * 100);
  }
  toString() {
    return String(this.cents / 100);
  }
}

const HEX = {
  name: "hex",
  parse: (text: string) => parseInt(text, 16),
  format: (n: number) => n.toString(16),
};
const CENTS = {
  name: "cents",
  parse: (text: string) => Math.round(Number(text) * 100),
  format: (cents: number) => (cents / 100).toFixed(2),
};
const USER = { name: "user", parse: (name: string) => ({ name }), format: ({ name }: any) => name };
const pair = cellType({
  name: "pair",
  parse: (text) => text.split(":").map(Number),
  equals: (actual, expected) => actual[0] === expected[0] && actual[1] === expected[1],
});
const instant = cellType({
  name: "instant",
  parse: (text) => ({ at: DateTime.fromISO(text, { setZone: true }) }),
});

export interface Sample {
  name: string;
  type: unknown;
  /** Cells that build a value. */
  literals: string[];
  checks: string[];
  /** The same type, with a parser that waits. */
  waiting?: unknown;
  hasNoFormat?: boolean;
}

const sample = (name: string, type: unknown, literals: string[], checks: string[] = []): Sample => ({
  name,
  type,
  literals,
  checks,
});
const own = (definition: CellTypeDefinition<any>, literals: string[], checks?: string[]): Sample => ({
  ...sample(definition.name, cellType(definition), literals, checks),
  waiting: cellType({ ...definition, parse: async (text, context) => definition.parse(text, context) }),
});
const DAYS = ["2026-03-09", "2026-03-10"];
const ID = "0f8fad5b-d9cb-469f-a165-70867728950e";

/** Every cell type, with a few cells, so that random rows often agree. */
export const SAMPLES = [
  sample(
    "String",
    String,
    ["a", "5", "true", "Jos\u00e9", "Jose\u0301"],
    ["[contains \u00e9]", "[matches /5/]", "[uuid]"],
  ),
  sample(
    "lenient text",
    text({ ignoreCase: true, collapseSpace: true }),
    ["a", "A", "5", "Stra\u00dfe  5", "STRASSE 5", "JOS\u00c9", "Jos\u00e9", "Jose\u0301", "KIR"],
    ["[contains ss]", "[starts with A]", "[matches /e 5/]", "[uuid]"],
  ),
  sample("uuid", uuid(), [ID, ID.toUpperCase(), ID.replace("0f", "1f")], ["[uuid]", "[starts with 0F]"]),
  sample(
    "time",
    time(),
    ["17:30", "5 PM", "17:30:05", "17:30:05.250001", "09:00"],
    ["[> 09:00]", "[17:29 +- 1m]", "[now]"],
  ),
  sample(
    "epoch in seconds",
    epoch("seconds"),
    [...DAYS, "2026-03-09 23:30", "1773099000", "1773099000.25"],
    ["[past]", "[after 2026-03-09]", "[1773099000 +- 1h]"],
  ),
  sample("epoch in milliseconds", epoch("milliseconds"), [...DAYS, "1773099000000", "5"], ["[past]"]),
  sample("several formats", date({ format: ["dd.MM.yyyy", "iso"] }), [...DAYS, "09.03.2026"], ["[past]"]),
  sample(
    "list with a pattern and gaps",
    list(text({ ignoreCase: true }), { separator: /,? and |,/, emptyItems: "keep" }),
    ["a", "A and 5", "a, 5", "a,,5"],
    ["[contains A]"],
  ),
  sample("list of times", list(time(), { ordered: false }), ["17:30", "17:30, 09:00", "9 AM, 17:30:05"]),
  sample("Number", Number, ["0", "5", "12.5"], ["[> 1]", "[between 0 and 5]", "[5 +- 1]"]),
  sample("integer", integer(), ["1", "5"], ["[<= 1]"]),
  sample("BigInt", BigInt, ["5", "9007199254740993"], ["[> 5]"]),
  sample("Boolean", Boolean, ["yes", "no"]),
  sample("decimal", decimal(), ["5", "$12.50"], ["[> 5]", "[5 +- 10%]"]),
  sample("percent", percent(), ["500%", "12.5%"], ["[< 100%]"]),
  sample("duration", duration(), ["5ms", "90s"], ["[> 1s]"]),
  sample(
    "Date",
    Date,
    [...DAYS, "2026-03-09 23:30", "2026-03-09T23:30:00.250"],
    ["[after 2026-03-09]", "[past]"],
  ),
  sample("isoDate", isoDate(), DAYS, ["[before 2026-03-10]"]),
  sample("oneOf", oneOf(["a", "b", "5"]), ["a", "b", "5"]),
  sample("enum", oneOf(Level), ["Low", "High"]),
  sample("primitive", primitive(), ["a", "5", "true", "Jos\u00e9"], ["[> 1]", "[contains a]"]),
  sample("json", json(), [
    '{"a":1,"b":2}',
    '{"b":1,"a":2}',
    '{"b":2,"a":1}',
    '{"a":"2026-03-09T00:00:00.000Z"}',
    "5",
    "true",
  ]),
  sample(
    "list of text",
    list(String),
    ["a", "a, 5", "5, a", "Jos\u00e9, f"],
    ["[contains a]", "[contains 5, a]", "[any], a"],
  ),
  sample(
    "list in any order",
    list(Number, { ordered: false }),
    ["5", "5, 12.5", "12.5, 5"],
    ["[contains [> 5]]", "[> 5], 5"],
  ),
  sample("list of days", list(isoDate(), { separator: ";" }), [DAYS[0], DAYS.join(";")]),
  sample("z.coerce.number", z.coerce.number(), ["5", "12.5"], ["[> 5]"]),
  sample("z.coerce.date", z.coerce.date(), DAYS),
  sample("z.string", z.string(), ["a", "5"], ["[contains a]"]),
  own(HEX, ["5", "ff"]),
  own(CENTS, ["5", "12.50"], ["[> 5]"]),
  own(USER, ["a", "5"]),
  { ...sample("pair", pair, ["1:2", "2:1"]), hasNoFormat: true },
  {
    ...sample("data with a Luxon value", instant, [
      "2026-03-09T01:00+01:00",
      "2026-03-09T00:00Z",
      "2026-03-10T00:00Z",
    ]),
    hasNoFormat: true,
  },
  sample("a class", Money, ["5", "12.5"]),
  sample("Temporal", Temporal.PlainDate, DAYS, ["[after 2026-03-09]"]),
];

const LATE = "2026-03-09T23:30Z";

/** Values of every type, most of them one of the samples' own in another form. */
export const STRANGERS: unknown[] = [
  ...[
    null,
    undefined,
    "",
    "n/a",
    "a",
    "A",
    "5",
    "5.0",
    "12.50",
    "255",
    "true",
    "High",
    "Jose\u0301",
    "Jos\u00e9",
  ],
  ...[0, 1, 5, 12.5, NaN, 5n, true, false, new Decimal(5), new Money(500), Symbol("a"), () => 5],
  ...[
    new Date(LATE),
    new Date(NaN),
    LATE,
    DAYS[0],
    Date.parse(LATE),
    dayjs(LATE),
    moment(LATE),
    DateTime.fromISO(LATE),
  ],
  ...[
    [],
    ["a"],
    [5, "a"],
    ["5", 12.5],
    [null, 5],
    ["f", "Jose\u0301"],
    new Set(["5", "a"]),
    new Set(["f", "Jose\u0301"]),
    "a,5",
  ],
  ...[" a ", " ", "strasse\n5", "k\u0131r", ID.toUpperCase(), ID.replaceAll("-", ""), `{${ID}}`],
  ...["17:30:05.250001", "17:30:00+02", "24:00:00", "00:00", Temporal.PlainTime.from("17:30")],
  ...[1773099000, "1773099000", 1773099000n],
  ...[{}, { a: 1, b: 2 }, '{"a":1,"b":2}', { a: new Date(DAYS[0]) }, { toString: () => "a" }],
];

import {
  Column,
  decimal,
  Default,
  duration,
  integer,
  list,
  percent,
  readList,
  RowMapper,
} from "cucumber-rows";
import { Decimal } from "decimal.js";
import { column, frozenAt, problemsOf } from "../../support/helpers";

const SPELLINGS: [text: string, value: number, locale?: string][] = [
  ["0", 0],
  ["-1.5", -1.5],
  ["+3", 3],
  [".5", 0.5],
  ["1e-7", 1e-7],
  ["010", 10],
  ["−4", -4],
  ["2.5E3", 2500],
  ["1 968", 1968],
  ["1\u00a0968", 1968],
  ["1\u202f968", 1968],
  ["1\u2009968,5", 1968.5],
  ["1_000", 1000],
  ["1'000", 1000],
  ["1’000.25", 1000.25],
  ["1,234,567", 1234567],
  ["1.234.567", 1234567],
  ["1,234.56", 1234.56],
  ["1.234,56", 1234.56],
  ["2,5", 2.5],
  ["0,500", 0.5],
  ["1234,567", 1234.567],
  ["1.500", 1.5],
  [" 7 ", 7],
  ["1,500", 1500, "en"],
  ["1,500", 1.5, "de"],
  ["1.500", 1500, "de"],
  ["1.500", 1.5, "en"],
  ["1 500,25", 1500.25, "nb"],
  ["12,34,567.5", 1234567.5, "en-IN"],
  ["1’500.5", 1500.5, "de-CH"],
  ["١٬٢٣٤٫٥", 1234.5, "ar-EG"],
  ["9007199254740991", Number.MAX_SAFE_INTEGER],
  ["1e21", 1e21],
  ["0.30000000000000004", 0.1 + 0.2],
];

describe.each([
  ["Number", Number, (value: number) => value],
  ["decimal()", decimal(), (value: number) => new Decimal(value)],
])("%s", (_, type, make) => {
  test.each(SPELLINGS.map(([text, value, locale]) => ({ text, value, locale })))(
    "reads $text as $value (locale $locale)",
    ({ text, value, locale }) => {
      const { build, matches } = column(type, { locale });
      expect(build(text)).toEqual(make(value));
      expect(matches(text, value)).toBe(true);
      expect(matches(text, value * 2 + 1)).toBe(false);
    },
  );

  test.each([
    "12abc",
    "0x10",
    "1,23,4",
    "NaN",
    "Infinity",
    "1e999",
    "1e-999",
    "-",
    ".",
    "5.",
    "1..2",
    "1 2",
    "1_0",
    "--1",
    "(3)",
    " ",
    "1,234 567",
  ])("refuses %j", (text) => expect(column(type).refusal(text)).toMatch(/is not a (decimal )?number/));

  test.each([
    ["1,5", "en"],
    ["1.5", "de"],
    ["0.500", "de"],
    ["1,234.5", "de"],
    ["1.500", "fr"],
  ])("refuses %s in %s", (text, locale) =>
    expect(column(type, { locale }).refusal(text)).toContain(`in the locale "${locale}"`),
  );

  test("does not guess at 1,500", () => {
    expect(column(type).refusal("1,500")).toMatch(/could be 1500 or 1.5.*locale/);
  });

  test("does not guess at 1.500 where its column has a decimal comma", () => {
    const { mapper, table } = column(type);
    for (const use of [(t: string[][]) => mapper.toModels(t), (t: string[][]) => mapper.toMatchers(t)]) {
      expect(problemsOf(() => use(table("1.500", "2,5")))).toMatchObject([
        { row: 1, message: expect.stringMatching(/also has a decimal comma.*locale/) },
      ]);
      expect(use(table("1.500", "1,234.5", "1.25"))).toHaveLength(3);
    }
  });
});

test("a decimal comma also counts in lists, operands and plain lists", () => {
  expect(() => column(list(Number, { separator: ";" })).build("1.500; 2,5")).toThrow(/decimal comma/);
  expect(column(list(Number)).build("1.500,2,5")).toEqual([1.5, 2, 5]);
  const { mapper, table } = column(Number, { expressions: [] });
  expect(() => mapper.toMatchers(table("[> 1.500]", "[< 2,5]"))).toThrow(/decimal comma/);
  expect(() => readList("| 1.500 | 2,5 |", Number)).toThrow(/decimal comma/);
});

test("Number matches strictly", () => {
  const { matches } = column(Number);
  expect(["5", 5n, [5], new Decimal(5), null].map((value) => matches("5", value))).not.toContain(true);
});

test.each(["9007199254740993", "0.12345678901234567891", "1.0000000000000001"])(
  "Number will not round %s",
  (text) => {
    expect(column(Number).refusal(text)).toMatch(/BigInt or decimal\(\)/);
    expect(column(decimal()).build(text).toString()).toBe(text);
  },
);

test("BigInt is exact", () => {
  const { build, matches, refusal } = column(BigInt);
  expect(["9007199254740993", "-1 000", "1e3", "2.0", "0"].map(build)).toEqual([
    9007199254740993n,
    -1000n,
    1000n,
    2n,
    0n,
  ]);
  expect(matches("9007199254740993", 9007199254740993n)).toBe(true);
  expect(matches("9007199254740993", 9007199254740992n)).toBe(false);
  expect(matches("5", 5)).toBe(false);
  expect(refusal("1.5")).toContain("not a whole number");
});

test("integer() takes whole numbers only", () => {
  const { build, refusal } = column(integer());
  expect(["12", "-3", "1,234,567", "2.0"].map(build)).toEqual([12, -3, 1234567, 2]);
  expect(refusal("1.5")).toContain("not a whole number");
  expect(refusal("1e20")).toContain("BigInt");
});

test.each([
  ["$12.50", 12.5],
  ["12,50 €", 12.5],
  ["-£3", -3],
  ["£-3", -3],
  ["R$ 1.234,50", 1234.5],
])("%s is money, which only decimal() reads", (text, value) => {
  expect(column(decimal()).build(text)).toEqual(new Decimal(value));
  expect(column(decimal()).matches(text, value)).toBe(true);
  for (const type of [Number, integer(), BigInt]) expect(column(type).refusal(text)).toContain("decimal()");
});

test("decimal() matches by numeric value", () => {
  const { matches, refusal } = column(decimal());
  const otherLibrary = { toString: () => "12.000" };
  expect(
    [12, 12n, "12.0", new Decimal("12"), otherLibrary].map((value) => matches("12.00", value)),
  ).not.toContain(false);
  expect(
    [12.01, "12abc", "0xc", [12], true, null, NaN, {}].map((value) => matches("12", value)),
  ).not.toContain(true);
  expect(matches("0", "")).toBe(false);
  expect(matches("9007199254740993", 9007199254740992)).toBe(false);
  expect(refusal("$1€")).toContain("not a decimal number");
});

test("percent() is a fraction, without rounding errors", () => {
  const { build, matches, refusal, difference } = column(percent());
  expect(["12.5%", "1.1%", "12,5 %", "-100%", "0%", "%5"].map(build)).toEqual([
    0.125, 0.011, 0.125, -1, 0, 0.05,
  ]);
  expect(matches("12.5%", 0.125)).toBe(true);
  expect(difference("12.5%", 0.07)).toBe("Value: expected 12.5%, got 7.0%");
  expect(difference("12.5%", NaN)).toBe("Value: expected 12.5%, got NaN%");
  expect(refusal("0.5")).toContain("% sign");
  expect(column(Number).refusal("12%")).toContain("percent()");
});

describe("duration()", () => {
  const { build, matches, refusal, difference } = column(duration());

  test.each([
    ["90s", 90_000],
    ["1h 30m", 5_400_000],
    ["1h30m", 5_400_000],
    ["2 days", 172_800_000],
    ["PT5M", 300_000],
    ["P1DT2H", 93_600_000],
    ["PT0,5S", 500],
    ["1.1 s", 1100],
    ["1,5 h", 5_400_000],
    ["250 ms", 250],
    ["-5 min", -300_000],
    ["1 hour and 2 minutes", 3_720_000],
    ["1 Week", 604_800_000],
    ["01:30:05", 5_405_000],
    ["0", 0],
  ])("reads %s", (text, value) => {
    expect(build(text)).toBe(value);
    expect(matches(text, value)).toBe(true);
  });

  test.each(["90", "1 month", "P1M", "5M", "1h 2h", "1:30", "P", "PT", "h", "1 lightyear", "1h and"])(
    "refuses %s",
    (text) => {
      expect(refusal(text)).toContain("not a duration");
    },
  );

  test("prints in units", () =>
    expect(difference("90s", 5_400_250)).toBe("Value: expected 90s, got 1h 30m 250ms"));
});

test("dots that group digits elsewhere in the column are named as such", () => {
  expect(() => readList("| 1.000 | 1.000.000 |", Number)).toThrow(
    'could be 1 or 1000, since this column also groups digits with dots, in "1.000.000". Write 1 or 1000',
  );
});

test("a diff writes a number so that it reads back in its column", () => {
  expect(column(Number).difference("2,5", 1.125)).toBe("Value: expected 2,5, got 1.1250");
  expect(column(integer()).difference("1234.000", 2)).toBe("Value: expected 1234.000, got 2");
});

describe.each([
  ["integer()", integer(), Number],
  ["BigInt", BigInt, BigInt],
])("%s", (_, type, make) => {
  test("does not guess at 2.000", () => {
    const { build, refusal } = column(type);
    expect(refusal("2.000")).toMatch(/could be 2 or 2000\. Write 2 or 2000, or set the option locale/);
    expect(refusal("-1.500")).toContain("unless its dot groups digits. Write -1500");
    expect(["2.00", "0.000", "1234.000", "2.000e3"].map(build)).toEqual([2, 0, 1234, 2000].map(make));
    expect(["en", "de"].map((locale) => column(type, { locale }).build("2.000"))).toEqual(
      [2, 2000].map(make),
    );
    expect(column(list(type)).refusal("1, 2.000")).toContain("could be 2 or 2000");
    expect(() => readList("| 2.000 |", type)).toThrow("could be 2 or 2000");
  });

  test("reads a default or a recalled 2.000 as a program means it", () => {
    class CountRow {
      @Column(type) @Default("2.000") value: any;
    }
    expect(new RowMapper(CountRow).toModel([["Value"], [""]]).value).toBe(make(2));
    const context = frozenAt("2026-03-01");
    context.remember("count", "2.000");
    expect(column(type, { context, expressions: [] }).build("[recall count]")).toBe(make(2));
  });

  test("advises whole numbers only", () => {
    expect(column(type).refusal("many")).toContain("like 12 or -3.");
    expect(column(type).refusal("many")).not.toContain("3.5");
    expect(column(type).refusal("1,23,4")).toContain("like 1234,");
  });
});

import { date, isoDate } from "cucumber-rows";
import { DateTime, Settings } from "luxon";
import { Temporal } from "@js-temporal/polyfill";
import { column } from "../../support/helpers";

const DAYS: [text: string, day: string, locale?: string][] = [
  ...[
    "2023-09-01",
    "2023/09/01",
    "2023-9-1",
    "01.09.2023",
    "1.9.2023",
    "01 September 2023",
    "1 Sep 2023",
    "1 SEPT 2023",
    "September 1st, 2023",
    "01-Sep-2023",
    "Sep. 1, 2023",
    "Friday, 1 September 2023",
    "the 1st of September 2023",
    "2023年9月1日",
    "1\u00a0Sep\u00a02023",
  ].map((text): [string, string] => [text, "2023-09-01"]),
  ["1 juli 2025", "2025-07-01", "nb"],
  ["3. März 2024", "2024-03-03", "de"],
  ["3 March 2024", "2024-03-03", "de"],
  ["1er août 2023", "2023-08-01", "fr"],
  ["5 de marzo de 2024", "2024-03-05", "es"],
  ["5 марта 2024 г.", "2024-03-05", "ru"],
  ["25/12/2023", "2023-12-25"],
  ["12/25/2023", "2023-12-25"],
  ["05/05/2023", "2023-05-05"],
  ["01/02/2023", "2023-02-01", "en-GB"],
  ["01/02/2023", "2023-01-02", "en-US"],
  ["01-02-2023", "2023-02-01", "nl"],
  ["25.12.2023", "2023-12-25", "en-US"],
  ["05.05.2023", "2023-05-05", "en-US"],
  ["01.02.2023", "2023-02-01", "en-GB"],
  ["2024-02-29", "2024-02-29"],
  ["0099-01-01", "0099-01-01"],
];

test.each(DAYS.map(([text, day, locale]) => ({ text, day, locale })))(
  "$text is $day (locale $locale)",
  ({ text, day, locale }) => {
    const [dates, days] = [column(Date, { locale }), column(isoDate(), { locale })];
    const start = new Date(`${day}T00:00:00Z`).getTime();
    expect(dates.build(text)).toEqual(new Date(start));
    expect(days.build(text)).toBe(day);
    for (const { matches } of [dates, days]) {
      const verdicts = [-1, 0, 86_399_999, 86_400_000].map((offset) =>
        matches(text, new Date(start + offset)),
      );
      expect(verdicts).toEqual([false, true, true, false]);
    }
  },
);

test.each([
  ["2023-09-01T10:00:00Z", "2023-09-01T10:00:00Z"],
  ["2023-09-01T10:00:00+02:00", "2023-09-01T08:00:00Z"],
  ["2023-09-01T10:00:00.123-0530", "2023-09-01T15:30:00.123Z"],
  ["2023/09/01 10:00:00 UTC", "2023-09-01T10:00:00Z"],
  ["2023-09-01 10:00", "2023-09-01T14:00:00Z"],
  ["2023-09-01", "2023-09-01T04:00:00Z"],
  ["2023-01-01", "2023-01-01T05:00:00Z"],
  ["Sep 1, 2023 at 3:05 PM", "2023-09-01T19:05:00Z"],
  ["1 Sep 2023 12am", "2023-09-01T04:00:00Z"],
  ["2023-09-01 10:00:00.120000 GMT+1", "2023-09-01T09:00:00.120Z"],
])("in New York, %s is %s", (text, instant) => {
  const { build, matches } = column(Date, { timeZone: "America/New_York" });
  expect(build(text)).toEqual(new Date(instant));
  expect(matches(text, new Date(instant))).toBe(true);
  expect(matches(text, new Date(Date.parse(instant) - 1))).toBe(false);
});

test.each([
  ["01/02/2023", /locale.*format/],
  ["01.09.23", /format/],
  ["09.2023", /format/],
  ["2023-02-30", /no day 30/],
  ["2023-13-01", /month 13/],
  ["2023-02-29", /no day 29/],
  ["2023-09-01 25:00", /No day has that time/],
  ["2023-09-01 10:60", /No day has that time/],
  ["1 juli 2025", /locale/],
  ["Monday, 1 September 2023", /weekday/],
  ["2023-09-01T10:00:00.1234Z", /millisecond/],
  ["2023-09-01T10:00+25:00", /offset/],
  ["1693526400", /not a date/],
  ["today", /not a date/],
  ["[today]", /add @Expression\(\)/],
  ["2023-09-01 10:00 CET", /not a date/],
])("refuses %s", (text, reason) => {
  expect(column(Date).refusal(text)).toMatch(reason);
});

test("a locale's order is kept to, and plain English has none", () => {
  expect(column(Date, { locale: "en-US" }).refusal("25/12/2023")).toContain("month 25");
  expect(column(Date, { locale: "en" }).refusal("01/02/2023")).toContain("en-GB");
});

test("dots do not overrule a locale that puts the month first", () => {
  for (const type of [Date, isoDate()]) {
    expect(column(type, { locale: "en-US" }).refusal("01.02.2023")).toMatch(
      /day first.*"en-US".*MM\.dd\.yyyy/,
    );
  }
});

test("a time that a clock change skips or repeats needs its offset", () => {
  const { refusal, build } = column(Date, { timeZone: "Europe/Oslo" });
  expect(refusal("2026-03-29 02:30")).toContain("never happens");
  expect(refusal("2026-10-25 02:30")).toContain("happens twice");
  expect(build("2026-10-25 02:30+01:00")).toEqual(new Date("2026-10-25T01:30Z"));
});

test("a day without a midnight starts when its clocks do", () => {
  expect(column(Date, { timeZone: "America/Sao_Paulo" }).build("2018-11-04")).toEqual(
    new Date("2018-11-04T03:00Z"),
  );
});

test('the time zone "local" is the machine\'s', () => {
  expect(column(Date, { timeZone: "local" }).build("2023-09-01 10:00")).toEqual(new Date(2023, 8, 1, 10));
});

test("a date matches at the precision written", () => {
  const { matches } = column(Date);
  const actual = new Date("2023-09-01T10:00:30.250Z");
  const texts = ["2023-09-01 10:00", "2023-09-01 10:00:30", "2023-09-01 10:00:30.250"];
  expect(texts.map((text) => matches(text, actual))).toEqual([true, true, true]);
  expect(
    ["2023-09-01 10:01", "2023-09-01 10:00:00", "2023-09-01 10:00:30.251"].map((text) =>
      matches(text, actual),
    ),
  ).not.toContain(true);
});

test.each([Date, isoDate()])("an actual date may be ISO text, Temporal or Luxon", (type) => {
  const { matches } = column(type, { timeZone: "Asia/Tokyo" });
  const onTheDay = [
    "2023-09-01",
    "2023-08-31T15:00:00Z",
    "2023-09-01T23:59:59.999999",
    "2023-09-01 05:00:00+00",
    Temporal.PlainDate.from("2023-09-01"),
    Temporal.PlainDateTime.from("2023-09-01T23:00"),
    Temporal.Instant.from("2023-08-31T15:00Z"),
    Temporal.ZonedDateTime.from("2023-08-31T20:00[Europe/Oslo]"),
    DateTime.fromISO("2023-08-31T15:00Z"),
  ];
  expect(onTheDay.map((value) => matches("2023-09-01", value))).not.toContain(false);
  expect(onTheDay.map((value) => matches("2023-08-31", value))).not.toContain(true);
  const noDates = ["1 Sep 2023", Date.UTC(2023, 8, 1), new Date(NaN), DateTime.invalid("no"), null, {}];
  expect(noDates.map((value) => matches("2023-09-01", value))).not.toContain(true);
});

test("isoDate() does not drop a time", () => {
  expect(column(isoDate()).refusal("2023-09-01 10:00")).toContain("Leave out the time");
});

describe("format", () => {
  test("says how to read what is otherwise refused", () => {
    expect(column(date({ format: "dd.MM.yy" })).build("01.09.23")).toEqual(new Date("2023-09-01Z"));
    expect(column(isoDate({ format: "MM/dd/yyyy" })).build("01/02/2023")).toBe("2023-01-02");
    const zoned = column(date({ format: "d MMMM yyyy HH.mm" }), { timeZone: "Europe/Oslo", locale: "nb" });
    expect(zoned.build("1 juli 2025 10.30")).toEqual(new Date("2025-07-01T08:30Z"));
    expect(column(date({ format: "yyyyMMddHHZZ" })).build("2025070110+02:00")).toEqual(
      new Date("2025-07-01T08:00Z"),
    );
  });

  test.each([date({ format: "MM.yyyy" }), isoDate({ format: "MM.yyyy" })])("sets the precision", (type) => {
    const { matches } = column(type);
    expect(
      ["2023-08-31", "2023-09-01", "2023-09-30", "2023-10-01"].map((day) => matches("09.2023", day)),
    ).toEqual([false, true, true, false]);
  });

  test("is the only spelling, and needs a year", () => {
    expect(column(date({ format: "dd.MM.yy" })).refusal("2023-09-01")).toContain("like 25.12.23");
    expect(column(date({ format: "dd.MM" })).refusal("01.09")).toContain("needs a year");
  });

  test("does not heed Luxon's global settings", () => {
    const { defaultZone, defaultLocale } = Settings;
    Object.assign(Settings, { defaultZone: "Asia/Tokyo", defaultLocale: "fr", throwOnInvalid: true });
    try {
      const { build, refusal } = column(date({ format: "d MMM yy" }));
      expect(build("1 Feb 23")).toEqual(new Date("2023-02-01Z"));
      expect(refusal("nonsense")).toContain("format");
    } finally {
      Object.assign(Settings, { defaultZone, defaultLocale, throwOnInvalid: false });
    }
  });
});

test("Date is known under fake timers", () => {
  const RealDate = Date;
  jest.useFakeTimers({ now: new Date("2026-03-01T10:00Z") });
  try {
    for (const type of [RealDate, Date]) {
      expect(column(type, { expressions: [] }).build("[today]").toISOString()).toBe(
        "2026-03-01T00:00:00.000Z",
      );
    }
  } finally {
    jest.useRealTimers();
  }
});

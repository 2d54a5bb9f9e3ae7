import { date, isoDate } from "cucumber-rows";
import { Settings } from "luxon";
import { column, frozenAt } from "../../support/helpers";

const formatted = (format: string, options = {}) => column(date({ format }), options);

test.each([
  ["dd/mm/yyyy", "has the day (dd) but no month", "dd/MM/yyyy"],
  ["yyyy-MM-dd HH:MM", "has the month twice", "yyyy-MM-dd HH:mm"],
  ["yyyy-mm-dd HH:mm", "has the minute twice", "yyyy-MM-dd HH:mm"],
  ["yyyy-MM-dd hh:mm", "no AM or PM", "yyyy-MM-dd HH:mm"],
  ["yyyy-MM-dd HH:mm a", "no 12-hour clock", "yyyy-MM-dd hh:mm a"],
  ["yyyy-MM-dd HH:mm:SS", '"SS"', "yyyy-MM-dd HH:mm:ss"],
  ["yyyy-MM-DD", "has the year twice", "yyyy-MM-dd"],
  ["yyyy-MM-ddTHH:mm", "has the hour twice", "yyyy-MM-dd'T'HH:mm"],
  ["yyyy-'W'WW", "no week year", "kkkk-'W'WW"],
  ["DD/MM/YYYY", '"YYYY"', "dd/MM/yyyy"],
  ["dddd, D MMMM YY h:mm A", '"dddd"', "EEEE, d MMMM yy h:mm a"],
  ["YYYY-MM-DD[T]HH:mm:ssZ", '"YYYY"', "yyyy-MM-dd'T'HH:mm:ssZZ"],
  ["dd-mmm-yy", '"mmm"', "dd-MMM-yy"],
])("the format %s is refused, with the one that was meant", (format, cause, meant) => {
  const message = formatted(format).refusal("25/12/2023");
  expect(message).toContain(cause);
  expect(message).toContain(`Write "${meant}".`);
  const { mapper } = formatted(meant);
  const models = [{ value: new Date("2023-12-25Z") }];
  expect(mapper.toModels(mapper.toTable(models))).toEqual(models);
});

test.each([
  ["yyyy-MM-dd mm:ss", "has the minute (mm) but no hour"],
  ["yyyy-MM-dd HH:ss", "has the second (ss) but no minute"],
  ["yyyy-MM HH:mm", "has the hour (HH) but no day"],
  ["EEE MM yyyy", "has the weekday (EEE) but no day"],
  ["yyyy-MM-dd q", "both the quarter (q) and the month (MM)"],
  ["Do MMM YYYY", "Write it in Luxon's tokens"],
  ["yyyy-MM-dd HH:mm ZZZZ", '"ZZZZ", which Luxon cannot read'],
  ["X", "use integer()"],
  ["fff", "cannot even read what it writes"],
])("the format %s is refused", (format, cause) => {
  expect(formatted(format).refusal("1703512800")).toContain(cause);
});

test.each([
  ["d/M/y", "9/3/2026", "2026-03-09"],
  ["d/M/y", "9/3/0026", "0026-03-09"],
  ["d/M/y G", "9/3/26 AD", "0026-03-09"],
  ["ZZ d/M/y", "+01:00 9/3/2026", "2026-03-08T23:00Z"],
  ["d/M/yyyyy", "9/3/2026", "2026-03-09"],
  ["yyyy", "2026", "2026-01-01"],
  ["yyyy Qq", "2026 Q2", "2026-04-01"],
  ["yyyy-ooo HH", "2026-032 10", "2026-02-01T10:00Z"],
  ["kkkk-'W'WW", "2026-W02", "2026-01-05"],
  ["kkkk-'W'WW-c HH", "2026-W02-3 10", "2026-01-07T10:00Z"],
  ["EEE, d LLL yyyy h a", "Mon, 9 Mar 2026 3 PM", "2026-03-09T15:00Z"],
  ["yyyy-MM-dd'T'HH:mm:ss.S", "2026-03-09T10:00:00.005", "2026-03-09T10:00:00.005Z"],
  ["yyyy-MM-dd HH:mm:ss.u", "2026-03-09 10:00:00.5", "2026-03-09T10:00:00.500Z"],
  ["dd.MM.yyyy r. 'mm YYYY'", "09.03.2026 r. mm YYYY", "2026-03-09"],
  ["D", "3/9/2026", "2026-03-09"],
  ["DD T", "Mar 9, 2026 15:30", "2026-03-09T15:30Z"],
  ["F", "3/9/2026, 3:30:05 PM", "2026-03-09T15:30:05Z"],
  ["yyyy-MM-dd HH:mm z", "2026-07-01 12:00 Europe/Oslo", "2026-07-01T10:00Z"],
  ["yyyy-MM-dd HH:mmZZ z", "2026-10-25 02:30+01:00 Europe/Oslo", "2026-10-25T01:30Z"],
  ["yyyy-MM-dd HH:mmZZ z", "2026-10-25 02:30+02:00 Europe/Oslo", "2026-10-25T00:30Z"],
])("the format %s reads %s, and what it writes", (format, text, instant) => {
  const { build, mapper } = formatted(format);
  const models = [{ value: new Date(instant) }];
  expect(build(text)).toEqual(models[0].value);
  expect(mapper.compare(models, mapper.toTable(models)).ok).toBe(true);
});

test("a short year or fraction is not taken at face value", () => {
  expect(formatted("d/M/y").refusal("9/3/26")).toMatch(/no century.*four digits.*yy/);
  expect(formatted("yyyy-MM-dd HH:mm:ss.S").refusal("2026-03-09 10:00:00.5")).toContain("5 or 500");
});

describe("a zone in the cell", () => {
  test("does not settle a time that its clocks skip or repeat", () => {
    const { refusal } = formatted("yyyy-MM-dd HH:mm z");
    expect(refusal("2026-03-29 02:30 Europe/Oslo")).toMatch(/never happens in the time zone Europe\/Oslo/);
    expect(refusal("2026-10-25 02:30 Europe/Oslo")).toMatch(/happens twice.*Add ZZ/);
    expect(refusal("2026-10-25 02:30 Europe/Olso")).toContain("is not a date in the format");
  });

  test("must agree with the offset", () => {
    expect(formatted("yyyy-MM-dd HH:mmZZ z").refusal("2026-07-01 12:00+01:00 Europe/Oslo")).toContain(
      "does not fit",
    );
  });

  test("gives a day its own length", () => {
    const { matches } = column(isoDate({ format: "yyyy-MM-dd z" }));
    const verdicts = ["21:59", "22:00"].map((time) =>
      matches("2026-03-29 Europe/Oslo", `2026-03-29T${time}Z`),
    );
    expect(verdicts).toEqual([true, false]);
  });
});

test("a locale with a calendar of its own reads the months that it writes", () => {
  const { mapper } = formatted("d MMMM yyyy", { locale: "fa" });
  const models = [{ value: new Date("2023-12-25Z") }];
  expect(mapper.toModels(mapper.toTable(models))).toEqual(models);
});

test.each([
  ["defaultOutputCalendar", "islamic"],
  ["defaultZone", "Asia/Tokyo"],
  ["defaultZone", "Nowhere/Land"],
  ["defaultLocale", "ar-EG"],
  ["defaultNumberingSystem", "arab"],
  ["defaultWeekSettings", { firstDay: 7, minimalDays: 1, weekend: [5, 6] }],
  ["throwOnInvalid", true],
  ["now", () => 0],
])("Luxon's %s of %j has no effect, and is left as it was", (key, value) => {
  const outcomes = () => {
    const months = column(Date, { expressions: [], context: frozenAt("2026-01-31T10:00Z") });
    return [
      formatted("d MMM yyyy").build("1 Feb 2023"),
      formatted("d MMMM yyyy", { locale: "de" }).build("1 März 2023"),
      formatted("DD").build("Feb 1, 2023"),
      formatted("kkkk WW").build("2023 01"),
      formatted("d MMM yyyy").refusal("30 Feb 2023"),
      months.build("[today + 1 month]"),
      months.refusal("[today + 999999 years]"),
    ];
  };
  const expected = outcomes();
  const before = Reflect.get(Settings, key);
  Reflect.set(Settings, key, value);
  try {
    const set = Reflect.get(Settings, key);
    expect(outcomes()).toEqual(expected);
    expect(Reflect.get(Settings, key)).toEqual(set);
  } finally {
    Reflect.set(Settings, key, before);
  }
});

test.each([
  ["YYYY-MM-DDTHH:mm:ss[Z]", `Write "yyyy-MM-dd'T'HH:mm:ss'Z'"`],
  ["yyyy-MM-dd'T'HH:mm:ssXXX", "ISO dates need no format"],
  ["%Y-%m-%d", "Write it in Luxon's tokens"],
  ["dd-MON-yyyy", 'has "MON", which Luxon writes MMM or MMMM'],
])("the advice for %s can be followed", (format, advice) => {
  expect(column(date({ format })).refusal("2026-03-01T10:00:00Z")).toContain(advice);
});

test("a format that ends in a quoted Z is in UTC", () => {
  const { build, difference } = column(date({ format: "yyyy-MM-dd'T'HH:mm'Z'" }), {
    timeZone: "Europe/Berlin",
  });
  expect(build("2026-03-01T10:00Z")).toEqual(new Date("2026-03-01T10:00Z"));
  expect(difference("2026-03-01T10:00Z", "2026-03-01T12:00Z")).toContain("got 2026-03-01T12:00Z");
});

import { Temporal } from "@js-temporal/polyfill";
import { epoch, list, time } from "cucumber-rows";
import { column, frozenAt, outcomeOf } from "../../support/helpers";
import { verdictsIn } from "./verdicts";

describe("time()", () => {
  // Midnight in Oslo.
  const options = { context: frozenAt("2026-03-09T23:00:00.250Z"), timeZone: "Europe/Oslo" };
  const { build, refusal, difference, matches, mapper } = column(time(), { ...options, expressions: [] });

  test.each([
    ["17:30", "17:30:00"],
    ["5:30\u202fPM", "17:30:00"],
    ["5:30", "05:30:00"],
    ["5 p.m.", "17:00:00"],
    ["12 AM", "00:00:00"],
    ["12:10 PM", "12:10:00"],
    ["24:00", "24:00:00"],
    ["17:30:10.120", "17:30:10.12"],
    ["[now]", "00:00:00"],
    ["[2 hours ago]", "22:00:00"],
  ])("builds %s as %s", (cell, value) => expect(build(cell)).toBe(value));

  test.each([
    ["9.30", "fraction of an hour"],
    ["9", "like 17:30"],
    ["0930", "like 17:30"],
    ["24:01", "to 24:00"],
    ["17:60", "like 17:30"],
    ["13:00 PM", "like 17:30"],
    ["0 AM", "like 17:30"],
    ["17:30+02:00", "offset"],
    ["17:30Z", "offset"],
    ["2026-03-09 17:30", "Leave out the date"],
    ["[today]", "Use [now]"],
    ["[past]", "makes no sense"],
  ])("refuses %s", (cell, words) => expect(refusal(cell)).toContain(words));

  test.each([
    ["17:30", "17:30:59.999999", "yes"],
    ["17:30", "17:31:00", "no"],
    ["17:30", "5:30 PM", "yes"],
    ["17:30:05", "17:30", "no"],
    ["17:30:05.123456", "17:30:05.123457", "no"],
    ["17:30", Temporal.PlainTime.from("17:30:05"), "yes"],
    ["17:30", "17:30:00+02", "neither"],
    ["17:30", new Date("2026-03-09T16:30Z"), "neither"],
    ["17:30", 1730, "neither"],
    ["17:30", null, "no"],
    ["00:00", "24:00:00", "neither"],
    ["24:00", "00:00:00", "neither"],
    ["24:00", "24:00:00", "yes"],
    ["[> 09:00]", "09:00:30", "no"],
    ["[> 9:00]", "10:00:00", "yes"],
    ["[before 5 PM]", "16:59:59", "yes"],
    ["[after 5 PM]", "17:30:00", "yes"],
    ["[5 PM +- 5m]", "17:50:00", "no"],
    ["5 PM", "17:30:00", "no"],
    ["[between 22:00 and 24:00]", "23:59:59", "yes"],
    ["[one of >= 22:00, <= 02:00]", "01:00:00", "yes"],
    ["[one of >= 22:00, <= 02:00]", "12:00:00", "no"],
    ["[23:58 +- 5m]", "00:02:00", "yes"],
    ["[23:58 +- 5m]", "00:04:00", "no"],
    ["[now]", "23:59:59.5", "yes"],
    ["[now]", "00:00:03", "no"],
    ["[after now]", "00:00:03", "yes"],
    ["[now +- 1m]", "23:59:30", "yes"],
  ])("%s against %j is %s", (cell, value, verdict) => {
    expect(verdictsIn(time(), options)(cell, value)).toBe(verdict);
  });

  test("refuses checks that nothing or everything would pass", () => {
    expect(() => matches("[between 22:00 and 02:00]", "23:00")).toThrow("[one of >= 22:00, <= 02:00]");
    expect(() => matches("[12:00 +- 12h]", "23:00")).toThrow("whole day");
  });

  test("is written on the clock of the cell beside it", () => {
    expect(difference("5:30 PM", "00:31:00")).toContain("got 12:31 AM");
    expect(difference("17:30", "17:31:05")).toContain("got 17:31:05");
    expect(column(list(time())).difference("9 AM", ["17:00:00"])).toContain("got 5:00 PM");
    expect(mapper.toTable([{ value: Temporal.PlainTime.from("07:30") }])).toContain("07:30:00");
  });
});

describe("epoch()", () => {
  const NOW = 1773099000;
  const options = { context: frozenAt("2026-03-09T23:30:00.250Z") };
  const [seconds, milliseconds] = (["seconds", "milliseconds"] as const).map((unit) =>
    column(epoch(unit), { ...options, expressions: [] }),
  );

  test.each([
    ["1773099000", NOW],
    ["1_773_099_000", NOW],
    ["1773099000.5", NOW + 0.5],
    ["0", 0],
    ["-1", -1],
    ["+2026", 2026],
    ["253402300799", 253402300799],
    ["9 March 2026 23:30", NOW],
    ["[now]", NOW],
    ["[today] 23:30", NOW],
  ])("builds %s", (cell, value) => expect(seconds.build(cell)).toBe(value));

  test("keeps milliseconds, and takes a remembered Date", () => {
    options.context.remember("then", new Date(NOW * 1000 + 250));
    expect(["[now]", "[recall then]"].map(milliseconds.build)).toEqual([NOW * 1000 + 250, NOW * 1000 + 250]);
    expect([seconds.build("[recall then]"), seconds.matches("[recall then]", NOW)]).toEqual([NOW, true]);
  });

  test("refuses digits that mean something else", () => {
    for (const cell of ["2026", "202603", "20260309", "09032026", "202603091030", "20260309103000"])
      expect(milliseconds.refusal(cell)).toContain("could be a date");
    expect(seconds.refusal("1773099000000")).toContain("looks like milliseconds");
    expect(milliseconds.refusal("1773099000")).toContain("2026-03-09T23:30:00Z if it is seconds");
    expect(milliseconds.refusal("1773099000000000")).toContain("looks like microseconds");
    expect(seconds.refusal("09.2023")).toMatch(/25 December 2023\.$/);
    expect(column(list(epoch("seconds"))).refusal("1,773,099,000")).toContain("one number or several");
    expect(() => epoch("ms" as any)).toThrow('"seconds", "milliseconds"');
  });

  test.each([
    ["2026-03-09", NOW, "yes"],
    ["2026-03-09", NOW + 1800, "no"],
    ["2026-03-09 23:30:00.123", NOW + 0.123, "yes"],
    ["1773099000", NOW + 0.5, "no"],
    ["2026-03-09", new Date(NOW * 1000), "neither"],
    ["1773099000", "1773099000", "neither"],
    ["2026-03-09", NOW * 1000, "neither"],
    ["[future]", NOW * 1000, "neither"],
    ["[future]", NOW + 1, "yes"],
    ["[past]", NOW - 1, "yes"],
    ["[now]", NOW, "yes"],
    ["[>= now]", NOW, "yes"],
    ["[> 1773099000]", NOW + 1, "yes"],
    ["[between yesterday and today]", NOW, "yes"],
    ["[1773099000 +- 5s]", NOW - 5, "yes"],
    ["[1773099000 +- 5s]", NOW - 6, "no"],
    ["[now +- 5s]", new Date(NOW * 1000), "neither"],
  ])("%s against %j is %s", (cell, value, verdict) => {
    expect(verdictsIn(epoch("seconds"), options)(cell, value)).toBe(verdict);
  });

  test("seconds are not long past in a column of milliseconds", () => {
    const verdict = verdictsIn(epoch("milliseconds"), options);
    expect([verdict("[past]", NOW), verdict("1970-01-21", NOW)]).toEqual(["neither", "yes"]);
  });

  test("an exclusion is in doubt only of what may be the same time", () => {
    const outcome = (value: unknown) =>
      outcomeOf(() => seconds.mapper.assertExcludes([{ value: 0 }, { value }], seconds.table("2026-03-09")));
    expect([String(NOW), new Date(NOW * 1000), NOW * 1000].map(outcome)).toEqual(["doubt", "doubt", "doubt"]);
    expect(["5", new Date(0), "never"].map(outcome)).toEqual(["pass", "pass", "pass"]);
  });

  test("is written as a date, unless the cell has digits", () => {
    expect(seconds.difference("2026-03-08", NOW)).toContain("got 2026-03-09T23:30:00Z");
    expect(seconds.difference("[future]", NOW)).toContain("got 2026-03-09T23:30:00Z");
    expect(seconds.difference("1773099001", NOW)).toContain("got 1773099000");
    const models = [0, 2026, NOW, NOW + 0.25, NOW + 0.123456].map((value) => ({ value }));
    expect(seconds.mapper.toModels(seconds.mapper.toTable(models))).toEqual(models);
  });
});

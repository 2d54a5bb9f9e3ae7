import { date, epoch, isoDate, textRows } from "cucumber-rows";
import { column, messagesOf, outcomeOf } from "../../support/helpers";

const at = (time: string) => new Date(`2026-03-01T${time}Z`);
const HOURS = "yyyy-MM-dd h a";

test.each([
  [Date, "2026-03-01 5 PM"],
  [Date, "1 March 2026 at 6pm +01:00"],
  [date({ format: HOURS }), "2026-03-01 5 PM"],
  [date({ format: "yyyy-MM-dd HH" }), "2026-03-01 17"],
  [date({ format: `${HOURS} ZZ` }), "2026-03-01 6 PM +01:00"],
  [date({ format: [HOURS, "iso"] }), "2026-03-01 5 PM"],
])("in %p, %s is one minute", (type, cell) => {
  const { matches } = column(type);
  const times = ["16:59:59", "17:00:00", "17:00:59", "17:01:00", "17:45:00"];
  expect(times.map((time) => matches(cell, at(time)))).toEqual([false, true, true, false, false]);
});

test("it is one minute in a time since 1970, and no calendar day", () => {
  const { matches } = column(epoch("milliseconds"));
  expect(["17:00:30", "17:45"].map((time) => matches("2026-03-01 5 PM", +at(time)))).toEqual([true, false]);
  expect(column(isoDate()).refusal("2026-03-01 5 PM")).toContain("Leave out the time");
});

test.each([
  ["[after 2026-03-01 5 PM]", true],
  ["[not 2026-03-01 5 PM]", true],
  ["[<= 2026-03-01 5 PM]", false],
  ["[2026-03-01 5 PM +- 5m]", false],
  ["[between 2026-03-01 3 PM and 2026-03-01 5 PM]", false],
])("against 17:45, %s is %s", (cell, result) => {
  expect(column(Date, { expressions: [] }).matches(cell, at("17:45"))).toBe(result);
});

test("a format that ends with the hour writes no other minute as that hour", () => {
  const { difference, mapper } = column(date({ format: HOURS }));
  expect(difference("2026-03-01 5 PM", at("17:45"))).toContain("17:45");
  expect(mapper.toTable([{ value: at("17:00") }])).toContain("2026-03-01 5 PM");
  expect(messagesOf(() => mapper.toTable([{ value: at("17:45") }]))[0]).toContain('Add "iso"');
  expect(column(date({ format: [HOURS, "iso"] })).mapper.toTable([{ value: at("17:45") }])).toContain(
    "17:45",
  );
});

describe("actual text that shows only the hour", () => {
  const { mapper, table } = column(Date, { expressions: [] });
  const shown = textRows(table("2026-03-01 5 PM"));
  const dated = (cell: string) => table(cell.replaceAll("@", "2026-03-01"));

  test.each(["@ 5 PM", "@", "[one of @ 4 PM, @ 5 PM]", "[<= @ 5 PM]", "[before @ 6 PM]", "[not @ 6 PM]"])(
    "matches %s",
    (cell) => expect(mapper.compare(shown, dated(cell)).ok).toBe(true),
  );

  test.each(["@ 17:00", "@ 17:45", "[before @ 17:30]", "[between @ 5 PM and @ 17:30]"])(
    "may be any minute of it, so %s neither matches nor is excluded",
    (cell) => {
      expect(mapper.compare(shown, dated(cell)).ok).toBe(false);
      expect(outcomeOf(() => mapper.assertExcludes(shown, dated(cell)))).not.toBe("pass");
    },
  );

  test("is not what a bare hour means against text with minutes", () => {
    expect(
      ["@ 5:00 PM", "@ 5:45 PM"].map((one) => mapper.compare(textRows(dated(one)), dated("@ 5 PM")).ok),
    ).toEqual([true, false]);
  });
});

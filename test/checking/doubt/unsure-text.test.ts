import { epoch, isoDate, list, textRows, type TextRowsOptions, time } from "cucumber-rows";
import { column, frozenAt, messagesOf, outcomeOf } from "../../support/helpers";

/** Whether the cell matches the text, rules it out, or does neither. */
function verdict(type: unknown, text: string, cell: string, options?: TextRowsOptions): boolean | undefined {
  const { mapper, table } = column(type, { expressions: [], context: frozenAt("2026-03-01T12:00:00Z") });
  const rows = textRows(table(text), options);
  const matches = outcomeOf(() => mapper.assertMatches(rows, table(cell))) === "pass";
  const excludes = outcomeOf(() => mapper.assertExcludes(rows, table(cell))) === "pass";
  expect(matches && excludes).toBe(false);
  return matches ? true : excludes ? false : undefined;
}

describe("a time that is shown less precisely", () => {
  describe.each([Date, epoch("seconds"), list(Date)])("as a day (%#)", (type) => {
    test.each([
      ["2026-03-01", true],
      ["2026-03-02", false],
      ["[not 2026-03-02 15:05]", true],
      ["[before 2026-03-02 12:00]", true],
      ["2026-03-01 00:00", undefined],
      ["2026-03-01 15:05", undefined],
      ["[not 2026-03-01 15:05]", undefined],
      ["[before 2026-03-01 12:00]", undefined],
      ["[after 2026-03-01 12:00]", undefined],
      ["[between 2026-03-01 10:00 and 2026-03-01 11:00]", undefined],
      ["[2026-03-01 10:00 +- 5m]", undefined],
      ["[one of blank, 2026-03-01 10:00]", undefined],
      ["[not now]", undefined],
      ["[today]", true],
    ])("against %s", (cell, wanted) => {
      // In a list, a comparison is of an item.
      const isList = typeof type === "object" && type.name === "list";
      const [text, written] =
        isList && !/not|one of/.test(cell)
          ? ["2026-03-01, 2020-01-01", `${cell}, 2020-01-01`]
          : ["2026-03-01", cell];
      expect(verdict(type, text, written)).toBe(wanted);
    });
  });

  test.each([
    ["17:30", "17:30", true],
    ["17:30", "17:31:20", false],
    ["17:30:20", "17:30", true],
    ["17:30:00", "17:30:20", false],
    ["24:00", "24:00", true],
    ["17:30", "17:30:20", undefined],
    ["17:30", "[not 17:30:20]", undefined],
    ["17:30", "[< 17:30:20]", undefined],
  ])("%s against %s", (text, cell, wanted) => {
    expect(verdict(time(), text, cell)).toBe(wanted);
  });

  test("rules nothing out among many rows, and says why", () => {
    const { mapper, table } = column(time());
    const rows = textRows(table("17:30", ...Array.from({ length: 40 }, (_, i) => `10:${10 + i}`)));
    expect(messagesOf(() => mapper.assertExcludes(rows, table("17:30:20")))[0]).toContain("shows only 17:30");
  });

  test.each([
    [Date, "2026-03-01 10:15"],
    [time(), "10:15"],
  ])("matches what was remembered from it (%#)", (type, text) => {
    const { mapper, table } = column(type, { expressions: [] });
    mapper.assertMatches(textRows(table(text)), table("[remember at]"));
    expect(mapper.compare(textRows(table(text)), table("[recall at]")).ok).toBe(true);
  });
});

describe("a day that is shown in another zone", () => {
  test.each(["Europe/Berlin", "America/New_York"])("is that same day (%s)", (timeZone) => {
    for (const type of [Date, isoDate(), epoch("seconds")]) {
      const cells = ["2026-02-28", "2026-03-01", "2026-03-02", "[today]", "[before 2026-03-01]"];
      expect(cells.map((cell) => verdict(type, "2026-03-01", cell, { timeZone }))).toEqual([
        false,
        true,
        false,
        true,
        false,
      ]);
    }
  });

  test("does not rule out a time that is on that day there", () => {
    const cells = ["2026-02-28 23:30", "2026-02-28 22:30"];
    expect(cells.map((cell) => verdict(Date, "2026-03-01", cell, { timeZone: "Europe/Berlin" }))).toEqual([
      undefined,
      false,
    ]);
  });
});

describe("invisible characters", () => {
  test.each(["\u200b", "\u00ad", "\u200e", "\u200f", "\u2066", "\u2069", "\u200c"])(
    "rule nothing out (%#)",
    (mark) => {
      for (const type of [String, list(String)]) {
        for (const [text, cell] of [
          [`A${mark}da`, "Ada"],
          ["Ada", `A${mark}da`],
        ]) {
          expect(verdict(type, text, cell)).not.toBe(false);
          expect(verdict(type, text, `[not ${cell}]`)).not.toBe(true);
          expect(verdict(type, text, "Bo")).toBe(false);
        }
      }
      expect(verdict(String, `A${mark}da`, "[not one of blank, Ada]")).not.toBe(true);
      expect(verdict(String, mark, "[not blank]")).not.toBe(true);
    },
  );

  test("are ignored around a number or a date", () => {
    expect(verdict(Number, "\u20665\u2069", "5")).toBe(true);
    expect(verdict(Date, "\u200e2026-\u200e03-01", "2026-03-01")).toBe(true);
  });

  test("that shape an emoji still match", () => {
    for (const type of [String, list(String)]) expect(verdict(type, "❤\ufe0f", "❤\ufe0f")).toBe(true);
  });
});

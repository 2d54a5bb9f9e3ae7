import { date, isoDate, list } from "cucumber-rows";
import { column } from "../../support/helpers";

test("a cell may be in any of the formats, and in no other", () => {
  const { build, refusal } = column(isoDate({ format: ["dd.MM.yy", "iso"] }));
  expect(["09.03.26", "2026-03-09"].map(build)).toEqual(["2026-03-09", "2026-03-09"]);
  expect(refusal("9 March 2026")).toContain("like 25.12.23 or 2023-12-25");
  expect(refusal("2026-03-09 10:00")).toContain("Leave out the time");
  const iso = column(date({ format: "iso" }));
  expect(iso.build("2026-03-09T10:00+01:00")).toEqual(new Date("2026-03-09T09:00Z"));
  expect(iso.refusal("2026/03/09")).toContain('the format "iso"');
});

test("two formats that read a cell differently are an error", () => {
  const { build, refusal } = column(isoDate({ format: ["dd/MM/yyyy", "MM/dd/yyyy"] }));
  expect(["25/12/2023", "12/25/2023", "01/01/2023"].map(build)).toEqual([
    "2023-12-25",
    "2023-12-25",
    "2023-01-01",
  ]);
  expect(refusal("01/02/2023")).toContain('2023-02-01 in the format "dd/MM/yyyy", but 2023-01-02 in');
  expect(column(isoDate({ format: ["iso", "yyyy-dd-MM"] })).build("2023-25-12")).toBe("2023-12-25");
});

test("a flawed format is an error even where another fits", () => {
  expect(column(date({ format: ["iso", "dd.MM"] })).refusal("2026-03-09")).toContain("needs a year");
  for (const format of [[], [""], [5]]) expect(() => date({ format } as any)).toThrow("at least one");
});

test("a diff takes the format of the cell", () => {
  const type = isoDate({ format: ["iso", "dd.MM.yy"] });
  expect(column(type).difference("09.03.26", "2026-03-10")).toContain("got 10.03.26");
  expect(column(type).difference("09.03.26", "1926-03-10")).toContain("got 1926-03-10");
  expect(column(type).difference("2026-03-09", "2026-03-10")).toContain("got 2026-03-10");
  expect(column(list(type)).difference("09.03.26", ["2026-03-10"])).toContain("got 10.03.26");
});

test("toTable takes a format that reads back and loses nothing", () => {
  const written = (format: string[], text: string) =>
    column(date({ format })).mapper.toTable([{ value: new Date(text) }]);
  expect(written(["MM.yyyy", "dd.MM.yyyy", "iso"], "2026-03-01")).toContain("01.03.2026");
  expect(written(["dd.MM.yyyy", "iso"], "2026-03-01T10:00Z")).toContain("2026-03-01T10:00:00Z");
  expect(written(["dd/MM/yyyy", "MM/dd/yyyy", "iso"], "2026-03-01")).toContain("2026-03-01");
  expect(() => written(["dd/MM/yyyy", "MM/dd/yyyy"], "2026-03-01")).toThrow('Add "iso"');
});

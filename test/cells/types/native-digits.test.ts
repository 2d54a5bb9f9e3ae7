import {
  date,
  decimal,
  duration,
  epoch,
  integer,
  isoDate,
  list,
  percent,
  textRows,
  time,
} from "cucumber-rows";
import { column } from "../../support/helpers";

test.each<[string, string, unknown, unknown]>([
  ["ja", "１２", Number, 12],
  ["zh-TW", "－１，２３４．５", Number, -1234.5],
  ["ko", "１２", BigInt, 12n],
  ["ar", "١٢", integer(), 12],
  ["ar", "١٬٢٣٤٫٥", Number, 1234.5],
  ["ar-MA", "١٬٢٣٤٫٥", Number, 1234.5],
  ["ar-MA", "1.234,5", Number, 1234.5],
  ["ur", "۱۲٫۵", Number, 12.5],
  ["hi", "१२,३४,५६७.८९", Number, 1234567.89],
  ["th", "๑๐", Number, 10],
  ["ta", "௧௦", Number, 10],
  ["ja", "１２．５％", percent(), 0.125],
  ["ar", "١٢٪\u061c", percent(), 0.12],
  ["ja", "１ｈ　３０ｍ", duration(), 5_400_000],
  ["ja", "１７：３０", time(), "17:30:00"],
  ["ar", "١٧:٣٠", time(), "17:30:00"],
  ["ja", "２０２６年３月１日", isoDate(), "2026-03-01"],
  ["ja", "２０２６／０３／０１　１７：３０", Date, new Date("2026-03-01T17:30Z")],
  ["ar-EG", "١\u200f/٣\u200f/٢٠٢٦، ١٧:٣٠", Date, new Date("2026-03-01T17:30Z")],
  ["ar", "١ مارس ٢٠٢٦", isoDate(), "2026-03-01"],
  ["ja", "２６／０３／０１", isoDate({ format: "yy／MM／dd" }), "2026-03-01"],
  ["ja", "２０２６-０３-０１", date({ format: "iso" }), new Date("2026-03-01")],
  ["ja", "１７７３０９９０００", epoch("seconds"), 1773099000],
  ["ja", '１, "１，５００"', list(Number), [1, 1500]],
])("under %s, %s is read in a cell and in actual text", (locale, cell, type, value) => {
  const { build, mapper, table } = column(type, { locale });
  expect(build(cell)).toEqual(value);
  expect(mapper.compare(textRows(table(cell)), table(cell)).ok).toBe(true);
});

test("an amount keeps its sign beside its currency", () => {
  expect(String(column(decimal(), { locale: "ja" }).build("－￥１，２００"))).toBe("-1200");
  const { mapper, table } = column(Number);
  expect(mapper.compare(textRows(table("－￥１，２００"), { locale: "ja" }), table("-1200")).ok).toBe(true);
});

test.each([
  [Number, "１２"],
  [Date, "２０２６-０３-０１"],
  [time(), "１７:３０"],
])("in %p, %s needs its own locale", (type, cell) => {
  for (const locale of [undefined, "en", "ar"])
    expect(column(type, { locale }).refusal(cell)).toContain(
      "set the option locale to the language of these digits",
    );
  const { build, matches } = column(type, { locale: "ja" });
  expect(matches(cell.normalize("NFKC"), build(cell))).toBe(true);
});

test("a list of numbers that could be one number is refused in these digits too", () => {
  const { refusal, build } = column(list(Number), { locale: "ja" });
  expect(refusal("１,５００")).toContain("could be one number or several");
  expect(refusal("１００，２００")).toContain(
    'For several, write "１００, ２００". For one, put it in quotes.',
  );
  expect(["１００, ２００", '"１００，２００"'].map(build)).toEqual([[100, 200], [100200]]);
});

test("a year in the digits of a locale with another calendar is not taken for a Gregorian one", () => {
  expect(column(Date, { locale: "fa" }).refusal("۱۴۰۴/۱۲/۱۰")).toContain("persian calendar");
  expect(column(isoDate(), { locale: "th" }).refusal("๒๐๒๖-๐๓-๐๑")).toContain('locale to "th-u-ca-gregory"');
  expect(column(isoDate(), { locale: "th-u-ca-gregory" }).build("๒๐๒๖-๐๓-๐๑")).toBe("2026-03-01");
  expect(column(isoDate(), { locale: "th" }).build("2026-03-01")).toBe("2026-03-01");
});

import { oneOf, primitive, RowDefinitionError } from "cucumber-rows";
import { column } from "../../support/helpers";

test.each([
  "007",
  "2024-03-01",
  "NO",
  "null",
  "[1, 2]",
  "[draft] plan",
  "[today]",
  "\\[draft]",
  "[ null ]",
  "${1 + 1}",
])("String leaves %s as it is", (text) => {
  const { build, matches } = column(String);
  expect(build(text)).toBe(text);
  expect(matches(text, text)).toBe(true);
  expect(matches(text, `${text} `)).toBe(false);
});

describe("Boolean", () => {
  test.each([
    ...["true", "yes", "y", "on", "1", "TRUE"].map((text) => ({ text, value: true, locale: undefined })),
    ...["FALSE", "No", "n", "off", "0"].map((text) => ({ text, value: false, locale: undefined })),
    { text: "Ja", value: true, locale: "de" },
    { text: "Nei", value: false, locale: "nb-NO" },
    { text: "oui", value: true, locale: "fr" },
    { text: "sí", value: true, locale: "es" },
    { text: "si\u0301", value: true, locale: "es" },
    { text: "yes", value: true, locale: "fr" },
  ])("$text is $value (locale $locale)", ({ text, value, locale }) => {
    const { build, matches } = column(Boolean, { locale });
    expect(build(text)).toBe(value);
    expect([value, !value, text, Number(value)].map((actual) => matches(text, actual))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test("lists its words", () => {
    expect(column(Boolean).refusal("maybe")).toMatch(/true, yes, y, on, 1.*false, no, n, off, 0/);
    expect(column(Boolean).refusal("Ja")).toContain("is not a yes or a no");
    expect(column(Boolean, { locale: "de" }).refusal("oui")).toContain("ja, wahr");
  });
});

describe("oneOf", () => {
  enum Status {
    ACTIVE = "active",
    IN_PROGRESS = "wip",
  }
  enum Level {
    LOW,
    IN_PROGRESS,
    Below = -1,
  }

  test.each(["In Progress", "in_progress", "IN-PROGRESS", "inprogress"])("finds %s by name", (text) => {
    expect(column(oneOf(Status)).build(text)).toBe(Status.IN_PROGRESS);
    expect(column(oneOf(Level)).build(text)).toBe(Level.IN_PROGRESS);
    expect(column(oneOf(["IN_PROGRESS", "DONE"])).matches(text, "IN_PROGRESS")).toBe(true);
  });

  test("finds a member by value, and matches strictly", () => {
    expect(column(oneOf(Status)).build("WIP")).toBe(Status.IN_PROGRESS);
    expect(["0", "low", "1", "-1"].map(column(oneOf(Level)).build)).toEqual([0, 0, 1, -1]);
    expect(column(oneOf(Status)).matches("Active", "ACTIVE")).toBe(false);
  });

  test("lists the choices, without a numeric enum's reverse keys, and suggests one", () => {
    expect(column(oneOf(["Active", "Closed"])).refusal("Actve")).toBe(
      'Value: "Actve" is not one of Active, Closed. Did you mean "Active"?',
    );
    expect(column(oneOf(Level)).refusal("7")).toBe('Value: "7" is not one of LOW, IN_PROGRESS, Below.');
    expect(column(oneOf(Status)).refusal("constructor")).toContain("is not one of");
  });

  test("keeps signs, and does not choose between near twins", () => {
    expect(["a+", "a-", "a"].map(column(oneOf(["A+", "A-", "A"])).build)).toEqual(["A+", "A-", "A"]);
    expect(column(oneOf([1, 2])).refusal("-1")).toContain("is not one of");
    const twins = column(oneOf(["mb", "MB"]));
    expect(twins.build("MB")).toBe("MB");
    expect(twins.refusal("Mb")).toContain("could be any of mb, MB");
  });

  test("needs choices", () => expect(() => oneOf([])).toThrow(RowDefinitionError));
});

test("primitive() converts only what is exactly a number or a boolean", () => {
  const { build, matches } = column(primitive());
  expect(["5", "-1.5", "true", "false"].map(build)).toEqual([5, -1.5, true, false]);
  const texts = ["007", "1.0", "1e3", "TRUE", "yes", "NaN", "Infinity", "9007199254740993", "null", "-0"];
  expect(texts.map(build)).toEqual(texts);
  expect([matches("5", 5), matches("5", "5"), matches('[text "5"]', "5")]).toEqual([true, false, true]);
});

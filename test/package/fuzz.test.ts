import {
  date,
  decimal,
  duration,
  integer,
  isoDate,
  json,
  list,
  percent,
  primitive,
  readGrid,
  TableError,
} from "cucumber-rows";
import fc from "fast-check";
import { column, SEEDED } from "../support/helpers";

const from = (...pieces: string[]) =>
  fc.oneof(
    { weight: 9, arbitrary: fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 }) },
    fc.string({ unit: "binary" }),
  );

/** A problem has a cause only where foreign code threw, which here would be a slip in a parser of ours. */
function givesValueOrProblem(work: () => unknown) {
  try {
    work();
    return "value";
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    expect(error.problems.filter(({ cause }) => cause !== undefined)).toEqual([]);
    expect(error.message.split("\n").slice(1)).toHaveLength(Math.min(21, error.problems.length));
    return "problem";
  }
}

const NUMBERS = from(
  "0",
  "1",
  "500",
  "99999999999",
  ".",
  ",",
  " ",
  "-",
  "−",
  "e",
  "%",
  "$",
  "_",
  "'",
  "h",
  "s",
  "PT",
  "M",
  ":",
);
const DATES = from(
  "2023-09-01",
  "2023",
  "01",
  "31",
  "-",
  "/",
  ".",
  " ",
  "T",
  "10:00",
  ":61",
  "Z",
  "+02",
  "Sep",
  "pm",
  "+275760-09-13",
  "0000",
);
const LISTS = from("a", "1", ",", " ", '"', "\\", "[null]", '[text "', '"]', "[", "]", ";");
const OPERANDS = from(
  "[",
  "]",
  "not ",
  "one of ",
  "between ",
  " and ",
  "> ",
  " +- ",
  "today",
  "now",
  " + 1 month",
  " - 99999999999 days",
  "past",
  "contains ",
  "matches /",
  "/",
  "recall ",
  "remember ",
  "uuid",
  "sequence",
  "null",
  "5",
  "2%",
  ",",
  '"',
  "\\",
  "start of week",
  "1s",
  "a",
);
const EXPRESSIONS = fc.oneof(
  OPERANDS,
  OPERANDS.map((text) => `[${text}]`),
  OPERANDS.map((text) => `[not ${text}]`),
);
const ACTUAL = [5, "a", null, new Date(0), ["a"], { a: 1 }, 5n, NaN].map((value) => ({ value }));

test.each<[string, unknown[], fc.Arbitrary<string>]>([
  ["number", [Number, BigInt, integer(), decimal(), percent(), duration()], NUMBERS],
  ["date", [Date, isoDate(), date({ format: "yyyy-MM-dd" })], DATES],
  [
    "list",
    [
      list(String),
      list(Number),
      list(String, { separator: " " }),
      list(list(String), { separator: ";" }),
      json(),
    ],
    LISTS,
  ],
  [
    "expression",
    [String, Number, Date, isoDate(), Boolean, decimal(), primitive(), json(), list(String), list(Date)],
    EXPRESSIONS,
  ],
])("any text gives the %s parser a value or a problem", (name, types, texts) => {
  const settings = [{}, { locale: "de", timeZone: "Europe/Berlin" }];
  const columns = types.flatMap((type) =>
    settings.map((options) =>
      column(type, { ...options, expressions: name === "expression" ? [] : undefined }),
    ),
  );
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.constantFrom(...columns), texts, ({ mapper, table }, text) => {
      outcomes.add(givesValueOrProblem(() => mapper.toModels(table(text))));
      givesValueOrProblem(() => mapper.compare(ACTUAL, table(text), { mode: "excludes" }));
      givesValueOrProblem(() => ACTUAL.map((row) => mapper.compare(row, table(text))));
    }),
    { ...SEEDED, numRuns: 3000 },
  );
  expect(outcomes.size).toBe(2);
});

test("any text gives the table parser a value or a problem", () => {
  const { mapper } = column(String);
  const outcomes = new Set();
  fc.assert(
    fc.property(from("|", "| Value |", "\n", "\r\n", "\\", "#", " ", "a", "\ufeff", "| Field |"), (text) => {
      givesValueOrProblem(() => readGrid(text, String));
      outcomes.add(givesValueOrProblem(() => mapper.toModels(text)));
    }),
    { ...SEEDED, numRuns: 3000 },
  );
  expect(outcomes.size).toBe(2);
});

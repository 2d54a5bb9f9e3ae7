import { loadEntry } from "../support/entries";
import { ROOT } from "../support/samples";

test("cucumber-rows", () => {
  expect(loadEntry(ROOT, "cucumber-rows")).toEqual({
    names:
      "AnyRow Children Column Default Expression Nested Rest Row RowContext RowDefinitionError RowMapper RowOf TableError " +
      "TableMismatchError assertList cellType configure date decimal defineCellType defineRow duration epoch expression htmlRows integer isoDate json " +
      "list oneOf percent primitive readGrid readList readMap readMatrix reference text textRows time uuid variants",
    runners: [],
  });
});

test("cucumber-rows/cucumber", () => {
  expect(loadEntry(ROOT, "cucumber-rows/cucumber")).toEqual({
    names:
      "builds checks defineDocStringType defineStandardParameters defineStepParameter patches readDocString scenarioContext scenarioMapper",
    runners: ["@cucumber/cucumber"],
  });
});

test("cucumber-rows/cypress", () => {
  expect(loadEntry(ROOT, "cucumber-rows/cypress")).toEqual({
    names: "builds checks patches scenarioContext scenarioMapper",
    runners: [],
  });
});

test("cucumber-rows/tsflow", () => {
  expect(loadEntry(ROOT, "cucumber-rows/tsflow")).toEqual({
    names:
      "RowContext builds checks mapperFor parameterType patches withDocString withModel withModels withTable",
    runners: ["@cucumber/cucumber", "cucumber-tsflow"],
  });
});

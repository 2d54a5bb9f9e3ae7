import { execFileSync } from "node:child_process";
import { ROOT } from "../support/samples";

/** What an entry exports, and which runners it loads, in a process where no runner is running. */
function load(entry: string) {
  const script = `
    const names = Object.keys(require("${entry}")).sort().join(" ");
    const isLoaded = (name) => require.resolve(name) in require.cache;
    console.log(JSON.stringify({ names, runners: ["@cucumber/cucumber", "cucumber-tsflow", "@playwright/test", "playwright-bdd"].filter(isLoaded) }));`;
  return JSON.parse(execFileSync(process.execPath, ["--eval", script], { cwd: ROOT, encoding: "utf8" }));
}

test("cucumber-rows", () => {
  expect(load("cucumber-rows")).toEqual({
    names:
      "Children Column Default Expression Nested Rest Row RowContext RowDefinitionError RowMapper RowOf TableError " +
      "TableMismatchError assertList cellType configure date decimal defineCellType duration epoch expression htmlRows integer isoDate json " +
      "list oneOf percent primitive readGrid readList readMap readMatrix reference text textRows time uuid variants",
    runners: [],
  });
});

test("cucumber-rows/cucumber", () => {
  expect(load("cucumber-rows/cucumber")).toEqual({
    names:
      "builds checks defineDocStringType defineStandardParameters defineStepParameter patches readDocString scenarioContext scenarioMapper",
    runners: ["@cucumber/cucumber"],
  });
});

test("cucumber-rows/tsflow", () => {
  expect(load("cucumber-rows/tsflow")).toEqual({
    names:
      "RowContext builds checks mapperFor parameterType patches withDocString withModel withModels withTable",
    runners: ["@cucumber/cucumber", "cucumber-tsflow"],
  });
});

test("cucumber-rows/playwright", () => {
  expect(load("cucumber-rows/playwright")).toEqual({
    names: "expect withRows",
    runners: ["@playwright/test"],
  });
});

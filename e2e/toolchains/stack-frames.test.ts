import { localCommand, localProject } from "../support/projects";
import { run } from "../support/run";

const STEPS = `const { Given } = require("@cucumber/cucumber");
const { Column, readList, RowMapper } = require("cucumber-rows");
require("cucumber-rows/cucumber");
class NameRow {}
Column(String)(NameRow.prototype, "name");
Given("a slip", () => { throw new Error("A slip"); });
Given("a bad cell", () => readList("| x |", Number));
Given("a mismatch", () => new RowMapper(NameRow).assertMatches([], [{ name: "Ada" }]));
Given("a wait", () => new RowMapper(NameRow).assertEventually(() => [], [{ name: "Ada" }], { timeout: 0 }));
`;
const SCENARIOS = ["a slip", "a bad cell", "a mismatch", "a wait"].map(
  (step) => `Scenario: A\nGiven ${step}\n`,
);

test.each([
  ["steps.js", []],
  ["steps.js", ["--enable-source-maps"]],
  ["steps.ts", ["--require", "ts-node/register"]],
  ["steps.ts", ["--require", "tsx/cjs"]],
])("a failure's only frame is its step in %s, with %j", (file, options) => {
  const project = localProject("stack-frames", {
    [file]: STEPS,
    "features/a.feature": `Feature: A\n${SCENARIOS.join("")}`,
  });
  const output = run(
    project,
    [process.execPath, ...options, localCommand("cucumber-js"), "--require", file],
    1,
  );
  expect(output.match(/^ +at .*/gm)).toEqual(
    [6, 7, 8, 9].map((line) => expect.stringContaining(`${file}:${line}:`)),
  );
});

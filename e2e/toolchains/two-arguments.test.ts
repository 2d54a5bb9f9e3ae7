// Since Cucumber 13.3, a step may have both a table and a doc string, in either order.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "../../test/support/samples";
import { ProtocolClient } from "../../test/support/protocol-client";
import { spawn } from "node:child_process";
import { inFreshProject, install } from "../support/projects";
import { run } from "../support/run";
import { TOOLCHAINS } from "./toolchains";

const { files, packages, node = "" } = TOOLCHAINS["cucumber-13"];
const COMMAND = "node_modules/cucumber-rows/dist/src/tools/main.js";

const STEPS = `
import assert from "node:assert/strict";
import { setDefinitionFunctionWrapper, Then } from "@cucumber/cucumber";
import { defineRow } from "cucumber-rows";
import { checks, readDocString, scenarioMapper } from "cucumber-rows/cucumber";
import { withDocString, withModels } from "cucumber-rows/tsflow";
import { binding, given } from "cucumber-tsflow";

const ItemRow = defineRow({ name: String, size: Number });
const tableFirst = (a, b) => (typeof a === "string" || "name" in a ? [b, a] : [a, b]);

// Such a wrapper keeps Cucumber's callback from the step.
if (process.env.WRAPPED) setDefinitionFunctionWrapper((code) => function (...args) { return code.apply(this, args.slice(0, code.length)); });

@binding()
class Steps {
  @given("items") @withModels(ItemRow) @withDocString()
  items(a, b) { assert.deepEqual(tableFirst(a, b), [[{ name: "tea", size: 1 }], { name: "tea", size: 1 }]); }
}
Then("the item is", checks(ItemRow, (a, b) => {
  const [table, text] = tableFirst(a, b);
  scenarioMapper(ItemRow).assertMatches([readDocString(text)], table);
}));
`;

const DOC_STRING = '"""json\n{ "name": "tea", "size": 1 }\n"""';
const tableWith = (size: string) => `| Name | Size |\n| tea  | ${size.padEnd(4)} |`;
const featureWith = (built: string, checked: string) =>
  [
    "Feature: A",
    ...[
      ["Given items", built],
      ["Then the item is", checked],
    ].flatMap(([step, size]) => [
      ["Scenario: B", step, tableWith(size), DOC_STRING],
      ["Scenario: C", step, DOC_STRING, tableWith(size)],
    ]),
  ]
    .flat()
    .join("\n");

const placesIn = (output: string) => [...new Set(output.match(/(?<=a\.feature:)\d+:\d+/g))];
const CELLS = ["5:10", "15:10", "19:10", "29:10"];

test("a table beside a doc string is run, linted, shown in the editor and accepted", () =>
  inFreshProject(
    { "cucumber.js": files["cucumber.js"], "tsconfig.json": files["tsconfig.json"], "steps/steps.ts": STEPS },
    async (folder) => {
      install(folder, packages);
      const [cucumber, command] = ["node_modules/@cucumber/cucumber/bin/cucumber.js", COMMAND].map((file) => [
        join(folder, node),
        file,
      ]);
      const write = (text: string) => writeFiles(folder, { "features/a.feature": text });

      write(featureWith("1", "1"));
      for (const WRAPPED of ["", "yes"])
        expect(run(folder, cucumber, 0, { WRAPPED })).toContain("4 scenarios (4 passed)");
      expect(run(folder, [...command, "lint"])).toContain("No problems. 4 tables checked, 0 not checked.");

      write(featureWith("big", "big"));
      expect(placesIn(run(folder, cucumber, 1))).toEqual(CELLS);
      expect(placesIn(run(folder, [...command, "lint"], 1))).toEqual(CELLS);

      const client = new ProtocolClient(
        folder,
        spawn(command[0], [COMMAND, "lsp", "--stdio"], { cwd: folder }),
      );
      await client.start();
      try {
        const problems = await client.type(featureWith("big", "big"));
        expect(problems.map(({ range: { start } }) => `${start.line + 1}:${start.character + 1}`)).toEqual(
          CELLS,
        );
        expect(await client.ask("hover", { position: { line: 14, character: 10 } })).toMatchObject({
          contents: { value: "**Size**: a number; required" },
        });
      } finally {
        await client.stop();
      }

      write(featureWith("1", "2"));
      run(folder, [...command, "accept", "--yes"]);
      expect(readFileSync(join(folder, "features/a.feature"), "utf8")).toBe(featureWith("1", "1"));
    },
  ));

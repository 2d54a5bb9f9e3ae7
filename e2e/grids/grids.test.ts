// Runs project/ under Playwright's runner, in Chromium. With GRIDS_BENCHMARK set, it runs the benchmark instead.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { chromiumVariables } from "../support/chromium";
import { localCommand, localProject } from "../support/projects";
import { run } from "../support/run";

const isBenchmark = process.env.GRIDS_BENCHMARK !== undefined;

test.each(isBenchmark ? ["benchmark"] : ["pages", "components"])("%s", (spec) => {
  const folder = localProject("grids");
  cpSync(join(__dirname, "project"), folder, { recursive: true });
  const output = run(folder, [localCommand("playwright"), "test", `${spec}.spec`], 0, chromiumVariables());
  expect(output).toMatch(/\d+ passed/);
  if (isBenchmark) console.log(output);
});

// Runs project/ under Playwright's runner, in Chromium. With GRIDS_BENCHMARK set, it runs the benchmark instead.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { chromiumVariables } from "../support/chromium";
import { localCommand, localProject } from "../support/projects";
import { run } from "../support/run";

const isBenchmark = process.env.GRIDS_BENCHMARK !== undefined;

// In parts, so that none comes near the limit for one command on a busy machine.
const PARTS = [
  "pages.spec",
  ...[1, 2, 3].map((part) => `components.spec --fully-parallel --shard=${part}/3`),
];

// A stall of the machine can outlast a page's timeout. A real fault fails both times.
jest.retryTimes(1, { logErrorsBeforeRetry: true });

test.each(isBenchmark ? ["benchmark.spec"] : PARTS)("%s", (part) => {
  const folder = localProject("grids");
  cpSync(join(__dirname, "project"), folder, { recursive: true });
  const output = run(
    folder,
    [localCommand("playwright"), "test", ...part.split(" ")],
    0,
    chromiumVariables(),
  );
  expect(output).toMatch(/\d+ passed/);
  if (isBenchmark) console.log(output);
});

// The README's example under each toolchain: it passes, fails as shown, and is accepted, linted and described.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, samplesOf, withChangedCell, withMisspeltHeader, writeFiles } from "../../test/support/samples";
import { assertShows } from "../support/assert-shows";
import { TARBALL } from "../support/paths";
import { inFreshProject } from "../support/projects";
import { run } from "../support/run";
import { type Toolchain, TOOLCHAINS } from "./toolchains";

const COMMAND = "node_modules/cucumber-rows/dist/src/tools/main.js";
const FEATURE = "features/accounts.feature";

function setUp(folder: string, { packages, isFromGit, isPrecompiled, installer }: Toolchain) {
  const ours = isFromGit ? `git+${pathToFileURL(ROOT).href}` : TARBALL;
  run(folder, [...(installer ?? ["npm", "install"]), "--save-dev", ours, ...packages]);
  if (isPrecompiled) run(folder, ["npx", "tsc"]);
}

test.each(Object.entries(TOOLCHAINS))("%s", (_, toolchain) =>
  inFreshProject(toolchain.files, (folder) => {
    const { files, node = process.execPath, nodeOptions, args = [] } = toolchain;
    const runNode = (status: number, ...own: string[]) =>
      run(folder, [resolve(folder, node), ...own], status, { NODE_OPTIONS: nodeOptions });
    const cucumber = ["node_modules/@cucumber/cucumber/bin/cucumber.js", ...args];
    const [failure, edit, problem] = samplesOf("README.md").outputs;
    setUp(folder, toolchain);

    expect(runNode(0, ...cucumber)).toContain("1 scenario (1 passed)");
    writeFiles(folder, { [FEATURE]: withChangedCell(files[FEATURE]) });
    assertShows(runNode(1, ...cucumber), failure);

    assertShows(runNode(0, COMMAND, "accept", "--yes", "--parallel", "2"), edit);
    expect(readFileSync(join(folder, FEATURE), "utf8")).toBe(files[FEATURE]);
    writeFiles(folder, { [FEATURE]: withMisspeltHeader(files[FEATURE]) });
    assertShows(runNode(1, COMMAND, "lint"), problem);
    if (node !== process.execPath && parseInt(process.versions.node) < 22)
      assertShows(run(folder, [process.execPath, COMMAND, "lint"], 2), "needs Node 22 or later");
    assertShows(runNode(0, COMMAND, "columns"), "| Balance | a number | default: 0");
  }),
);

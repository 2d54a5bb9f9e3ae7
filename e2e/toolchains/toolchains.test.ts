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
/** As in the README's picture. */
const FAILURE = `TableMismatchError: 1 row differs

       | Name      | Balance | Opened     |
  10   | Bo Lind   | 0       | [today]    |
  11 - | Ada Okoye | 150.00  | [today]    |
     + | Ada Okoye | 100.00  | 2026-03-09 |
                     ^^^^^^
  (- what the table says, + what was found)

features/accounts.feature:11:21 Balance: expected 150.00, got 100.00`;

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
    const [edit, problem] = samplesOf("README.md").sessions.map(({ commands }) => commands[0].output);
    setUp(folder, toolchain);

    expect(runNode(0, ...cucumber)).toContain("1 scenario (1 passed)");
    writeFiles(folder, { [FEATURE]: withChangedCell(files[FEATURE]) });
    assertShows(runNode(1, ...cucumber), FAILURE);

    assertShows(runNode(0, COMMAND, "accept", "--yes", "--parallel", "2"), edit);
    expect(readFileSync(join(folder, FEATURE), "utf8")).toBe(files[FEATURE]);
    writeFiles(folder, { [FEATURE]: withMisspeltHeader(files[FEATURE]) });
    assertShows(runNode(1, COMMAND, "lint"), problem);
    if (node !== process.execPath && parseInt(process.versions.node) < 22)
      assertShows(run(folder, [process.execPath, COMMAND, "lint"], 2), "needs Node 22 or later");
    assertShows(runNode(0, COMMAND, "columns"), "| Balance | a number | default: 0");
  }),
);

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../test/support/samples";
import { onLoopback } from "../support/loopback";
import { inFreshProject, install } from "../support/projects";
import { run } from "../support/run";
import { TOOLCHAINS } from "../toolchains/toolchains";

const { files, packages } = TOOLCHAINS.tsx;
const SEEN = { underlined: "lots", hover: "**Balance**: a number; default: 0" };

function seenIn(folder: string): unknown {
  const nvim = ["nvim", "--headless", "--clean", "-n", "-u", join(ROOT, "editors/neovim.lua")];
  run(folder, onLoopback([...nvim, "-S", join(__dirname, "editing.lua")]));
  return JSON.parse(readFileSync(join(folder, "seen.json"), "utf8"));
}

test("with the manual's set-up, Neovim shows problems and hovers, and fixes, completes and formats", () =>
  inFreshProject(files, (folder) => {
    install(folder, packages);
    expect(seenIn(folder)).toEqual(SEEN);
    const feature = readFileSync(join(folder, "features/accounts.feature"), "utf8");
    for (const line of ["| Name    | Balance |", "| 😀 漢字 | 5       |", "| 😀 漢字 | 5       | [today] |"])
      expect(feature).toContain(`      ${line}\n`);
    expect(run(folder, ["npx", "cucumber-js"])).toContain("1 scenario (1 passed)");
  }));

test("where packages share one node_modules, Neovim checks a feature by its nearest configuration", () => {
  const inPackage = Object.entries(files).map(([name, text]) => [`packages/bank/${name}`, text] as const);
  return inFreshProject(Object.fromEntries(inPackage), (folder) => {
    install(folder, packages);
    expect(seenIn(join(folder, "packages/bank"))).toEqual(SEEN);
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../test/support/samples";
import { inFreshProject, install } from "../support/projects";
import { run } from "../support/run";
import { TOOLCHAINS } from "../toolchains/toolchains";

const { files, packages } = TOOLCHAINS.tsx;

test("with the manual's set-up, Neovim shows problems and hovers, and fixes, completes and formats", () =>
  inFreshProject(files, (folder) => {
    install(folder, packages);
    const nvim = ["nvim", "--headless", "--clean", "-n", "-u", join(ROOT, "editors/neovim.lua")];
    run(folder, [...nvim, "-S", join(__dirname, "editing.lua")]);
    expect(JSON.parse(readFileSync(join(folder, "seen.json"), "utf8"))).toEqual({
      underlined: "lots",
      hover: "**Balance**: a number; default: 0",
    });
    const feature = readFileSync(join(folder, "features/accounts.feature"), "utf8");
    for (const line of ["| Name    | Balance |", "| 😀 漢字 | 5       |", "| 😀 漢字 | 5       | [today] |"])
      expect(feature).toContain(`      ${line}\n`);
    expect(run(folder, ["npx", "cucumber-js"])).toContain("1 scenario (1 passed)");
  }));

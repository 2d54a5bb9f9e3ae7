import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../run";
import { ROOT } from "../../test/support/samples";

/** In a project that has the README's example, with the set-up that the manual gives. */
export function tryNeovim(folder: string): string {
  const nvim = ["nvim", "--headless", "--clean", "-n", "-u", join(ROOT, "editors/neovim.lua")];
  run(folder, [...nvim, "-S", join(__dirname, "session.lua")]);
  assert.deepEqual(JSON.parse(readFileSync(join(folder, "seen.json"), "utf8")), {
    underlined: "lots",
    hover: "**Balance**: a number; default: 0",
  });
  const feature = readFileSync(join(folder, "features/accounts.feature"), "utf8");
  for (const line of ["| Name    | Balance |", "| 😀 漢字 | 5       |", "| 😀 漢字 | 5       | [today] |"])
    assert.ok(feature.includes(`      ${line}\n`), feature);
  assert.match(run(folder, ["npx", "cucumber-js"]), /1 scenario \(1 passed\)/);
  return run(folder, ["nvim", "--version"]).split("\n")[0];
}

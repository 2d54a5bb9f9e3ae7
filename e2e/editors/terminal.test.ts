import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { withChangedCell, writeFiles } from "../../test/support/samples";
import { inFreshProject, install } from "../support/projects";
import { TOOLCHAINS } from "../toolchains/toolchains";

const { files, packages } = TOOLCHAINS.tsx;
const PROMPT: string = "Accept this?";

/** Runs `accept` on a terminal of util-linux's `script`, and types one of the keys at each prompt. */
async function typing(folder: string, keys: readonly string[]): Promise<{ status: number; screen: string }> {
  const terminal = spawn(
    "script",
    ["--quiet", "--return", "--command", "exec node_modules/.bin/cucumber-rows accept", "/dev/null"],
    { cwd: folder, timeout: 120_000 },
  );
  let [screen, typed] = ["", 0];
  terminal.stdout.on("data", (chunk: Buffer) => {
    screen += String(chunk);
    if (screen.split(PROMPT).length - 1 > typed) terminal.stdin.write(keys[typed++]);
  });
  const [status] = (await once(terminal, "close")) as [number];
  assert.equal(typed, keys.length, screen);
  return { status, screen };
}

test("on a terminal, accept prompts, shows its progress, and stops at Ctrl-C", () =>
  inFreshProject(files, async (folder) => {
    install(folder, packages);
    const right = files["features/accounts.feature"];
    const wrong = withChangedCell(right);
    const names = ["features/accounts.feature", "features/more.feature"];
    const cases: [keys: string[], status: number, texts: string[]][] = [
      [["\x03"], 130, [wrong, wrong]],
      [["what\r", "n\r", "y\r"], 1, [wrong, right]],
      [["y\r", "q\r"], 1, [right, wrong]],
      [["a\r"], 0, [right, right]],
    ];
    for (const [keys, wanted, texts] of cases) {
      writeFiles(folder, Object.fromEntries(names.map((name) => [name, wrong])));
      const { status, screen } = await typing(folder, keys);
      assert.deepEqual(
        [status, names.map((name) => readFileSync(join(folder, name), "utf8"))],
        [wanted, texts],
        screen,
      );
      expect(screen).toContain("Ran 1 of 2 scenarios, 1 failing…");
    }
  }));

// Draws the README's pictures, from the screens of the real cucumber-js and the real Neovim on its example. It needs tmux.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { ROOT, withChangedCell, withMisspeltHeader, writeFiles } from "../../test/support/samples";
import { onLoopback } from "../support/loopback";
import pack from "../support/pack";
import { inFreshProject, install } from "../support/projects";
import { run } from "../support/run";
import { TOOLCHAINS } from "../toolchains/toolchains";
import { svgOf } from "./screen";

const { files, packages } = TOOLCHAINS["ts-node"];
const FEATURE = "features/accounts.feature";

/** A terminal of its own, in which one command runs. */
class Terminal {
  constructor(
    private readonly folder: string,
    command: readonly string[],
    rows: number,
  ) {
    this.tmux("new-session", "-d", "-x", "124", "-y", String(rows), ...onLoopback(command));
  }

  type(...keys: string[]): void {
    this.tmux("send-keys", ...keys);
  }

  /** The screen, once it has these words. */
  async showing(words: string): Promise<string> {
    for (let tries = 0; ; tries++) {
      const screen = this.tmux("capture-pane", "-p", "-e");
      if (stripVTControlCharacters(screen).includes(words)) return screen;
      assert.ok(tries < 300, `Waited in vain for ${words}:\n${screen}`);
      await delay(200);
    }
  }

  close(): void {
    this.tmux("kill-session");
  }

  private tmux(...args: string[]): string {
    const variables = { FORCE_COLOR: undefined, LANG: "C.UTF-8" };
    return run(this.folder, ["tmux", "-u", "-f", "/dev/null", "-S", "tmux.socket", ...args], 0, variables);
  }
}

async function draw(
  name: string,
  title: string,
  terminal: Terminal,
  screen: () => Promise<string>,
): Promise<void> {
  try {
    writeFileSync(join(ROOT, "docs/pictures", `${name}.svg`), svgOf(await screen(), title));
  } finally {
    terminal.close();
  }
}

function drawFailure(folder: string): Promise<void> {
  writeFiles(folder, { [FEATURE]: withChangedCell(files[FEATURE]) });
  const terminal = new Terminal(folder, ["sh", "-c", "npx cucumber-js; sleep 600"], 60);
  return draw("failure", "A failed check", terminal, async () => {
    // From the step that failed to its remark. The stack under that has the paths of the machine.
    const lines = (await terminal.showing("1 scenario")).split("\n");
    const [first, last] = ["✖", "expected 150.00"].map((words) =>
      lines.findIndex((line) => line.includes(words)),
    );
    return lines.slice(first, last + 1).join("\n");
  });
}

function drawEditor(folder: string): Promise<void> {
  writeFiles(folder, { [FEATURE]: withMisspeltHeader(files[FEATURE]) });
  const nvim = [
    "nvim",
    "--clean",
    "-n",
    "-u",
    join(ROOT, "editors/neovim.lua"),
    "-S",
    join(__dirname, "looks.vim"),
  ];
  const terminal = new Terminal(folder, [...nvim, FEATURE], 19);
  return draw("editor", "A misspelt header and a completion in Neovim", terminal, async () => {
    await terminal.showing("Unknown column");
    terminal.type("11G", "f[", "lct]", "to");
    await terminal.showing("Unknown expression");
    terminal.type("C-x", "C-o");
    return terminal.showing("tomorrow");
  });
}

pack();
void inFreshProject(files, async (folder) => {
  install(folder, packages);
  await drawFailure(folder);
  await drawEditor(folder);
});

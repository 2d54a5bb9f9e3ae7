import { join, relative, sep } from "node:path";
import type { Command } from "../runner";
import type { Selection } from "../selection";
import type { PlaywrightBdd } from "./bdd-internals";

/** `specs` are the generated files and folders to run, so that the project's other tests are left out. */
export function usualCommands(
  { commands }: PlaywrightBdd,
  { config, flags: { tags, parallel } }: Selection,
  specs: readonly string[],
  folder: string,
): Command[] {
  const flag = (name: string, value: string | number | undefined): string[] =>
    value === undefined ? [] : [`--${name}=${value}`];
  const generating = [commands.bddgen, ...flag("config", config), ...flag("tags", tags)];
  const testing = [
    commands.playwright,
    "test",
    ...flag("config", config),
    // To cucumber-js, 0 means no parallel workers.
    ...flag("workers", parallel === 0 ? 1 : parallel),
    // These runs are no record of the suite, so they overwrite, open and serve no report.
    ...flag("reporter", relative(".", join(__dirname, "quiet-reporter.js"))),
    ...flag("output", join(folder, "output")),
    "--max-failures=0",
    ...specs.map(filterFor),
  ];
  return [
    { name: "bddgen", words: [process.execPath, ...generating], isQuiet: true },
    {
      name: "playwright test",
      words: [process.execPath, ...testing],
      variables: { CUCUMBER_ROWS_PROGRESS: process.stderr.isTTY ? "1" : undefined },
      isQuiet: true,
    },
  ];
}

/** Playwright takes each path for a regular expression. */
function filterFor(path: string): string {
  const parts = path.split(sep).map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  return `^${parts.join("[\\\\/]")}(?:[\\\\/]|$)`;
}

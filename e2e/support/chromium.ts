import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Variables } from "./run";

function findChromium(): string {
  const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  );
  const path = process.env.CHROMIUM_PATH || onPath.find((candidate) => existsSync(candidate));
  assert.ok(path, "Chromium is not on the PATH. Install it, or set CHROMIUM_PATH to its executable.");
  return path;
}

/** For the installed Chromium, which then calls nobody of its own accord. */
export function launchOptions(): { executablePath: string; args: string[] } {
  return {
    executablePath: findChromium(),
    args: ["--disable-background-networking", "--disable-component-update"],
  };
}

/** For a project whose own configuration starts the browser. */
export function chromiumVariables(): Variables {
  return { CHROMIUM_PATH: findChromium() };
}

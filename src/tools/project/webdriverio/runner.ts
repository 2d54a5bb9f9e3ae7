import { existsSync, readFileSync } from "node:fs";
import type { Runner } from "../runner";
import { CONFIG_NAME, FRAMEWORK, isCucumber } from "./names";

export const WEBDRIVERIO: Runner = {
  name: "webdriverio",
  package: FRAMEWORK,
  configName: CONFIG_NAME,
  /** One that names no framework may take it from another file. It is refused once it is loaded. */
  runsFeatures(configPath: string): boolean {
    const text = existsSync(configPath) ? readFileSync(configPath, "utf8") : "";
    const named = Array.from(
      text.matchAll(/^[^/*\n]*\bframework["']?\s*[:=]\s*["'`]([^"'`]+)/gm),
      ([, name]) => name,
    );
    return named.length === 0 || named.some(isCucumber);
  },
  flags: ["tags", "name"],
  open: async (selection) => (await import("./suite.js")).openSuite(selection),
};

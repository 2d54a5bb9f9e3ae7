import { readFileSync } from "node:fs";
import type { Runner } from "../runner";

export const PLAYWRIGHT_BDD: Runner = {
  name: "playwright-bdd",
  package: "playwright-bdd",
  configName: /^playwright\.config\.[cm]?[jt]s$/,
  runsFeatures(path) {
    try {
      return /playwright-bdd|defineBdd/.test(readFileSync(path, "utf8"));
    } catch {
      // Loading it will say what is wrong.
      return true;
    }
  },
  flags: ["tags", "parallel"],
  open: async (selection) => (await import("./suite.js")).openSuite(selection),
};

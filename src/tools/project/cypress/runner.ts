import { readdirSync } from "node:fs";
import { PREPROCESSOR } from "../../../runners/cypress/requirement";
import type { Runner } from "../runner";

const CONFIG_NAME: RegExp = /^cypress\.config\.[cm]?[jt]s$/;

export const CYPRESS: Runner = {
  name: "cypress",
  package: PREPROCESSOR,
  configName: CONFIG_NAME,
  flags: ["tags"],
  async open(selection) {
    const configFile = selection.config ?? readdirSync(".").find((name) => CONFIG_NAME.test(name));
    return (await import("./suite.js")).openSuite(selection, configFile);
  },
};

import type { Runner } from "../runner";
import { FLAG_KEYS } from "../selection";

export const CUCUMBER_JS: Runner = {
  name: "cucumber-js",
  package: "@cucumber/cucumber",
  configName: /^cucumber\.(?:[cm]?[jt]s|json|ya?ml)$/,
  flags: FLAG_KEYS,
  open: async (selection) => (await import("./suite.js")).openSuite(selection),
};

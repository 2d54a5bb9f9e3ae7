import type { Runner } from "../runner";

export const CUCUMBER_JS: Runner = {
  name: "cucumber-js",
  package: "@cucumber/cucumber",
  configName: /^cucumber\.(?:[cm]?[jt]s|json|ya?ml)$/,
  flags: [
    "profile",
    "require",
    "requireModule",
    "import",
    "loader",
    "language",
    "tags",
    "name",
    "parallel",
    "worldParameters",
  ],
  open: async (selection) => (await import("./suite.js")).openSuite(selection),
};

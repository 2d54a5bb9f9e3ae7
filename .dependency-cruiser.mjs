const inside = (folder, ...names) => names.map((name) => `src/${folder}/${name}/`);

/** The way that a table travels. Each may import only those before it. */
const LAYERS = [
  "decorators/",
  ...inside("base", "support", "report", "arguments", "context"),
  "src/tables/",
  ...inside("cells", "reading", "types", "expressions"),
  ...inside("rows", "classes", "planning"),
  ...inside("building", "models", "define-row", "patches", "no-class"),
  ...inside("checking", "text", "pairing", "doubt", "diff", "writing", "asserting", "correcting"),
  "src/pages/",
  "src/row-mapper.ts",
  "src/index.ts",
  ...inside("runners", "gherkin", "common", "disk", "cypress", "playwright", "cucumber", "tsflow"),
  ...inside("tools", "project", "lint", "columns", "accept", "server", "cli"),
];

export default {
  forbidden: [
    { name: "no-cycles", severity: "error", from: {}, to: { circular: true } },
    // The Cypress preprocessor would bring Cypress into the root's install.
    {
      name: "no-unresolved",
      severity: "error",
      from: {},
      to: { couldNotResolve: true, pathNot: "^@badeball/" },
    },
    ...LAYERS.slice(0, -1).map((layer, i) => ({
      name: "imports-run-one-way",
      severity: "error",
      from: { path: `^${layer}` },
      to: { path: `^(${LAYERS.slice(i + 1).join("|")})` },
    })),
    {
      name: "every-file-is-in-a-layer",
      severity: "error",
      from: {},
      to: { path: "^src/", pathNot: `^(${LAYERS.join("|")})` },
    },
    {
      name: "doubt-has-one-entry",
      severity: "error",
      from: { pathNot: "^src/checking/doubt/" },
      to: { path: "^src/checking/doubt/(?!index\\.ts$)" },
    },
    {
      name: "only-the-runner-entries-know-cucumber",
      severity: "error",
      from: { pathNot: "^src/(runners/(cucumber|tsflow)|tools)/" },
      to: { path: "node_modules/@cucumber/cucumber/" },
    },
    {
      name: "the-core-reaches-node-by-one-file",
      severity: "error",
      from: { pathNot: "^src/(runners/(?!gherkin|common|cypress)|tools/|base/support/platform\\.ts$)" },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "only-bundlers-choose-the-browser-platform",
      severity: "error",
      from: {},
      to: { path: "^src/base/support/browser-platform\\.ts$" },
    },
    {
      name: "only-its-entry-knows-tsflow",
      severity: "error",
      from: { pathNot: "^src/runners/tsflow/" },
      to: { path: "node_modules/cucumber-tsflow/" },
    },
    {
      name: "only-its-entry-knows-playwright",
      severity: "error",
      from: { pathNot: "^src/runners/playwright/" },
      // That one file imports no part of Playwright, and the command needs it too.
      to: { path: "^src/runners/playwright/(?!decorated-steps)|node_modules/@?playwright" },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["require", "node", "default"] },
  },
};

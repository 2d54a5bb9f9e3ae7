/** The way that a table travels. Each may import only those before it. */
const LAYERS = [
  "decorators/",
  ...["support", "report", "arguments", "context", "table", "cells", "types", "expressions"].map(
    (name) => `src/${name}/`,
  ),
  ...["classes", "planning", "building", "shown", "comparing", "explaining", "writing", "checking"].map(
    (name) => `src/${name}/`,
  ),
  "src/row-mapper.ts",
  "src/index.ts",
  "src/gherkin/",
  "src/runners/common/",
  "src/runners/playwright/",
  "src/runners/cucumber/",
  "src/runners/tsflow/",
  ...["project", "lint", "columns", "accept", "server", "cli"].map((name) => `src/tools/${name}/`),
];

export default {
  forbidden: [
    { name: "no-cycles", severity: "error", from: {}, to: { circular: true } },
    { name: "no-unresolved", severity: "error", from: {}, to: { couldNotResolve: true } },
    ...LAYERS.slice(0, -1).map((layer, i) => ({
      name: "imports-run-one-way",
      severity: "error",
      from: { path: `^${layer}` },
      to: { path: `^(${LAYERS.slice(i + 1).join("|")})` },
    })),
    {
      name: "only-the-runner-entries-know-cucumber",
      severity: "error",
      from: { pathNot: "^src/(runners/(cucumber|tsflow)|tools)/" },
      to: { path: "node_modules/@cucumber/cucumber/" },
    },
    {
      name: "the-core-reaches-node-by-one-file",
      severity: "error",
      from: { pathNot: "^src/(gherkin/|runners/|tools/|support/platform\\.ts$)" },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "only-bundlers-choose-the-browser-platform",
      severity: "error",
      from: {},
      to: { path: "^src/support/browser-platform\\.ts$" },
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
      to: { path: "^src/runners/playwright/|node_modules/@?playwright" },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["require", "node", "default"] },
  },
};

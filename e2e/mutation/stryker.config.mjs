/** Mutation testing of the code that decides verdicts: pairing, comparison, keys, logic and markers. Paths are from the root. */
export default {
  mutate: [
    "src/base/support/bipartite.ts",
    "src/cells/reading/{verdict,meaning,literals,markers,deep-meaning,second-reading}.ts",
    "src/cells/types/{list/list-meaning,time/actual-time}.ts",
    "src/cells/expressions/built-in/logic.ts",
    "src/checking/pairing/{pairing,row-index,comparison}.ts",
    "src/checking/asserting/check.ts",
  ],
  ignorePatterns: ["/tmp", "/e2e/tmp", "/e2e/*/project"],
  buildCommand: "rolldown --config",
  testRunner: "mocha",
  mochaOptions: {
    require: ["ts-node/register", "./e2e/mutation/jest-globals.ts"],
    // These test the library under Jest's own timers and modules, which Mocha lacks.
    ignore: ["test/base/context/clock.test.ts", "test/checking/asserting/eventually.test.ts"],
    // The slow ones come last, since most mutants are killed before them.
    spec: [
      "cells",
      "rows",
      "base",
      ...["doubt", "diff", "text", "asserting", "pairing"].map((name) => `checking/${name}`),
      "laws",
    ].map((folder) => `test/${folder}/**/*.test.ts`),
  },
  // A constant is made once, so each mutant of one would take a new process and all the tests.
  ignoreStatic: true,
  concurrency: 2,
  tempDirName: "tmp/stryker",
  reporters: ["clear-text", "progress-append-only", "json"],
  jsonReporter: { fileName: "tmp/mutation.json" },
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { break: 90 },
};

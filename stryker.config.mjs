/** Mutation testing of the code that decides verdicts: pairing, comparison, keys, logic and markers. */
export default {
  mutate: [
    "src/support/bipartite.ts",
    "src/matching/{pairing,row-index,comparison,check}.ts",
    "src/cells/{verdict,meaning,markers,list-meaning,deeply,second-reading}.ts",
    "src/cells/time/actual-time.ts",
    "src/expressions/built-in/logic.ts",
  ],
  buildCommand: "tsc --noCheck",
  testRunner: "mocha",
  mochaOptions: {
    require: ["ts-node/register", "./test/support/jest-globals.ts"],
    // The slow ones come last, since most mutants are killed before them.
    spec: [
      "test/cells/*.test.ts",
      ...["checking", "expressions", "nested", "failure-text"].map((name) => `test/${name}.test.ts`),
      "test/verdicts/*.test.ts",
      "test/properties.test.ts",
    ],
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

/** Mutation testing of the code that decides verdicts: pairing, comparison, keys, logic and markers. */
export default {
  mutate: [
    "src/support/bipartite.ts",
    "src/cells/{verdict,meaning,literals,markers,deeply,second-reading}.ts",
    "src/types/{list/list-meaning,time/actual-time}.ts",
    "src/expressions/built-in/logic.ts",
    "src/comparing/{pairing,row-index,comparison}.ts",
    "src/checking/check.ts",
  ],
  buildCommand: "rolldown --config",
  testRunner: "mocha",
  mochaOptions: {
    require: ["ts-node/register", "./test/support/jest-globals.ts"],
    // The slow ones come last, since most mutants are killed before them.
    spec: [
      ...["cells", "types", "expressions", "planning", "explaining", "shapes", "shown"].map(
        (folder) => `test/${folder}/*.test.ts`,
      ),
      ...["checking/checking", "checking/lists", "classes/nested", "context/remembering"].map(
        (name) => `test/${name}.test.ts`,
      ),
      "test/comparing/*.test.ts",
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

import type { Config } from "jest";

// `npm test` also gives Node a larger young heap, which halves the time of the tests with large tables and cells.
const config: Config = {
  roots: ["test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": ["ts-jest", { tsconfig: "test/tsconfig.json" }] },
  // The tests run on the build, as users do.
  moduleNameMapper: { "^cucumber-rows$": "<rootDir>/dist/src/index.js" },
  // In Jest's sandbox, each use of a global goes through an interceptor.
  sandboxInjectedGlobals: [
    "Array",
    "Error",
    "JSON",
    "Map",
    "Math",
    "Number",
    "Object",
    "Reflect",
    "RegExp",
    "Set",
    "String",
    "Symbol",
  ],
  maxWorkers: "100%",
  // A worker with a large heap takes longer to end than the usual half second.
  workerGracefulExitTimeout: 5000,
  testTimeout: 60_000,
};

export default config;

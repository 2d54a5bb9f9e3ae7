import type { Config } from "jest";

const config: Config = {
  testMatch: ["<rootDir>/*/*.test.ts"],
  transform: { "\\.ts$": ["ts-jest", { tsconfig: "<rootDir>/tsconfig.json" }] },
  globalSetup: "<rootDir>/support/pack.ts",
  moduleNameMapper: { "^cucumber-rows$": "<rootDir>/tmp/node_modules/cucumber-rows/dist/src/index.js" },
  // With more at once, the cases that wait for a page would miss their timeouts on a small machine.
  maxWorkers: 2,
  testTimeout: 600_000,
  verbose: true,
};

export default config;

import type { Config } from "jest";

const config: Config = {
  roots: ["test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": ["ts-jest", { tsconfig: "test/tsconfig.json" }] },
  moduleNameMapper: { "^cucumber-rows$": "<rootDir>/src/index.ts" },
  collectCoverageFrom: ["<rootDir>/{src,decorators}/**/*.ts"],
  maxWorkers: "100%",
  testTimeout: 60_000,
};

export default config;

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Files, ROOT, samplesOf } from "../../test/support/samples";

/** A project that uses the package. TESTING.md lists them. */
export interface Toolchain {
  readonly packages: readonly string[];
  readonly files: Files;
  /** By default, npm. */
  readonly installer?: readonly string[];
  readonly isFromGit?: boolean;
  readonly isPrecompiled?: boolean;
  /** The Node to run Cucumber with, from the project's folder. */
  readonly node?: string;
  readonly nodeOptions?: string;
  readonly args?: readonly string[];
}

const README: Files = samplesOf("README.md").files;
/** What its install line has besides this package. */
const README_PACKAGES: readonly string[] = (
  /^npm install --save-dev cucumber-rows (.*)/m.exec(
    readFileSync(join(ROOT, "README.md"), "utf8"),
  ) as string[]
)[1].split(" ");
const UNDER_TSX: Files = {
  ...README,
  "cucumber.js": README["cucumber.js"].replace("ts-node/register", "tsx/cjs"),
};
const TSFLOW: readonly string[] = ["cucumber-tsflow@5", "@types/node@20"];
export const NODE_24: string = `node-${process.platform}-${process.arch}`;

function precompiled(options: object): Files {
  const compilerOptions = {
    target: "es2022",
    module: "node16",
    strict: true,
    types: ["node"],
    rootDir: "steps",
    outDir: "build",
  };
  return {
    ...README,
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, ...options } }),
    "cucumber.js": 'module.exports = { default: { require: ["build/*.js"] } };',
  };
}

const FUNCTION_STEPS: string = `
import assert from "node:assert/strict";
import { Before, type DataTable, setWorldConstructor, Then, When, World } from "@cucumber/cucumber";
import { builds, checks, scenarioContext, scenarioMapper } from "cucumber-rows/cucumber";
import { AccountRow } from "./account-row";

assert.throws(() => require.resolve("cucumber-tsflow"));
setWorldConstructor(class extends World {
  constructor(options: ConstructorParameters<typeof World>[0]) { super(options); Object.seal(this); }
});
const accounts = scenarioMapper(AccountRow);
Before(() => scenarioContext().remember("bank", []));
When("the user opens these accounts", builds(accounts, (table: DataTable) => {
  scenarioContext().recall<AccountRow[]>("bank").push(...accounts.toModels(table));
}));
Then("the bank has these accounts", checks(AccountRow, (table: DataTable) => accounts.assertMatches(scenarioContext().recall("bank"), table)));
`;

const ONE_COPY: string = `
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { RowContext } from "cucumber-rows";

assert.equal(createRequire(import.meta.url)("cucumber-rows").RowContext, RowContext);
`;

export const TOOLCHAINS: Readonly<Record<string, Toolchain>> = {
  "ts-node": { packages: README_PACKAGES, files: README },
  tsx: { packages: ["@cucumber/cucumber@12", ...TSFLOW, "tsx@4"], files: UNDER_TSX },
  pnpm: { packages: README_PACKAGES, files: README, installer: ["npx", "--yes", "pnpm@10", "add"] },
  "tsx-esm": {
    packages: ["@cucumber/cucumber@12", ...TSFLOW, "tsx@4"],
    files: {
      ...README,
      "package.json": '{ "type": "module" }',
      "cucumber.js": 'export default { import: ["steps/*.ts"] };',
      "steps/one-copy.ts": ONE_COPY,
    },
    nodeOptions: "--import tsx",
  },
  "typescript-7": {
    packages: ["@cucumber/cucumber@12", ...TSFLOW, "typescript@7"],
    files: precompiled({ experimentalDecorators: true, emitDecoratorMetadata: true, skipLibCheck: true }),
    isPrecompiled: true,
  },
  "standard-decorators": {
    packages: ["@cucumber/cucumber@12", "@types/node@20", "typescript@6"],
    files: { ...precompiled({}), "steps/account-steps.ts": FUNCTION_STEPS },
    isPrecompiled: true,
  },
  "cucumber-13": {
    packages: ["@cucumber/cucumber@13", ...TSFLOW, "tsx@4", `${NODE_24}@24`],
    files: UNDER_TSX,
    node: `node_modules/${NODE_24}/bin/node`,
    args: ["--parallel", "2"],
  },
  "cucumber-11": { packages: ["@cucumber/cucumber@11", ...TSFLOW, "tsx@4"], files: UNDER_TSX },
  "cucumber-10": { packages: ["@cucumber/cucumber@10.8.0", ...TSFLOW, "tsx@4"], files: UNDER_TSX },
  git: { packages: ["@cucumber/cucumber@12", ...TSFLOW, "tsx@4"], files: UNDER_TSX, isFromGit: true },
};

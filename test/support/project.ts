// A project of its own for the real command. It lies inside this one, where "cucumber-rows" means the build.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { ROOT } from "./samples";

export const COMMAND = join(ROOT, "dist/src/tools/main.js");
export const CUCUMBER = join(ROOT, "node_modules/@cucumber/cucumber/bin/cucumber.js");

const IMPORTS = `
import assert from "node:assert/strict";
import fs from "node:fs";
import { After, AfterAll, Before, BeforeAll, Given, Then, setWorldConstructor, world } from "@cucumber/cucumber";
import { assertList, cellType, Children, Column, configure, date, decimal, Default, Expression, expression, integer, json, list, Nested, oneOf, reference, Rest, Row, RowMapper, textRows, variants } from "cucumber-rows";
import { builds, checks, patches, scenarioContext, scenarioMapper } from "cucumber-rows/cucumber";
`;

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

export class TestProject {
  readonly folder: string;

  /** `steps` is TypeScript, with the usual imports at hand. A feature's name is short for features/name.feature. */
  constructor(steps: string, features: Record<string, string | Buffer> = {}) {
    mkdirSync(join(ROOT, "tmp"), { recursive: true });
    folders.push((this.folder = mkdtempSync(join(ROOT, "tmp/project-"))));
    this.write(
      "cucumber.js",
      'module.exports = { default: { require: ["steps/*.js"] }, other: { require: [] } };',
    );
    this.writeSteps(steps);
    for (const [name, text] of Object.entries(features)) this.write(`features/${name}.feature`, text);
  }

  writeSteps(steps: string) {
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } };
    this.write(
      "steps/steps.js",
      transformSync(IMPORTS + steps, { loader: "ts", format: "cjs", keepNames: true, tsconfigRaw }).code,
    );
  }

  write(name: string, content: string | Buffer) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  path(name: string) {
    return join(this.folder, name);
  }

  read(name: string) {
    return readFileSync(this.path(name), "utf8");
  }

  feature(name: string) {
    return this.read(`features/${name}.feature`);
  }

  run(...args: string[]) {
    return this.node(COMMAND, ...args);
  }

  cucumber(...args: string[]) {
    return this.node(CUCUMBER, ...args);
  }

  private node(...args: string[]) {
    const env = { ...process.env, FORCE_COLOR: "0", GITHUB_WORKSPACE: dirname(this.folder) };
    return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
      execFile(process.execPath, args, { cwd: this.folder, env, maxBuffer: 1e8 }, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
    });
  }
}

/** A feature of one scenario, whose first step is on line 3. A line that starts with | is indented by four. */
export function scenario(...lines: string[]) {
  const body = lines.map((line) => (line.startsWith("|") ? `    ${line}` : line));
  return [
    "Feature: A",
    lines.includes("Examples:") ? "Scenario Outline: B" : "Scenario: B",
    ...body,
    "",
  ].join("\n");
}

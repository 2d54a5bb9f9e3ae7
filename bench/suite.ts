// A generated project: 300 declared steps over 30 row classes, and features of 30 tables each.
import { mkdirSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { type Files, ROOT, writeFiles } from "../test/support/samples";
import { accountTable } from "./data";

export const COMMAND: string = join(ROOT, "dist/src/tools/main.js");
export const TABLES_A_FILE: number = 30;
const DEFINITIONS: number = 300;

const STEPS: string = `
const { Given } = require("@cucumber/cucumber");
const { Column, Expression, oneOf } = require("cucumber-rows");
const { builds, checks, scenarioMapper } = require("cucumber-rows/cucumber");
const types = { name: String, kind: oneOf(KINDS), balance: Number, age: Number, active: Boolean, opened: Date };
const mappers = Array.from({ length: 30 }, () => {
  class AccountRow {}
  for (const [name, type] of Object.entries(types)) Column(type)(AccountRow.prototype, name);
  Expression()(AccountRow);
  return scenarioMapper(AccountRow);
});
for (let i = 0; i < ${DEFINITIONS}; i++) {
  const mapper = mappers[i % mappers.length];
  if (i % 2) Given("branch {int} has the accounts of list " + i, checks(mapper, (_, table) => mapper.toMatchers(table)));
  else Given("branch {int} opens the accounts of list " + i, builds(mapper, (_, table) => mapper.toModels(table)));
}`;

/** Scenarios of three steps, each with a table of five rows. No two steps have the same text. */
export function featureText(first: number, tables: number): string {
  const table = accountTable(5)
    .map((cells) => `      | ${cells.join(" | ")} |\n`)
    .join("");
  const steps = Array.from({ length: tables }, (_, i) => {
    const [number, list] = [first + i, (first + i) % DEFINITIONS];
    const step = `    * branch ${number} ${list % 2 ? "has" : "opens"} the accounts of list ${list}\n${table}`;
    return i % 3 === 0 ? `  Scenario: Number ${number}\n${step}` : step;
  });
  return `Feature: Generated\n${steps.join("")}`;
}

/** Gives its folder. */
export function writeSuite(features: number): string {
  const kinds = [...new Set(accountTable(100).map((cells) => cells[1]))].slice(1);
  const files: Files = { "features/steps.js": STEPS.replace("KINDS", JSON.stringify(kinds)) };
  for (let i = 0; i < features; i++)
    files[`features/${i}.feature`] = featureText(i * TABLES_A_FILE, TABLES_A_FILE);
  mkdirSync(join(ROOT, "tmp"), { recursive: true });
  const folder = mkdtempSync(join(ROOT, "tmp/suite-"));
  writeFiles(folder, files);
  return folder;
}

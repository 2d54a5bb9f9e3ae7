// The example is copied, since in its own place it would load the root's copy of Playwright.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../test/support/samples";
import { chromiumVariables } from "../support/chromium";
import { localCommand, localProject } from "../support/projects";
import { run } from "../support/run";

const project = localProject("shop");
beforeAll(() => cpSync(join(ROOT, "examples/shop"), project, { recursive: true }));

const runCommand = (name: string, ...args: string[]) =>
  run(project, [localCommand(name), ...args], 0, chromiumVariables());

test("the shop's page passes under playwright-bdd", () => {
  runCommand("bddgen", "-c", "page");
  expect(runCommand("playwright", "test", "-c", "page")).toMatch(/^ +\d+ passed/m);
});

test("the shop's page passes under cucumber-js", () => {
  const support = ["--require-module", "ts-node/register", "--require", "page/cucumber-steps.ts"];
  expect(runCommand("cucumber-js", ...support, "page")).toMatch(/^(\d+) scenarios \(\1 passed\)/m);
});

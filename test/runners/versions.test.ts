// The real runners, made to give another version. e2e/ installs old ones, and has Playwright's cases.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/samples";
import { outcomeWithVersion, refusalOf } from "../support/versions";

const USES: Record<string, string> = {
  "@cucumber/cucumber": 'require("cucumber-rows/cucumber")',
  "cucumber-tsflow": 'require("cucumber-rows/tsflow")',
};

const outcome = (name: string, version: string | undefined) =>
  outcomeWithVersion(ROOT, name, version, USES[name]);

test("no peer has a range, which would bind projects that never load its entry", () => {
  const { peerDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(new Set(Object.values(peerDependencies))).toEqual(new Set(["*"]));
});

test.each([
  ["@cucumber/cucumber", "7.3.2", "8.0"],
  ["cucumber-tsflow", "4.2.1", "4.4"],
])("%s %s is refused, with what is needed and what to do", (name, version, oldest) => {
  expect(outcome(name, version)).toContain(refusalOf(name, version, oldest));
});

test.each([
  ["@cucumber/cucumber", "14.0.0-rc.1"],
  ["cucumber-tsflow", "4.4.0"],
  ["cucumber-tsflow", undefined],
])("%s %s is let through", (name, version) => {
  expect(outcome(name, version)).toBe("loaded");
});

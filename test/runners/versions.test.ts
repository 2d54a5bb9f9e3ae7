// The real runners, made to give another version. `npm run test:package` installs old ones.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/samples";

const USES: Record<string, string> = {
  "@cucumber/cucumber": 'require("cucumber-rows/cucumber")',
  "cucumber-tsflow": 'require("cucumber-rows/tsflow")',
  "@playwright/test": 'require("cucumber-rows/playwright")',
  "playwright-bdd": 'require("cucumber-rows/playwright").withRows(require("playwright-bdd").test)',
};

function outcome(name: string, version: string | undefined, use = USES[name]) {
  const script = `require("${name}");
    require("${name}/package.json").version = ${JSON.stringify(version)};
    try { ${use}; console.log("loaded"); } catch (error) { console.log(error.message); }`;
  const { stdout, stderr } = spawnSync(process.execPath, ["--eval", script], { cwd: ROOT, encoding: "utf8" });
  return (stdout + stderr).trim();
}

test("no peer has a range, which would bind projects that never load its entry", () => {
  const { peerDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(new Set(Object.values(peerDependencies))).toEqual(new Set(["*"]));
});

test.each([
  ["@cucumber/cucumber", "7.3.2", "8.0"],
  ["cucumber-tsflow", "4.2.1", "4.4"],
  ["@playwright/test", "1.9.0", "1.45"],
  ["playwright-bdd", "7.5.0", "8.0"],
])("%s %s is refused, with what is needed and what to do", (name, version, oldest) => {
  expect(outcome(name, version)).toContain(
    `needs ${name} ${oldest} or later, and found ${version}. Upgrade it, as with "npm install --save-dev ${name}@`,
  );
});

test.each([
  ["@cucumber/cucumber", "14.0.0-rc.1"],
  ["cucumber-tsflow", "4.4.0"],
  ["cucumber-tsflow", undefined],
  ["@playwright/test", "1.100.0-alpha-2027-01-05"],
  ["playwright-bdd", "10.0.0"],
])("%s %s is let through", (name, version) => {
  expect(outcome(name, version)).toBe("loaded");
});

test("the matchers ask nothing of playwright-bdd", () => {
  expect(outcome("playwright-bdd", "7.5.0", USES["@playwright/test"])).toBe("loaded");
});

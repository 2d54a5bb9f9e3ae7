import { loadEntry } from "../../test/support/entries";
import { outcomeWithVersion, refusalOf } from "../../test/support/versions";
import { localProject } from "../support/projects";

const USES: Record<string, string> = {
  "@playwright/test": 'require("cucumber-rows/playwright")',
  "playwright-bdd": 'require("cucumber-rows/playwright").withRows(require("playwright-bdd").test)',
};

const project = localProject("playwright-entry");
const outcome = (name: string, version: string, use = USES[name]) =>
  outcomeWithVersion(project, name, version, use);

test("cucumber-rows/playwright has its exports, and loads no other runner", () => {
  expect(loadEntry(project, "cucumber-rows/playwright")).toEqual({
    names: "builds checks expect patches withRows",
    runners: ["@playwright/test"],
  });
});

test.each([
  ["@playwright/test", "1.9.0", "1.45"],
  ["playwright-bdd", "7.5.0", "8.0"],
])("%s %s is refused, with what is needed and what to do", (name, version, oldest) => {
  expect(outcome(name, version)).toContain(refusalOf(name, version, oldest));
});

test.each([
  ["@playwright/test", "1.100.0-alpha-2027-01-05"],
  ["playwright-bdd", "10.0.0"],
])("%s %s is let through", (name, version) => {
  expect(outcome(name, version)).toBe("loaded");
});

test("the matchers ask nothing of playwright-bdd", () => {
  expect(outcome("playwright-bdd", "7.5.0", USES["@playwright/test"])).toBe("loaded");
});

/* eslint-disable @typescript-eslint/no-require-imports -- the matchers work without playwright-bdd */
import { refuseOldVersion } from "../common/versions";

/** Earlier versions do not tell a matcher its timeout, so it would wait for ever. */
export function refuseOldPlaywright(): void {
  refuseOldVersion({
    entry: "cucumber-rows/playwright",
    name: "@playwright/test",
    oldest: [1, 45],
    manifest: (): unknown => require("@playwright/test/package.json"),
  });
}

/** Before version 8, a test does not know the lines of its steps. */
export function refuseOldPlaywrightBdd(): void {
  refuseOldVersion({
    entry: "withRows() of cucumber-rows/playwright",
    name: "playwright-bdd",
    oldest: [8, 0],
    manifest: (): unknown => require("playwright-bdd/package.json"),
  });
}

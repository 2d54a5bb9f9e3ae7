import { defineConfig } from "@playwright/test";
import { defineBddConfig } from "playwright-bdd";
import { launchOptions } from "../../../scripts/browser/chromium";

export default defineConfig({
  testDir: defineBddConfig({
    features: "*.feature",
    steps: "playwright-steps.ts",
    outputDir: "../../../tmp/shop-page/specs",
  }),
  outputDir: "../../../tmp/shop-page/results",
  reporter: "list",
  use: { launchOptions: launchOptions() },
});

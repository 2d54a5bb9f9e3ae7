import { defineConfig } from "@playwright/test";
import { defineBddConfig } from "playwright-bdd";
import { LAUNCH_OPTIONS } from "./launch-options";

export default defineConfig({
  testDir: defineBddConfig({
    features: "*.feature",
    steps: "playwright-steps.ts",
    outputDir: "../tmp/specs",
  }),
  outputDir: "../tmp/results",
  reporter: "list",
  use: { launchOptions: LAUNCH_OPTIONS },
});

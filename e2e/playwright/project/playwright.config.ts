import { defineConfig } from "@playwright/test";
import { defineBddConfig } from "playwright-bdd";

export default defineConfig({
  testDir: defineBddConfig({ features: "features/*.feature", steps: "steps/*.ts" }),
  workers: 2,
  retries: 1,
  fullyParallel: true,
  expect: { timeout: 3000 },
  reporter: [
    ["list"],
    ["json", { outputFile: "report.json" }],
    ["html", { open: "never" }],
    ["./step-reporter.ts"],
  ],
  use: {
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--no-pings",
        "--host-resolver-rules=MAP * ~NOTFOUND",
      ],
    },
  },
});

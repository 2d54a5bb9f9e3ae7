import { defineConfig } from "@playwright/test";

export default defineConfig({
  globalSetup: "./serve.ts",
  workers: 1,
  reporter: "list",
  // Only a check that fails when it should pass waits for these.
  timeout: 180_000,
  expect: { timeout: 60_000 },
  use: {
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: [
        "--disable-gpu",
        "--disable-background-networking",
        "--disable-component-update",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    },
  },
});

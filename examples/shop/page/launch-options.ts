import type { LaunchOptions } from "@playwright/test";

export const LAUNCH_OPTIONS: LaunchOptions = {
  // Without CHROMIUM_PATH, Playwright uses the browser that it has installed.
  executablePath: process.env.CHROMIUM_PATH,
  args: ["--disable-background-networking", "--disable-component-update"],
};

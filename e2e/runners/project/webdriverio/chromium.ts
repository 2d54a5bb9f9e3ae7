// Debian's Chromium and its driver. Given a port, WebdriverIO downloads neither.
import { type ChildProcess, spawn } from "node:child_process";

export const DRIVER = { hostname: "127.0.0.1", port: 9515 };

export const CHROMIUM = {
  browserName: "chrome",
  "goog:chromeOptions": {
    binary: process.env.CHROMIUM_PATH,
    args: [
      "--headless",
      "--no-sandbox",
      "--window-size=1280,900",
      "--disable-background-networking",
      "--disable-component-update",
    ],
  },
};

let driver: ChildProcess | undefined;

export function startDriver(): Promise<void> {
  return new Promise((resolve, reject) => {
    driver = spawn("chromedriver", [`--port=${DRIVER.port}`], { stdio: ["ignore", "pipe", "ignore"] });
    driver
      .on("error", reject)
      .on("exit", (status) => reject(new Error(`chromedriver ended with ${status}.`)));
    driver.stdout?.on("data", (text) => String(text).includes("started successfully") && resolve());
  });
}

export function stopDriver(): void {
  driver?.kill();
}

import { CHROMIUM, DRIVER, startDriver, stopDriver } from "./chromium";

export const config: WebdriverIO.Config = {
  ...DRIVER,
  capabilities: [CHROMIUM],
  onPrepare: startDriver,
  onComplete: stopDriver,
  logLevel: "error",
  reporters: ["spec"],
  framework: "cucumber",
  specs: ["./features/**/*.feature"],
  cucumberOpts: { require: ["./steps/*.ts"], retry: 1, retryTagFilter: "@retried" },
};

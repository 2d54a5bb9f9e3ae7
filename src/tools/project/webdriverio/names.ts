export const FRAMEWORK = "@wdio/cucumber-framework";

/** `wdio.conf.ts`, and such as `wdio.android.conf.js`. */
export const CONFIG_NAME: RegExp = /^wdio\b.*conf.*(?<!\.d)\.[cm]?[jt]s$/;

/** Whether a configuration's `framework` is the one that runs features. */
export function isCucumber(framework: string): boolean {
  return framework.toLowerCase() === "cucumber" || framework === FRAMEWORK;
}

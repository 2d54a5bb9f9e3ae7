/* eslint-disable @typescript-eslint/no-require-imports -- an import would fail where a bundle has no package.json */
import { refuseOldVersion } from "../common/versions";

/** Before version 8, a step hook is not told its step. */
export function refuseOldCucumber(): void {
  refuseOldVersion({
    entry: "cucumber-rows/cucumber or /tsflow",
    name: "@cucumber/cucumber",
    oldest: [8, 0],
    manifest: (): unknown => require("@cucumber/cucumber/package.json"),
  });
}

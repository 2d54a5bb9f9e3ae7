/* eslint-disable @typescript-eslint/no-require-imports -- an import would fail where a bundle has no package.json */
import { refuseOldVersion } from "../common/versions";

/** Earlier versions lack `beforeStep`, and the earliest would silently give a scenario two contexts. */
export function refuseOldTsflow(): void {
  refuseOldVersion({
    entry: "cucumber-rows/tsflow",
    name: "cucumber-tsflow",
    oldest: [4, 4],
    manifest: (): unknown => require("cucumber-tsflow/package.json"),
  });
}

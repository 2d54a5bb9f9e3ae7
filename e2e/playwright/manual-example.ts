import { samplesOf, writeFiles } from "../../test/support/samples";
import { assertShows } from "../support/assert-shows";
import { chromiumVariables } from "../support/chromium";
import { run } from "../support/run";

const FEATURE: string = "features/orders.feature";

/** The manual's example passes, and fails as shown. The folder's parent has the packages. */
export function checkManualExample(folder: string): void {
  const { files, outputs } = samplesOf("docs/playwright.md");
  const generateAndRun = (status: number): string => {
    run(folder, ["../node_modules/.bin/bddgen"]);
    return run(folder, ["../node_modules/.bin/playwright", "test"], status, chromiumVariables());
  };
  writeFiles(folder, files);
  generateAndRun(0);
  writeFiles(folder, { [FEATURE]: files[FEATURE].replace("| 8 ", "| 9 ") });
  assertShows(generateAndRun(1), outputs[0]);
}

import { samplesOf, withChanges, writeFiles } from "../../test/support/samples";
import { assertShows } from "../support/assert-shows";
import { chromiumVariables } from "../support/chromium";
import { run } from "../support/run";

/** The manual's example passes, and fails as shown. The folder's parent has the packages. */
export function checkManualExample(folder: string): void {
  const { files, sessions } = samplesOf("docs/guides/playwright-bdd.md");
  const generateAndRun = (status: number): string => {
    run(folder, ["../node_modules/.bin/bddgen"]);
    return run(folder, ["../node_modules/.bin/playwright", "test"], status, chromiumVariables());
  };
  writeFiles(folder, files);
  generateAndRun(0);
  writeFiles(folder, withChanges(files, sessions[0].changes));
  assertShows(generateAndRun(1), sessions[0].commands[0].output);
}

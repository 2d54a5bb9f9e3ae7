import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { FeatureFiles } from "../gherkin/feature-files";

/** The features whose names start from this folder. */
export function featureFilesIn(folder: string): FeatureFiles {
  return new FeatureFiles((uri) => {
    const path = resolve(folder, uri);
    try {
      // Reading a pipe for a second time would hang.
      return statSync(path).isFile() ? readFileSync(path, "utf8") : undefined;
    } catch {
      // A feature need not come from a file.
      return undefined;
    }
  });
}

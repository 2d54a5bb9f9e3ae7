import { refuseOldVersion } from "../common/versions";

export const PREPROCESSOR: string = "@badeball/cypress-cucumber-preprocessor";

export function refuseOldPreprocessor(manifest: () => unknown): void {
  refuseOldVersion({ entry: "cucumber-rows/cypress", name: PREPROCESSOR, oldest: [22, 0], manifest });
}

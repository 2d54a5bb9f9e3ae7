// The configuration file that `accept` gives to cucumber-js: the project's own, loaded in that process, with a few changes.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as Api from "@cucumber/cucumber/api";

export interface AcceptSettings {
  readonly options: Api.ILoadConfigurationOptions;
  /** A module to load before the support code. */
  readonly entry: string;
  readonly overrides: Partial<Api.IConfiguration>;
}

const { options, entry, overrides } = JSON.parse(
  readFileSync(process.env.CUCUMBER_ROWS_SETTINGS ?? "", "utf8"),
) as AcceptSettings;
const api = createRequire(resolve("package.json"))("@cucumber/cucumber/api") as typeof Api;
// The paths have been worked out, and Cucumber has given its warnings of them.
const { useConfiguration: own } = await api.loadConfiguration({
  ...options,
  provided: { ...(options.provided as object), paths: [] },
});

const configuration: Api.IConfiguration = {
  ...own,
  ...overrides,
  requireModule: [...own.requireModule, entry],
};
export default configuration;

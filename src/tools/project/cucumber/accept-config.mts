// The configuration file that `accept` gives to cucumber-js: the project's own, loaded in that process, with a few changes.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { PassThrough } from "node:stream";
import type * as Api from "@cucumber/cucumber/api";

export interface AcceptSettings {
  readonly options: Api.ILoadConfigurationOptions;
  /** A module to load before the support code. */
  readonly entry: string;
  /** It takes the place of the project's. */
  readonly formatter: string;
  /** A file for what a formatter that must run prints. */
  readonly unusedReport: string;
  readonly overrides: Partial<Api.IConfiguration>;
}

const settings = JSON.parse(readFileSync(process.env.CUCUMBER_ROWS_SETTINGS ?? "", "utf8")) as AcceptSettings;
const { options, entry, formatter, unusedReport, overrides } = settings;
const load = createRequire(resolve("package.json"));
const api = load("@cucumber/cucumber/api") as typeof Api;
// The paths have been worked out, and Cucumber has given its warnings.
const { useConfiguration: own, runConfiguration } = await api.loadConfiguration(
  { ...options, provided: { ...(options.provided as object), paths: [] } },
  { stderr: new PassThrough() },
);

// Workers load only what the configuration names. Elsewhere that is avoided, since Cucumber may warn of it.
const hasWorkers: boolean = own.parallel > 0;
if (!hasWorkers) load(entry);

// These runs are no record of the suite, so they write no report. But Serenity/JS starts each scenario afresh from its formatter.
const { stdout, files } = runConfiguration.formats;
const serenity = [stdout, ...Object.values(files)].find((name) => name.includes("@serenity-js/cucumber"));

const configuration: Api.IConfiguration = {
  ...own,
  ...overrides,
  format: [...(serenity ? [[serenity, unusedReport] satisfies [string, string]] : []), [formatter]],
  requireModule: hasWorkers ? [...own.requireModule, entry] : own.requireModule,
};
export default configuration;

import { findCucumber } from "../cucumber/install";
import { stepsIn } from "../cucumber/library-steps";
import { chooseScenarios } from "../cucumber/scenario-choice";
import { NamedPaths, withRerunFilesRead } from "../named-paths";
import type { ScenarioChoice, Suite } from "../runner";
import type { Selection } from "../selection";
import { loadConfiguration } from "./configuration";
import { installed, refuseOldWebdriverIO } from "./install";
import { FRAMEWORK } from "./names";
import { loadSupportCode } from "./support-code";
import { usualCommand } from "./usual-command";

/** WebdriverIO runs these under no capability. */
const NOT_SKIPPED: string = String.raw`not @skip and not @skip\(\)`;

export async function openSuite({ config, paths, flags }: Selection): Promise<Suite> {
  refuseOldWebdriverIO();
  // The project may have a second Cucumber, which WebdriverIO does not run.
  const cucumber = findCucumber(installed(FRAMEWORK));
  const configuration = await loadConfiguration(config);
  const { specs, cucumberOpts: options } = configuration.settings;
  const tags = allOf(options.tags || options.tagExpression, flags.tags);
  // As in a run, Cucumber's own configuration file adds its filters, and no support code.
  const {
    runConfiguration: { sources },
  } = await cucumber.api.loadConfiguration({
    file: options.file,
    profiles: options.profiles,
    provided: {
      tags,
      name: [...(options.name ?? []), ...(flags.name ?? [])],
      language: options.language ?? "en",
    },
  });

  async function features(): Promise<string[]> {
    if (paths.length === 0) return configuration.features();
    const { uris } = await chooseScenarios(cucumber, { ...sources, paths: [...paths] });
    return uris.length > 0 ? configuration.features(uris) : [];
  }

  return {
    gherkin: cucumber.gherkin,
    languageOf: () => sources.defaultDialect,
    async scenarios(): Promise<ScenarioChoice> {
      const uris = await features();
      const named = new NamedPaths(paths);
      const filter = { ...sources, paths: uris, tagExpression: allOf(sources.tagExpression, NOT_SKIPPED) };
      const choice = await chooseScenarios(cucumber, filter);
      const where = (paths.length > 0 ? paths : specs.flat()).join(", ") || "the configuration's specs";
      return {
        uris,
        linesOf(feature): Set<number> {
          const lines = named.linesOf(feature);
          return new Set([...choice.linesOf(feature)].filter((line) => lines.has(line)));
        },
        where: where + (sources.tagExpression ? `, with the tags ${sources.tagExpression}` : ""),
      };
    },
    loadSteps: async () => stepsIn(await loadSupportCode(configuration)),
    sources: () => ({
      files: configuration.files,
      patterns: [...(options.require ?? []), ...(options.import ?? [])],
    }),
    usualCommands: async (round) => [
      usualCommand(configuration.path, {
        features: paths.length > 0 ? await features() : [],
        paths: withRerunFilesRead(paths).map((path) => round.movedPath(path)),
        tags: flags.tags && tags,
        names: flags.name ?? [],
      }),
    ],
  };
}

function allOf(...expressions: (string | undefined)[]): string {
  const given = expressions.filter((one) => one !== undefined && one !== "");
  return given.map((one) => (given.length > 1 ? `(${String(one)})` : one)).join(" and ");
}

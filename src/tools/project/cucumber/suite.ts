import type { ILoadConfigurationOptions } from "@cucumber/cucumber/api";
import { failedTo } from "../cannot-run";
import { withRerunFilesRead } from "../named-paths";
import type { ScenarioChoice, Suite } from "../runner";
import type { Selection } from "../selection";
import { findCucumber } from "./install";
import { stepsIn } from "./library-steps";
import { chooseScenarios } from "./scenario-choice";
import { usualCommand } from "./usual-command";

export async function openSuite({
  config,
  paths,
  flags: { profile, ...provided },
}: Selection): Promise<Suite> {
  const cucumber = findCucumber();
  const options: ILoadConfigurationOptions = {
    file: config,
    profiles: profile ?? [],
    provided: { ...provided, paths: [...paths] },
  };
  const { runConfiguration } = await cucumber.api.loadConfiguration(options).catch((error: unknown) => {
    throw failedTo("load Cucumber's configuration", error);
  });
  const { sources, support } = runConfiguration;
  return {
    gherkin: cucumber.gherkin,
    languageOf: () => sources.defaultDialect,
    async scenarios(): Promise<ScenarioChoice> {
      const { paths, tagExpression } = sources;
      const tags = tagExpression ? `, with the tags ${tagExpression}` : "";
      return {
        ...(await chooseScenarios(cucumber, sources)),
        where: (paths.length > 0 ? paths.join(", ") : "features") + tags,
        // A run in which nothing failed leaves an empty rerun file.
        mayBeEmpty: paths.length > 0 && withRerunFilesRead(paths).length === 0,
      };
    },
    loadSteps: async () => stepsIn(await cucumber.api.loadSupport({ sources, support })),
    sources: () => ({ patterns: [...(support.requirePaths ?? []), ...(support.importPaths ?? [])] }),
    usualCommands: async (round) => [await usualCommand(cucumber, options, sources, round)],
  };
}

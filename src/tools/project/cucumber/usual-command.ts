// The real cucumber-js, on the project's own configuration. No flag can take a report or `failFast` out of that, so it goes through accept-config.mts.
import { randomInt } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import type { ILoadConfigurationOptions, ISourcesCoordinates } from "@cucumber/cucumber/api";
import { splitLines, withRerunFilesRead } from "../named-paths";
import type { Command, Round } from "../runner";
import type { AcceptSettings } from "./accept-config.mjs" with { "resolution-mode": "import" };
import type { Cucumber } from "./install";
import { chooseScenarios } from "./scenario-choice";

/** Where the order is random, it is the same in each round. */
const SEED: number = randomInt(1_000_000);

export async function usualCommand(
  cucumber: Cucumber,
  options: ILoadConfigurationOptions,
  sources: ISourcesCoordinates,
  round: Round,
): Promise<Command> {
  const settings: AcceptSettings = {
    options,
    // Support code that imports only the core is followed too.
    entry: join(__dirname, "../runners/cucumber/index.js"),
    formatter: pathToFileURL(join(__dirname, "quiet-formatter.js")).href,
    unusedReport: join(round.folder, "report"),
    overrides: {
      paths: await pathsOf(cucumber, sources, round),
      order: sources.order === "random" ? `random:${SEED}` : sources.order,
      publish: false,
      dryRun: false,
      failFast: false,
      forceExit: true,
      shard: "",
    },
  };
  const settingsPath = join(round.folder, "settings.json");
  writeFileSync(settingsPath, JSON.stringify(settings));
  return {
    name: "cucumber-js",
    words: [
      process.execPath,
      cucumber.command,
      "--config",
      relative(".", join(__dirname, "accept-config.mjs")),
    ],
    variables: {
      CUCUMBER_ROWS_SETTINGS: settingsPath,
      CUCUMBER_ROWS_PROGRESS: process.stderr.isTTY ? "1" : undefined,
      CUCUMBER_PUBLISH_ENABLED: undefined,
      CUCUMBER_PUBLISH_TOKEN: undefined,
    },
    isQuiet: true,
  };
}

/** Cucumber runs nothing if it cannot parse one feature, so then the others are listed, in its own order. */
async function pathsOf(cucumber: Cucumber, sources: ISourcesCoordinates, round: Round): Promise<string[]> {
  const paths = withRerunFilesRead(sources.paths).map((path) => round.movedPath(path));
  if (round.unreadable.length === 0) return paths;
  const isReadable = (uri: string): boolean => !round.unreadable.includes(relative(".", uri));
  const { uris } = await chooseScenarios(cucumber, sources);
  return [
    ...uris.filter(isReadable).map((uri) => uri.replace(/[*?[(@]/g, "[$&]").replaceAll("{", "?")),
    ...paths.filter((path) => splitLines(path).lines.length > 0 && isReadable(splitLines(path).file)),
  ];
}

import { existsSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { printable } from "../../../base/report/text";
import { lineOfPickle } from "../../../runners/gherkin/document";
import { CannotRun } from "../cannot-run";
import type { Feature } from "../feature";
import { NamedPaths } from "../named-paths";
import type { Command, ScenarioChoice, StepListing, Suite } from "../runner";
import type { Selection } from "../selection";
import { cypressCommand, Preprocessor, type Settings } from "./install";
import { ENVIRONMENT_FILE, readSettings } from "./settings";
import { StepFiles } from "./step-files";
import { chosenByTags } from "./tags";

/** Where the preprocessor looks for its own options, besides package.json and in the folder `.config` too. */
const OPTION_FILES: readonly string[] = [
  ...["", ".json", ".yaml", ".yml", ".js", ".ts", ".cjs", ".mjs"].flatMap((ending) => [
    `.cypress-cucumber-preprocessorrc${ending}`,
    `.config/cypress-cucumber-preprocessorrc${ending}`,
  ]),
  ...[".js", ".ts", ".cjs", ".mjs"].map((ending) => `cypress-cucumber-preprocessor.config${ending}`),
];

export async function openSuite(selection: Selection, configFile: string | undefined): Promise<Suite> {
  if (configFile === undefined || !existsSync(configFile)) {
    throw new CannotRun(
      `There is no ${printable(configFile ?? "cypress.config file")} here. Run this where you run Cypress, or name its configuration with --config.`,
    );
  }
  const preprocessor = new Preprocessor();
  const named = new NamedPaths(selection.paths);
  const isChosen = (spec: string): boolean => spec.endsWith(".feature") && named.hasFile(spec);
  const candidates = (await readSettings(resolve(configFile), preprocessor)).map((settings) => ({
    settings,
    specs: preprocessor.specsOf(settings),
  }));
  const found = candidates.find(({ specs }) => specs.some(isChosen)) ?? candidates.at(0);
  if (!found)
    throw new CannotRun(
      `${printable(configFile)} has neither e2e nor component. Add one, with a specPattern.`,
    );
  const { settings, specs } = found;
  const features = specs.filter(isChosen).map((spec) => resolve(spec));
  const patternsOf = await preprocessor.stepPatternFinder(settings, folderOfAll(specs));
  const stepFiles = new StepFiles(preprocessor, settings, patternsOf);
  const configuredTags = preprocessor.tagsIn(settings.env);
  const { tags } = selection.flags;
  const allTags = tags && configuredTags ? `(${configuredTags}) and ${tags}` : (tags ?? configuredTags);

  return {
    gherkin: preprocessor.gherkin,
    languageOf: () => "en",
    scenarios(): Promise<ScenarioChoice> {
      const choose = chosenByTags(preprocessor, configuredTags, tags);
      const where = selection.paths.length > 0 ? `${selection.paths.join(", ")}, by ` : "";
      return Promise.resolve({
        uris: features.map((feature) => relative(".", feature)),
        linesOf(feature: Feature): Set<number> {
          const lines = named.linesOf(feature);
          const tagged = choose(feature).map(
            ({ astNodeIds }) => lineOfPickle(feature.document, astNodeIds) as number,
          );
          return new Set(tagged.filter((line) => lines.has(line)));
        },
        where: `${where}the specPattern of ${configFile}${allTags ? `, with the tags ${allTags}` : ""}`,
      });
    },
    loadSteps: (): Promise<StepListing> => stepFiles.load(features),
    sources: () => ({
      files: [configFile, ENVIRONMENT_FILE, "cypress/tsconfig.json", ...OPTION_FILES, ...stepFiles.read].map(
        (file) => resolve(file),
      ),
      patterns: [...new Set(features.flatMap(patternsOf))],
    }),
    usualCommands: () =>
      Promise.resolve([
        cypressRun(settings, configFile, selection.paths.length > 0 ? features : [], tags && allTags),
      ]),
  };
}

/** The nearest folder that holds every spec. */
function folderOfAll(specs: readonly string[]): string {
  const paths = specs.map((spec) => resolve(spec));
  let folder = paths.length > 0 ? dirname(paths[0]) : process.cwd();
  while (folder !== dirname(folder) && !paths.every((path) => path.startsWith(folder + sep)))
    folder = dirname(folder);
  return folder;
}

function cypressRun(
  { testingType }: Settings,
  configFile: string,
  specs: readonly string[],
  tags?: string,
): Command {
  // Cypress splits this list at commas, and takes each part for a glob.
  const globs = specs.map((spec) =>
    relative(".", spec)
      .replaceAll(sep, "/")
      .replace(/[*?[(]/g, "[$&]")
      .replace(/[,{}]/g, "?"),
  );
  return {
    name: "cypress run",
    words: [
      ...[process.execPath, cypressCommand(), "run", `--${testingType}`, "--config-file", configFile],
      ...(globs.length > 0 ? ["--spec", globs.join(",")] : []),
      // Before version 25, the preprocessor prefers the name in capitals.
      ...(tags ? ["--env", JSON.stringify({ tags, TAGS: tags })] : []),
    ],
  };
}

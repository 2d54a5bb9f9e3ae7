// Which scenarios Cucumber would run. Its public loadSources parses every feature and keeps none, which takes half of a
// lint's time. So the two private parts behind it are asked directly, where they are to be found.
import { relative } from "node:path";
import type { ISourcesCoordinates } from "@cucumber/cucumber/api";
import { lineOfPickle } from "../../../runners/gherkin/document";
import { memo } from "../../../base/support/memo";
import type { Cucumber } from "./install";
import type { ScenarioChoice } from "../runner";

type Choice = Omit<ScenarioChoice, "where">;

interface Paths {
  resolvePaths?(
    logger: { debug(): void },
    cwd: string,
    sources: ISourcesCoordinates,
  ): Promise<{ sourcePaths: string[]; unexpandedSourcePaths: string[] }>;
}

interface Filters {
  default?: new (options: object) => { matches(scenario: object): boolean };
}

export async function chooseScenarios(cucumber: Cucumber, sources: ISourcesCoordinates): Promise<Choice> {
  const { resolvePaths } = cucumber.privateModule("lib/paths/index") as Paths;
  const { default: Filter } = cucumber.privateModule("lib/pickle_filter") as Filters;
  if (!resolvePaths || !Filter) return publicChoice(cucumber, sources);
  const cwd = process.cwd();
  const { sourcePaths, unexpandedSourcePaths: featurePaths } = await resolvePaths(
    { debug: () => undefined },
    cwd,
    sources,
  );
  const filter = new Filter({
    cwd,
    featurePaths,
    names: sources.names,
    tagExpression: sources.tagExpression,
  });
  return {
    uris: sourcePaths.map((path) => relative(cwd, path)),
    linesOf: ({ document, pickles }) =>
      new Set(
        pickles.flatMap(
          (pickle) =>
            (filter.matches({ gherkinDocument: document, pickle }) &&
              lineOfPickle(document, pickle.astNodeIds)) ||
            [],
        ),
      ),
  };
}

async function publicChoice({ api }: Cucumber, sources: ISourcesCoordinates): Promise<Choice> {
  const { plan, errors } = await api.loadSources({ ...sources, order: "defined" });
  const lines = new Map<string, Set<number>>(errors.map(({ uri }) => [uri, new Set()]));
  for (const { uri, location } of plan) memo(lines, uri, () => new Set()).add(location.line);
  return { uris: [...lines.keys()], linesOf: ({ uri }) => lines.get(uri) ?? new Set() };
}

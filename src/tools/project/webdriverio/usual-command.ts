import { join, resolve } from "node:path";
import { splitLines } from "../named-paths";
import type { Command } from "../runner";
import { wdioScript } from "./install";

interface Choice {
  /** The features that the command line names. With none, the configuration's specs run, in their groups. */
  readonly features: readonly string[];
  /** The paths on the command line, which may have lines. */
  readonly paths: readonly string[];
  /** It takes the place of the configuration's. */
  readonly tags?: string;
  /** They are added to the configuration's. */
  readonly names: readonly string[];
}

export function usualCommand(configPath: string, { features, paths, tags, names }: Choice): Command {
  const cucumberOpts = [
    // Support code that imports only the core is followed too.
    `import=${join(__dirname, "../runners/cucumber/index.js")}`,
    "failFast=false",
    "dryRun=false",
    "publish=false",
    ...(tags ? [`tags=${tags}`] : []),
    ...names.map((name) => `name=${name}`),
  ];
  return {
    name: "wdio run",
    words: [
      process.execPath,
      wdioScript(),
      "run",
      configPath,
      // After an edit, a run that stops at a failure would not have the same scenarios.
      "--bail=0",
      ...features.flatMap((uri) => specsOf(resolve(uri), paths)).map((spec) => `--spec=${spec}`),
      ...cucumberOpts.map((option) => `--cucumberOpts.${option}`),
    ],
    variables: { CUCUMBER_PUBLISH_ENABLED: undefined, CUCUMBER_PUBLISH_TOKEN: undefined },
  };
}

/** A spec takes only one line. */
function specsOf(path: string, named: readonly string[]): string[] {
  const own = named.map(splitLines).flatMap(({ file, lines }) => (resolve(file) === path ? lines : []));
  return own.length > 0 ? own.map((line) => `${path}:${line}`) : [path];
}

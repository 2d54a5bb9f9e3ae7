// What `accept` will run: the command that it is given, or else the runner's usual one.
import { listOf, printable } from "../../base/report/text";
import { fileNotices } from "../lint/file-notices";
import type { Notice } from "../lint/notice";
import { CannotRun } from "../project/cannot-run";
import { NamedPaths, refuseLostPaths } from "../project/named-paths";
import { Project } from "../project/project";
import { gherkinFor } from "../project/runners";
import { flagName, type Selection } from "../project/selection";
import { Reviews } from "./reviews";
import type { Tests } from "./round";

export interface Plan {
  /** There are none where no scenario is chosen. */
  readonly tests?: Tests;
  readonly reviews: Reviews;
  /** The errors of features that cannot be run. */
  readonly unreadable: readonly Notice[];
}

/** It loads nothing of the project, which may well load only under that command. */
export function planOwnCommand(selection: Selection, words: readonly string[]): Plan {
  if (words.length === 0) throw new CannotRun("Write your test command after --, as in: accept -- npm test");
  const flags = Object.keys(selection.flags).map(flagName);
  if (flags.length > 0) {
    throw new CannotRun(
      `The command after -- is run as it is, so ${listOf(flags)} would have no effect. Give that to the command itself.`,
    );
  }
  refuseLostPaths(selection.paths);
  const named = new NamedPaths(selection.paths);
  const name = words.join(" ");
  const tests: Tests = {
    commands: () => Promise.resolve([{ name, words }]),
    check(results): void {
      const unused = named.unusedPath([...new Set(results.map(({ path }) => path))]);
      if (unused === undefined) return;
      throw new CannotRun(
        printable(
          `${name} ran no scenario of ${unused}. Paths before -- only say what may be written, so give a command that runs it.`,
        ),
      );
    },
  };
  return {
    tests,
    reviews: new Reviews(gherkinFor(selection), named),
    unreadable: [],
  };
}

export async function planUsualCommand(selection: Selection): Promise<Plan> {
  const project = await Project.open(selection);
  const reviews = new Reviews(project.suite.gherkin, new NamedPaths(selection.paths));
  const notices: Notice[] = [];
  let hasScenarios = false;
  for await (const { feature, lines } of project.features()) {
    reviews.add(feature);
    notices.push(...fileNotices(feature));
    hasScenarios ||= lines.size > 0;
  }
  // With nothing to run, a warning says why.
  const unreadable = notices.filter(({ severity }) => severity === "error" || !hasScenarios);
  const tests: Tests = {
    commands: (folder) =>
      project.suite.usualCommands({
        folder,
        movedPath: (path) => reviews.movedPath(path),
        unreadable: unreadable.map(({ uri }) => uri),
      }),
    diagnose: () => project.loadSteps(),
  };
  return { tests: hasScenarios ? tests : undefined, reviews, unreadable };
}

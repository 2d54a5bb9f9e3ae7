// What `accept` will run: the command that it is given, or else the runner's usual one.
import { listOf } from "../../base/report/text";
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
  return {
    tests: { commands: () => Promise.resolve([{ name: words.join(" "), words }]) },
    reviews: new Reviews(gherkinFor(selection), new NamedPaths(selection.paths)),
    unreadable: [],
  };
}

export async function planUsualCommand(selection: Selection): Promise<Plan> {
  const project = await Project.open(selection);
  const reviews = new Reviews(project.suite.gherkin, new NamedPaths(selection.paths));
  const unreadable: Notice[] = [];
  let hasScenarios = false;
  for await (const { feature, lines } of project.features()) {
    reviews.add(feature);
    unreadable.push(...fileNotices(feature).filter(({ severity }) => severity === "error"));
    hasScenarios ||= lines.size > 0;
  }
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

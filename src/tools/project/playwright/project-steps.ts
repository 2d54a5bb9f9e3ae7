// Which steps each configuration has. Declarations hold classes, so all steps are loaded in this thread. But a module
// loads only once in it, so where configurations have different files, a thread for each tells which steps are whose.
import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { memo } from "../../../base/support/memo";
import { CannotRun } from "../cannot-run";
import type { ListedStep } from "../runner";
import type { BddDefinition, PlaywrightBdd } from "./bdd-internals";
import type { BddProject } from "./bdd-project";
import { keyOf, type ListRequest, type StepList, stepListOf } from "./step-list";

export interface BddStep extends ListedStep {
  readonly definition: BddDefinition;
}

export async function loadProjectSteps(
  bdd: PlaywrightBdd,
  projects: readonly BddProject[],
  configFile: string | undefined,
): Promise<Map<BddProject, ReadonlySet<BddStep>>> {
  const groups = new Map<string, BddProject[]>();
  for (const project of projects)
    memo(groups, JSON.stringify([project.filesOf("steps"), project.config.importTestFrom]), () => []).push(
      project,
    );

  const stepsOf = new Map<BddProject, ReadonlySet<BddStep>>();
  const known = new Map<BddDefinition, Map<string, BddStep>>();
  const settings = new Set<string>();
  for (const group of groups.values()) {
    const [{ config }] = group;
    if (stepsOf.size > 0) bdd.forgetNames();
    const added = await bdd.loadSteps(config);
    // The first has had this thread to itself.
    const list =
      stepsOf.size === 0
        ? stepListOf(bdd.definitions)
        : await listInThread({ configFile, outputDir: config.outputDir });
    settings.add(list.configured);
    // A shared function may define a step for each configuration, at one and the same line.
    const [own, all] = [added, bdd.definitions].map(byKey);
    const steps = list.steps.flatMap(({ key, regexp }) =>
      (own.get(key) ?? all.get(key) ?? []).map((definition) =>
        memo(
          memo(known, definition, () => new Map()),
          String(regexp),
          () => ({
            definition,
            regexp,
            pattern: definition.pattern,
            unwrappedCode: bdd.functionOf(definition),
          }),
        ),
      ),
    );
    for (const project of group) stepsOf.set(project, new Set(steps));
  }
  if (settings.size <= 1) return stepsOf;
  throw new CannotRun(
    "The steps of these playwright-bdd projects do not all call configure() alike, and the command reads their tables together. Call it in one file that all of them load, and give what differs to the row classes or the declarations.",
  );
}

function byKey(definitions: readonly BddDefinition[]): Map<string, BddDefinition[]> {
  const map = new Map<string, BddDefinition[]>();
  for (const one of definitions) memo(map, keyOf(one), () => []).push(one);
  return map;
}

async function listInThread(workerData: ListRequest): Promise<StepList> {
  // What the steps print as they load has been shown once.
  const thread = new Worker(join(__dirname, "bdd-thread.js"), { workerData, stdout: true, stderr: true });
  for (const stream of [thread.stdout, thread.stderr]) stream.resume();
  const ended = once(thread, "exit").then(() => {
    throw new CannotRun("The steps ended their thread as they loaded.");
  });
  try {
    const [list] = (await Promise.race([once(thread, "message"), ended])) as [StepList];
    return list;
  } finally {
    await thread.terminate();
  }
}

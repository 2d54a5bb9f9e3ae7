import { existsSync } from "node:fs";
import { relative } from "node:path";
import { lineOfPickle } from "../../../runners/gherkin/document";
import { CannotRun } from "../cannot-run";
import { type Feature, pathOf, type Pickle } from "../feature";
import { NamedPaths } from "../named-paths";
import type { Command, ScenarioChoice, StepListing, StepUse, Suite } from "../runner";
import type { Selection } from "../selection";
import { PlaywrightBdd } from "./bdd-internals";
import { BddProject } from "./bdd-project";
import { type BddStep, loadProjectSteps } from "./project-steps";
import { usualCommands } from "./usual-commands";

export async function openSuite(selection: Selection): Promise<Suite> {
  const bdd = new PlaywrightBdd();
  const configs = await bdd.loadConfigs(selection.config);
  if (configs.length === 0) {
    throw new CannotRun(
      "No configuration of Playwright here calls defineBddConfig() or defineBddProject(). Run this where you run bddgen, or name the file with --config.",
    );
  }
  const projects = configs.map((config) => new BddProject(bdd, config, selection.flags.tags));
  return new BddSuite(bdd, projects, selection);
}

class BddSuite implements Suite {
  private readonly named: NamedPaths;
  /** The files that no project had, even on a second look. */
  private readonly strangers: Set<string> = new Set();
  /** Empty until the steps are loaded. */
  private stepsOf: ReadonlyMap<BddProject, ReadonlySet<BddStep>> = new Map();

  constructor(
    private readonly bdd: PlaywrightBdd,
    private readonly projects: readonly BddProject[],
    private readonly selection: Selection,
  ) {
    this.named = new NamedPaths(selection.paths);
  }

  get gherkin(): Suite["gherkin"] {
    return this.bdd.gherkin;
  }

  languageOf(feature: Pick<Feature, "uri">): string {
    return this.projectsWith(feature)[0].config.language;
  }

  scenarios(): Promise<ScenarioChoice> {
    const { projects, named, selection } = this;
    const uris = new Set(projects.flatMap(({ paths }) => [...paths].map((path) => relative(".", path))));
    const globs = [...new Set(projects.flatMap((one) => one.globsOf("features")))].join(", ");
    const tags = [...new Set(projects.flatMap((one) => one.tags ?? []))].join(", or ");
    const where = selection.paths.length > 0 ? `${selection.paths.join(", ")}, among ${globs}` : globs;
    return Promise.resolve({
      uris: [...uris].filter((uri) => named.hasFile(uri)),
      where: tags ? `${where}, with the tags ${tags}` : where,
      linesOf: (feature) => {
        const lines = named.linesOf(feature);
        return new Set(
          feature.pickles
            .filter((pickle) =>
              projects.some(
                (one) => one.runs(feature, pickle) && !this.skipsForMissingStep(one, feature, pickle),
              ),
            )
            .map(({ astNodeIds }) => lineOfPickle(feature.document, astNodeIds) as number)
            .filter((line) => lines.has(line)),
        );
      },
    });
  }

  async loadSteps(): Promise<StepListing> {
    this.stepsOf = await loadProjectSteps(this.bdd, this.projects, this.selection.config);
    return {
      steps: [...new Set([...this.stepsOf.values()].flatMap((steps) => [...steps]))],
      narrow: (fitting, use) =>
        this.projectsFor(use).flatMap((project) =>
          this.inScope(
            project,
            (fitting as readonly BddStep[]).filter((step) => this.stepsOf.get(project)?.has(step)),
            use.run?.pickleStep.type,
            project.tagsOf(use.feature, use.run?.pickle),
          ),
        ),
    };
  }

  sources(): ReturnType<Suite["sources"]> {
    return { patterns: this.projects.flatMap((one) => one.globsOf("steps")) };
  }

  usualCommands({ folder }: { readonly folder: string }): Promise<Command[]> {
    const specs = this.projects.flatMap(({ config, paths }) =>
      this.selection.paths.length === 0
        ? config.outputDir
        : [...paths].filter((path) => this.named.hasFile(path)).map((path) => this.bdd.specOf(config, path)),
    );
    return Promise.resolve(usualCommands(this.bdd, this.selection, specs, folder));
  }

  private inScope(
    { config }: BddProject,
    fitting: readonly BddStep[],
    type: string | undefined,
    tags: readonly string[],
  ): BddStep[] {
    const left = this.bdd.inScope(
      config,
      fitting.map(({ definition }) => definition),
      type,
      tags,
    );
    return fitting.filter(({ definition }) => left.includes(definition));
  }

  private skipsForMissingStep(project: BddProject, feature: Feature, pickle: Pickle): boolean {
    const steps = this.stepsOf.get(project);
    if (!steps || project.config.missingSteps !== "skip-scenario") return false;
    const tags = project.tagsOf(feature, pickle);
    return pickle.steps.some(({ text, type }) => {
      // Unlike `test`, this keeps no position in a global expression.
      const fitting = [...steps].filter(({ regexp }) => text.search(regexp) >= 0);
      return this.inScope(project, fitting, type, tags).length === 0;
    });
  }

  /** An editor also asks about a scenario that no project runs. */
  private projectsFor({ feature, run }: StepUse): readonly BddProject[] {
    const projects = this.projectsWith(feature);
    const running = projects.filter((one) => one.runs(feature, run?.pickle));
    return running.length > 0 ? running : projects;
  }

  /** An editor may have a file that is newer than the configuration, or is not saved yet. That could be of any project. */
  private projectsWith(feature: Pick<Feature, "uri">): readonly BddProject[] {
    const path = pathOf(feature);
    const having = (): BddProject[] => this.projects.filter(({ paths }) => paths.has(path));
    if (having().length === 0 && !this.strangers.has(path) && existsSync(path)) {
      for (const project of this.projects) project.findFeatures();
      this.strangers.add(path);
    }
    return having().length > 0 ? having() : this.projects;
  }
}

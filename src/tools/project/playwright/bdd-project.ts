import { relative, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { type Feature, pathOf, type Pickle } from "../feature";
import type { BddConfig, PlaywrightBdd, TagExpression } from "./bdd-internals";

/** bddgen looks for no step of such a scenario. */
const SKIPPING: readonly string[] = ["@skip", "@fixme"];

/** One call of `defineBddConfig` or `defineBddProject`, and the scenarios that it makes tests of. */
export class BddProject {
  /** The absolute paths of its features, when they were last looked for. */
  paths: ReadonlySet<string> = new Set();
  private readonly filter: TagExpression | undefined;

  /** As for bddgen, `tags` replaces those of the configuration. */
  constructor(
    private readonly bdd: PlaywrightBdd,
    readonly config: BddConfig,
    readonly tags: string | undefined = config.tags,
  ) {
    this.filter = bdd.parseTags(tags);
    this.findFeatures();
  }

  findFeatures(): void {
    this.paths = new Set(this.filesOf("features"));
  }

  filesOf(kind: "features" | "steps"): string[] {
    const { configDir: cwd } = this.config;
    return globSync(this.bdd.globsOf(this.config, kind), { cwd, dot: true, expandDirectories: false })
      .map((path) => resolve(cwd, path))
      .sort();
  }

  /** From the working directory. */
  globsOf(kind: "features" | "steps"): string[] {
    return this.bdd
      .globsOf(this.config, kind)
      .filter((glob) => !glob.startsWith("!"))
      .map((glob) => relative(".", resolve(this.config.configDir, glob)));
  }

  /** A step that is still being typed has no scenario, and only the tags of its feature. */
  tagsOf(feature: Feature, pickle: Pickle | undefined): string[] {
    const { tags = [] } = (feature.document.feature ?? {}) as Partial<Pick<Pickle, "tags">>;
    return [
      ...this.bdd.tagsFromPath(this.config, pathOf(feature)),
      ...[...tags, ...(pickle?.tags ?? [])].map(({ name }) => name),
    ];
  }

  runs(feature: Feature, pickle: Pickle | undefined): boolean {
    if (!this.paths.has(pathOf(feature))) return false;
    const tags = this.tagsOf(feature, pickle);
    return !tags.some((tag) => SKIPPING.includes(tag)) && (this.filter?.evaluate(tags) ?? true);
  }
}

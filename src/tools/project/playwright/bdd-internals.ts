// The one reach into what bddgen is made of. playwright-bdd has no public way to load a configuration or to list steps,
// and only its own loaders compile, scope and find things exactly as a run does.
import { relative } from "node:path";
import { isObject } from "../../../base/support/values";
import { decoratedStepsOf } from "../../../runners/playwright/decorated-steps";
import { CannotRun } from "../cannot-run";
import type { Gherkin } from "../feature";
import { requireFrom } from "../packages";

/** What one call of `defineBddConfig` or `defineBddProject` leaves. */
export interface BddConfig {
  readonly configDir: string;
  readonly outputDir: string;
  readonly featuresRoot: string;
  readonly features: string | readonly string[];
  readonly steps: string | readonly string[];
  readonly importTestFrom?: { readonly file: string };
  readonly language: string;
  readonly tags?: string;
  readonly matchKeywords?: boolean;
  readonly missingSteps?: string;
}

export interface BddDefinition {
  readonly keyword: string;
  readonly pattern: string | RegExp;
  readonly uri: string;
  readonly line: number;
  readonly fn: object;
  /** It is made on first use, with the parameter types that there are then. */
  readonly expression: { readonly regexp: RegExp };
  readonly tagsExpression?: TagExpression;
  isDecorator(): boolean;
  isCucumberStyle(): boolean;
}

export interface TagExpression {
  evaluate(tags: readonly string[]): boolean;
  toString(): string;
}

type Matches = readonly { readonly definition: BddDefinition }[];
type Finder = new (config: BddConfig) => {
  filterByKeyword(matches: Matches, type: string | undefined): Matches;
  filterByTags(matches: Matches, tags: readonly string[]): Matches;
};
type Call<Result = unknown> = (...args: unknown[]) => Result;

/** Left in the environment, these would tell the run that `accept` starts that it is bddgen. */
const VARIABLES: readonly string[] = ["PLAYWRIGHT_BDD_GEN", "PLAYWRIGHT_BDD_CONFIGS"];

/** The project's playwright-bdd. It keeps its steps in modules, so make one of these to a thread. */
export class PlaywrightBdd {
  private readonly require: NodeJS.Require = requireFrom("playwright-bdd");
  private readonly manifest = this.require("./package.json") as { version: string; bin: { bddgen: string } };
  private readonly registry: readonly BddDefinition[];
  /** The functions that Cucumber-style and decorator steps hide, by their places in the registry. */
  private readonly hidden: Map<number, object> = new Map();
  private readonly pageObjects: { fixtureName: string }[] = [];

  constructor() {
    const [major, minor] = this.manifest.version.split(".").map((part) => parseInt(part));
    if (major !== 9 && !(major === 8 && minor >= 4))
      throw this.unknown("is not a version that the command knows");
    // It would end the process, with the status that lint has for a wrong table.
    this.replace("utils/exit", "exit", () => (...words) => {
      throw new Error(words.join(" "));
    });
    this.registry = this.part("steps/stepRegistry", "stepDefinitions") as BddDefinition[];
    this.replace("steps/styles/shared", "parseStepDefinitionArgs", (parse) => (args) => {
      this.hidden.set(this.registry.length, (args as object[]).at(-1) as object);
      return parse(args);
    });
    this.replace("steps/decorators/steps", "linkStepsWithPomNode", (link) => (owner, node) => {
      const members = Object.getOwnPropertyDescriptors((owner as { prototype?: object }).prototype ?? {});
      Object.values(members)
        .flatMap(({ value }) => (typeof value === "function" ? decoratedStepsOf(value as object) : []))
        .forEach(({ fn }, at) => this.hidden.set(this.registry.length + at, fn));
      this.pageObjects.push(node as { fixtureName: string });
      return link(owner, node);
    });
  }

  get gherkin(): Gherkin {
    return this.require("@cucumber/gherkin") as Gherkin;
  }

  /** The scripts behind `bddgen` and `playwright`. */
  get commands(): { readonly bddgen: string; readonly playwright: string } {
    return {
      bddgen: this.require.resolve(`./${this.manifest.bin.bddgen}`),
      playwright: this.require.resolve("@playwright/test/cli"),
    };
  }

  /** Runs Playwright's configuration file, which starts nothing. */
  async loadConfigs(file: string | undefined): Promise<BddConfig[]> {
    await this.asBddgen(file, () => this.call("playwright/loadConfig", "loadConfig", file));
    return Object.values(this.call("config/env", "getEnvConfigs") as Record<string, BddConfig>);
  }

  /** The globs that it makes of a configuration's features or steps. They start from `configDir`. */
  globsOf(config: BddConfig, kind: "features" | "steps"): string[] {
    const extensions = kind === "features" ? "feature" : "{js,mjs,cjs,ts,mts,cts}";
    return [config[kind]]
      .flat()
      .map((one) => this.call("utils/paths", "finalizePattern", one, extensions) as string);
  }

  /** Gives the definitions that this adds. A file that has been loaded before adds none. */
  async loadSteps(config: BddConfig): Promise<BddDefinition[]> {
    const before = this.registry.length;
    const Generator = this.part("generate/index", "TestFilesGenerator") as new (config: BddConfig) => object;
    const generator = new Generator(config);
    await this.asBddgen(undefined, () => this.member(generator, "extractSteps").call(generator));
    return this.registry.slice(before);
  }

  /** bddgen gives each configuration a thread, so two may use one name for a page object or a parameter type. */
  forgetNames(): void {
    for (const node of this.pageObjects) node.fixtureName = "";
    this.replace(
      "steps/parameterTypes",
      "parameterTypeRegistry",
      (old) => Reflect.construct(old.constructor, []) as Call,
    );
  }

  get definitions(): readonly BddDefinition[] {
    return this.registry;
  }

  /** The function that the project gave for a step. */
  functionOf(definition: BddDefinition): object {
    if (!definition.isDecorator() && !definition.isCucumberStyle()) return definition.fn;
    const found = this.hidden.get(this.registry.indexOf(definition));
    if (!found) throw this.unknown("keeps a step's function where the command does not find it");
    return found;
  }

  /** Of the definitions that match a step's text, those that its keyword and its scenario's tags leave. */
  inScope(
    config: BddConfig,
    fitting: readonly BddDefinition[],
    type: string | undefined,
    tags: readonly string[],
  ): BddDefinition[] {
    const finder = new (this.part("steps/finder", "StepFinder") as Finder)(config);
    for (const name of ["filterByKeyword", "filterByTags"]) this.member(finder, name);
    let matches: Matches = fitting.map((definition) => ({ definition }));
    if (config.matchKeywords) matches = finder.filterByKeyword(matches, type);
    if (tags.length > 0) matches = finder.filterByTags(matches, tags);
    return matches.map(({ definition }) => definition);
  }

  tagsFromPath({ configDir }: BddConfig, path: string): string[] {
    return this.call("steps/tags", "extractTagsFromPath", relative(configDir, path)) as string[];
  }

  parseTags(expression: string | undefined): TagExpression | undefined {
    return this.call("steps/tags", "buildTagsExpression", [expression]) as TagExpression | undefined;
  }

  /** The test file that bddgen writes for a feature. */
  specOf(config: BddConfig, path: string): string {
    return this.call("generate/paths", "getSpecFileByFeatureFile", config, path) as string;
  }

  /** `defineBddConfig` looks for its own file on the command line, and a project may ask whether this is bddgen. */
  private async asBddgen(file: string | undefined, work: () => unknown): Promise<void> {
    const { argv } = process;
    process.argv = [...argv.slice(0, 2), ...(file === undefined ? [] : ["--config", file])];
    process.env.PLAYWRIGHT_BDD_GEN = "1";
    try {
      await work();
    } finally {
      process.argv = argv;
      for (const name of VARIABLES) Reflect.deleteProperty(process.env, name);
    }
  }

  private call(module: string, name: string, ...args: unknown[]): unknown {
    return (this.part(module, name) as Call)(...args);
  }

  private replace(module: string, name: string, make: (old: Call) => Call): void {
    if (!Reflect.set(this.module(module), name, make(this.part(module, name) as Call)))
      throw this.unknown(`does not let its ${name} be replaced`);
  }

  private part(module: string, name: string): unknown {
    return this.member(this.module(module), name);
  }

  private member(owner: object, name: string): Call {
    const value: unknown = Reflect.get(owner, name);
    if (typeof value !== "function" && !isObject(value)) throw this.unknown(`has no ${name}`);
    return value as Call;
  }

  private module(name: string): object {
    let path: string;
    try {
      path = this.require.resolve(`./dist/${name}.js`);
    } catch {
      throw this.unknown(`has no ${name}.js`);
    }
    return this.require(path) as object;
  }

  private unknown(what: string): CannotRun {
    return new CannotRun(
      `playwright-bdd ${this.manifest.version} ${what}. Upgrade cucumber-rows, or use playwright-bdd 8.4 to 9.2, as with "npm install --save-dev playwright-bdd@9.2".`,
    );
  }
}

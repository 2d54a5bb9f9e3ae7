// The one reach into the preprocessor's files, and into the packages that it brings. It has no public way to list a
// feature's steps, and its own parts keep the command to the rules of the version that is installed.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Esbuild from "esbuild";
import { messageOf } from "../../../base/report/text";
import { PREPROCESSOR, refuseOldPreprocessor } from "../../../runners/cypress/requirement";
import { CannotRun } from "../cannot-run";
import type { Gherkin } from "../feature";
import { realPathOf } from "../named-paths";
import { manifestPathOf, requireFrom } from "../packages";

export type Environment = Readonly<Record<string, unknown>>;

/** Cypress's configuration for one type of testing, as far as the preprocessor reads it. */
export interface Settings {
  readonly testingType: "e2e" | "component";
  readonly projectRoot: string;
  readonly reporter: string;
  readonly env: Environment;
  readonly specPattern?: string | readonly string[];
  readonly supportFile?: string | false;
}

const TO_TSX: readonly string[] = ["find-cypress-specs"];

/** The project's own preprocessor. */
export class Preprocessor {
  private readonly require: NodeJS.Require = requireFrom(PREPROCESSOR);

  constructor() {
    refuseOldPreprocessor(() => this.require("./package.json"));
  }

  /** What it exports on Node, where its functions for steps only throw. */
  get entry(): Readonly<Record<string, unknown>> {
    return this.require(PREPROCESSOR) as Record<string, unknown>;
  }

  get gherkin(): Gherkin {
    return this.part("@cucumber/gherkin", "generateMessages") as Gherkin;
  }

  /** Loads a file that may be TypeScript, with the tsx that the preprocessor brings. */
  async loadFile(path: string, isModule: boolean): Promise<unknown> {
    const tsx = this.part("tsx/cjs/api", "register", TO_TSX) as { register(): () => void };
    const unregister = tsx.register();
    try {
      if (!isModule) return this.require(path);
      await import(pathToFileURL(this.requireThrough(TO_TSX).resolve("tsx/esm")).href);
      return await import(pathToFileURL(path).href);
    } finally {
      unregister();
    }
  }

  /** A project that bundles with webpack has none of its own. */
  get esbuild(): typeof Esbuild {
    const own = manifestPathOf("esbuild");
    if (own) return this.require(dirname(own)) as typeof Esbuild;
    return this.part("esbuild", "build", [...TO_TSX, "tsx"]) as typeof Esbuild;
  }

  /** The absolute paths of all specs, features or not. */
  specsOf(settings: Settings): string[] {
    return this.call("find-cypress-specs", "getSpecs", settings, settings.testingType, true) as string[];
  }

  /** Gives the globs that find a feature's step files. `[filepath]` starts from `specFolder`. */
  async stepPatternFinder(settings: Settings, specFolder: string): Promise<(feature: string) => string[]> {
    const own = await this.call(
      PREPROCESSOR,
      "resolvePreprocessorConfiguration",
      settings,
      settings.env,
      specFolder,
    );
    return (feature) => {
      // It never returns for a feature outside that folder, and an editor may have any open.
      const path = [feature, realPathOf(feature)].find((one) => one.startsWith(join(specFolder, sep)));
      const inside = path ?? join(specFolder, basename(feature));
      return this.call("./dist/step-definitions.js", "getStepDefinitionPatterns", own, inside) as string[];
    };
  }

  /** Their real paths, as a bundler knows them. */
  filesMatching(pattern: string): string[] {
    const options = { absolute: true, nodir: true, windowsPathsNoEscape: true };
    return (this.call("glob", "globSync", pattern, options) as string[]).toSorted().map(realPathOf);
  }

  tagsIn(env: Environment): string | undefined {
    return (this.call("./dist/helpers/environment.js", "getTags", env) as string | null) || undefined;
  }

  tagTest(expression: string): (tags: readonly string[]) => boolean {
    const parsed = this.call("@cucumber/tag-expressions", "default", expression) as {
      evaluate(tags: readonly string[]): boolean;
    };
    return (tags) => parsed.evaluate(tags);
  }

  private call(module: string, name: string, ...args: unknown[]): unknown {
    return (this.part(module, name) as Record<string, (...args: unknown[]) => unknown>)[name](...args);
  }

  private requireThrough(way: readonly string[]): NodeJS.Require {
    return way.reduce((last, next) => createRequire(last.resolve(next)), this.require);
  }

  /** A module that has a function of this name. `way` lists the packages through which the preprocessor has it. */
  private part(module: string, name: string, way: readonly string[] = []): object {
    try {
      const part = this.requireThrough(way)(module) as Record<string, unknown>;
      if (typeof part[name] !== "function") throw new Error(`It has no ${name}.`);
      return part;
    } catch (error) {
      throw new CannotRun(
        `Could not load ${module} through ${PREPROCESSOR}. Use its versions 22 to 26, on a Node that they run on.\n${messageOf(error).split("\n")[0]}`,
      );
    }
  }
}

/** The script behind `npx cypress`. */
export function cypressCommand(): string {
  const manifest = manifestPathOf("cypress");
  if (!manifest)
    throw new CannotRun("Cypress is not installed here. Install it, or give your own command after --.");
  const { bin } = createRequire(manifest)(manifest) as { bin: { cypress: string } };
  return join(dirname(manifest), bin.cypress);
}

/** The lodash that stands for `Cypress._`, with which a file may well define its steps. */
export function cypressLodash(): unknown {
  const cypress = manifestPathOf("cypress");
  const manifest = manifestPathOf("lodash", cypress ? dirname(realpathSync(cypress)) : undefined);
  if (!manifest)
    throw new Error("The command takes Cypress._ from lodash. Run: npm install --save-dev lodash");
  return createRequire(manifest)(dirname(manifest));
}

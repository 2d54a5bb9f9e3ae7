import { existsSync } from "node:fs";
import type { IConfiguration, IRunConfiguration, ISupportCodeLibrary } from "@cucumber/cucumber/api";
import { printable } from "../../base/report/text";
import { CannotRun, failedTo, NoScenarios } from "./cannot-run";
import { type Cucumber, findCucumber } from "./cucumber";
import { type Feature, isOneLine, parseFeature, readFeature } from "./feature";
import { chooseScenarios } from "./scenario-choice";

/** What the command line says of where features and support code are, in the terms of cucumber-js. */
export interface Selection {
  readonly config?: string;
  readonly profiles: readonly string[];
  readonly provided: Partial<IConfiguration>;
}

/** A feature, and the lines of its scenarios and Examples rows that are selected. */
interface SelectedFeature {
  readonly feature: Feature;
  readonly lines: ReadonlySet<number>;
}

/** The project in the working directory, as cucumber-js finds it. */
export class Project {
  private constructor(
    readonly cucumber: Cucumber,
    readonly configuration: IRunConfiguration,
  ) {}

  static async open({ config, profiles, provided }: Selection): Promise<Project> {
    // Cucumber passes over a path that leads nowhere, and a misspelt one would then go unchecked.
    const lost = provided.paths?.find(
      (path) => !/[*?[{(]/.test(path) && !existsSync(path.replace(/(?::\d+)+$/, "")),
    );
    if (lost !== undefined) throw new CannotRun(`There is no file or folder ${printable(lost)}.`);
    const cucumber = findCucumber();
    try {
      const options = { file: config, profiles: [...profiles], provided };
      return new Project(cucumber, (await cucumber.api.loadConfiguration(options)).runConfiguration);
    } catch (error) {
      throw failedTo("load Cucumber's configuration", error);
    }
  }

  /** One at a time, in the order of their paths. One that cannot be read as it was meant, or has no scenario, is among them, with no lines. */
  async *features(): AsyncGenerator<SelectedFeature> {
    const { sources } = this.configuration;
    const choice = await chooseScenarios(this.cucumber, sources).catch((error: unknown) => {
      throw failedTo("find the features", error);
    });
    let isAnyFound = false;
    for (const uri of choice.uris.toSorted()) {
      const feature = readFeature(uri, (text) => this.parseFeature(uri, text));
      const lines = choice.linesOf(feature);
      if (lines.size > 0 || feature.syntaxErrors.length > 0 || isOneLine(feature)) isAnyFound = true;
      // A typo may be the very reason that it has no scenario.
      else if (feature.pickles.length > 0) continue;
      yield { feature, lines };
    }
    if (isAnyFound) return;
    const where = sources.paths.length > 0 ? sources.paths.join(", ") : "features";
    const tags = sources.tagExpression ? `, with the tags ${sources.tagExpression}` : "";
    throw new NoScenarios(
      printable(`No scenarios were found in ${where}${tags}. Check the paths and the profile.`),
    );
  }

  parseFeature(uri: string, text: string): Feature {
    return parseFeature(this.cucumber.gherkin, uri, text, this.configuration.sources.defaultDialect);
  }

  /** Runs the support files, and no hook. `first` are further modules, to load after those that compile. */
  async loadSupport(first: readonly string[] = []): Promise<ISupportCodeLibrary> {
    const { sources, support } = this.configuration;
    const requireModules = [...(support.requireModules ?? []), ...first];
    try {
      return await this.cucumber.api.loadSupport({ sources, support: { ...support, requireModules } });
    } catch (error) {
      throw failedTo("load the support code", error);
    }
  }
}

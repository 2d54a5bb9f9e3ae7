import { listOf, printable } from "../../base/report/text";
import { CannotRun, failedTo, NoScenarios } from "./cannot-run";
import { type Feature, isOneLine, parseFeature, readFeature } from "./feature";
import { refuseLostPaths } from "./named-paths";
import type { Suite } from "./runner";
import { runnerFor } from "./runners";
import { type Flags, flagName, type Selection } from "./selection";
import { StepDefinitions } from "./step-definitions";

/** A feature, and the lines of its scenarios and Examples rows that are selected. */
interface SelectedFeature {
  readonly feature: Feature;
  readonly lines: ReadonlySet<number>;
}

/** The project in the working directory, under whichever runner it has. */
export class Project {
  private constructor(readonly suite: Suite) {}

  static async open(selection: Selection): Promise<Project> {
    refuseLostPaths(selection.paths);
    const runner = runnerFor(selection);
    const others = (Object.keys(selection.flags) as (keyof Flags)[]).filter(
      (key) => !runner.flags.includes(key),
    );
    if (others.length > 0) {
      throw new CannotRun(
        `The runner here is ${runner.name}, which has no use for ${listOf(others.map(flagName))}. Leave that out, or choose another with --runner.`,
      );
    }
    try {
      return new Project(await runner.open(selection));
    } catch (error) {
      throw failedTo(`load the configuration of ${runner.name}`, error);
    }
  }

  /** One at a time, in the order of their paths. One that cannot be read as it was meant, or has no scenario, is among them, with no lines. */
  async *features(): AsyncGenerator<SelectedFeature> {
    const choice = await this.suite.scenarios().catch((error: unknown) => {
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
    if (isAnyFound || choice.mayBeEmpty) return;
    throw new NoScenarios(
      printable(`No scenarios were found in ${choice.where}. Check the paths and the configuration.`),
    );
  }

  parseFeature(uri: string, text: string): Feature {
    return parseFeature(this.suite.gherkin, uri, text, this.suite.languageOf({ uri }));
  }

  noSteps(): CannotRun {
    const { patterns } = this.suite.sources();
    const where =
      patterns.length > 0 ? `in ${patterns.join(", ")}` : "in JavaScript files beside the features";
    return new CannotRun(
      printable(
        `No step definition was found ${where}, so no table can be checked. Give this command the configuration and flags that your tests run with.`,
      ),
    );
  }

  /** Runs the support files, and no hook. */
  async loadSteps(): Promise<StepDefinitions> {
    const listing = await this.suite.loadSteps().catch((error: unknown) => {
      throw failedTo("load the support code", error);
    });
    return new StepDefinitions(listing);
  }
}

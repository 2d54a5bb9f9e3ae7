// What the command needs of a test runner.
import type { StepCode } from "../../runners/common/declarations";
import type { Feature, Gherkin } from "./feature";
import type { Flags, Selection } from "./selection";
import type { StepRun } from "./steps";

export interface Runner {
  readonly name: NonNullable<Selection["runner"]>;
  /** The package that reads features. Without it, a configuration is for other tests. */
  readonly package: string;
  /** Finds the names of its configuration files. */
  readonly configName: RegExp;
  /** Whether such a file is for features, where its name and the package do not settle that. */
  runsFeatures?(configPath: string): boolean;
  /** The flags that it has a meaning for. Any other is refused. */
  readonly flags: readonly (keyof Flags)[];
  /** Loads its configuration. Import what does the work here, so that a command loads only the code of one runner. */
  open(selection: Selection): Promise<Suite>;
}

/** The features and steps of the project in the working directory, as its runner finds them. */
export interface Suite {
  readonly gherkin: Gherkin;
  /** The language of a feature that names none. */
  languageOf(feature: Pick<Feature, "uri">): string;
  /** Those that the configuration and the selection choose. */
  scenarios(): Promise<ScenarioChoice>;
  /** Runs the support files, and no hook. */
  loadSteps(): Promise<StepListing>;
  /** What an editor must watch, as far as it is known. It is also asked after `loadSteps` has failed. */
  sources(): {
    /** The absolute paths of what was read other than through Node's own loaders. */
    readonly files?: readonly string[];
    /** The globs that find step files. */
    readonly patterns: readonly string[];
  };
  /** What `accept` runs where it is given no command. They run in turn, and the first that fails is the last. */
  usualCommands(round: Round): Promise<readonly Command[]>;
}

export interface ScenarioChoice {
  /** From the working directory, in the order in which they are run. */
  readonly uris: readonly string[];
  /** Those of a feature's scenarios and Examples rows that are chosen. */
  linesOf(feature: Feature): ReadonlySet<number>;
  /** Where they were looked for, to follow "No scenarios were found in". */
  readonly where: string;
  /** Set where it is no mistake that there are none. */
  readonly mayBeEmpty?: boolean;
}

export interface ListedStep extends StepCode {
  /** Tests a step's text. */
  readonly regexp: RegExp;
}

/** A step in a feature. A line that is still being typed, or that Gherkin passes over, has no run. */
export interface StepUse {
  readonly feature: Feature;
  readonly run?: StepRun;
}

export interface StepListing {
  readonly steps: readonly ListedStep[];
  /** Of the steps that match a text, those that may run there. It is set where steps are scoped, as by file or tag. */
  narrow?(fitting: readonly ListedStep[], use: StepUse): readonly ListedStep[];
}

/** One run of `accept`. */
export interface Round {
  /** For files that the command needs. It is removed after the round. */
  readonly folder: string;
  /** A path such as `a.feature:12`, with its lines where the edits so far have moved them. */
  movedPath(path: string): string;
  /** The features that Gherkin rejects. Leave them out, if the runner would otherwise run nothing. */
  readonly unreadable: readonly string[];
}

export interface Command {
  /** What messages call it, such as `cypress run`. */
  readonly name: string;
  /** The program, and its arguments. */
  readonly words: readonly string[];
  /** Changes to the environment. One that is undefined is removed. */
  readonly variables?: Readonly<Record<string, string | undefined>>;
  /** Set where it prints no report of its own. */
  readonly isQuiet?: boolean;
}

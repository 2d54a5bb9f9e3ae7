// Lists the steps of each feature. Cypress loads a feature's step files afresh. Here each file runs once, so that a row
// class stays one class, and a feature has what the files that it reaches have defined.
import { relative } from "node:path";
import { CucumberExpression, ParameterType, ParameterTypeRegistry } from "@cucumber/cucumber-expressions";
import { RowDefinitionError } from "../../../base/report/errors";
import { printable } from "../../../base/report/text";
import { memo } from "../../../base/support/memo";
import { CannotRun, failedTo } from "../cannot-run";
import { pathOf } from "../feature";
import type { ListedStep, StepListing } from "../runner";
import { Bundle } from "./bundle";
import type { Preprocessor, Settings } from "./install";
import { INERT, standInsFor } from "./stand-ins";

interface DefinedStep {
  readonly file: string;
  readonly pattern: string | RegExp;
  readonly code: object;
  /** By their regular expressions, since a parameter type may differ from one feature to the next. */
  readonly listed: Map<string, ListedStep>;
}

interface DefinedType {
  readonly file: string;
  readonly name: string;
  readonly regexp: RegExp;
}

export class StepFiles {
  /** The absolute paths of all that has been read so far. */
  readonly read: string[] = [];
  private readonly steps: DefinedStep[] = [];
  private readonly types: DefinedType[] = [];
  private readonly globals: Record<string, unknown>;

  constructor(
    private readonly preprocessor: Preprocessor,
    private readonly settings: Settings,
    /** The globs that find a feature's step files. */
    private readonly patternsOf: (feature: string) => readonly string[],
  ) {
    this.globals = standInsFor(settings);
  }

  async load(features: readonly string[]): Promise<StepListing> {
    const matches = new Map<string, string[]>();
    const filesOf = (feature: string): string[] =>
      this.patternsOf(feature).flatMap((one) =>
        memo(matches, one, () => this.preprocessor.filesMatching(one)),
      );
    const support = await this.bundle(this.supportFiles());
    // Most have only commands and plugins, which the tables do not need.
    if (support.usesThisPackage) this.run(support);
    const bundle = await this.bundle([...new Set(features.flatMap(filesOf))]);
    this.run(bundle);

    const byFeature = new Map<string, ReadonlySet<ListedStep>>();
    const byFiles = new Map<string, ReadonlySet<ListedStep>>();
    const stepsOf = (feature: string): ReadonlySet<ListedStep> =>
      memo(byFeature, feature, () => {
        const files = filesOf(feature);
        return memo(byFiles, files.join("\n"), () => this.stepsIn(bundle.reachedFrom(files), feature));
      });
    return {
      steps: [...new Set(features.flatMap((feature) => [...stepsOf(feature)]))],
      narrow: (fitting, { feature }) => fitting.filter((step) => stepsOf(pathOf(feature)).has(step)),
    };
  }

  private supportFiles(): string[] {
    const { testingType, supportFile = `cypress/support/${testingType}.{js,jsx,ts,tsx}` } = this.settings;
    return supportFile === false ? [] : this.preprocessor.filesMatching(supportFile);
  }

  private async bundle(files: readonly string[]): Promise<Bundle> {
    this.read.push(...files);
    const bundle = await Bundle.of(this.preprocessor.esbuild, files);
    this.read.push(...bundle.files);
    return bundle;
  }

  private run(bundle: Bundle): void {
    const { entry } = this.preprocessor;
    const file = (): string => bundle.loading.at(-1) ?? "";
    const defineStep = (pattern: unknown, code: object): void => {
      if (typeof pattern !== "string" && !(pattern instanceof RegExp))
        throw new Error("A step's first argument must be text or a regular expression.");
      this.steps.push({ file: file(), pattern, code, listed: new Map() });
    };
    try {
      bundle.run(this.globals, {
        ...Object.fromEntries(Object.keys(entry).map((name) => [name, INERT])),
        ...{ defineStep, Given: defineStep, When: defineStep, Then: defineStep },
        defineParameterType: (type: DefinedType): void => void this.types.push({ ...type, file: file() }),
        DataTable: entry.DataTable,
      });
    } catch (error) {
      const failure = failedTo(
        `load ${file() ? printable(relative(".", file())) : "the support code"}`,
        error,
      );
      if (error instanceof RowDefinitionError) throw failure;
      throw new CannotRun(
        `${failure.message}\nThe command loads this file without Cypress or a browser. Move what needs either into a step or a hook.`,
      );
    }
  }

  private stepsIn(files: ReadonlySet<string>, feature: string): Set<ListedStep> {
    const registry = new ParameterTypeRegistry();
    try {
      for (const { name, regexp } of this.types.filter(({ file }) => files.has(file)))
        registry.defineParameterType(new ParameterType(name, regexp, null, String));
      const listed = ({ pattern, code, listed }: DefinedStep): ListedStep => {
        const regexp =
          typeof pattern === "string" ? new CucumberExpression(pattern, registry).regexp : pattern;
        return memo(listed, regexp.source, () => ({ pattern, regexp, unwrappedCode: code }));
      };
      return new Set(this.steps.filter(({ file }) => files.has(file)).map(listed));
    } catch (error) {
      throw failedTo(`read the steps of ${printable(relative(".", feature))}`, error);
    }
  }
}

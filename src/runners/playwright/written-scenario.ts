// playwright-bdd's generated tests keep no places of cells, so the feature is parsed again.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import {
  type Document,
  lineOfPickle,
  type PickleStep,
  textsOf,
  type WrittenStep,
  writtenStep,
} from "../gherkin/document";
import type { ScenarioPlace } from "../common/results";
import type { Step } from "../gherkin/table-places";
import { RowDefinitionError } from "../../base/report/errors";
import { printable } from "../../base/report/text";
import { memo } from "../../base/support/memo";

export type Argument = NonNullable<PickleStep["argument"]>;

interface Pickle {
  readonly astNodeIds: readonly string[];
  readonly tags: readonly { readonly name: string }[];
  readonly steps: readonly (PickleStep & { readonly text: string })[];
}

/** What the generated test has of its scenario, but for tables and doc strings. */
interface Generated {
  /** Those from the feature's path too. */
  readonly tags: readonly string[];
  readonly steps: readonly { readonly line: number; readonly textWithKeyword: string }[];
}

/** The part of `@cucumber/gherkin` that is used here. */
export interface Gherkin {
  generateMessages(
    text: string,
    uri: string,
    mediaType: string,
    options: object,
  ): readonly {
    readonly gherkinDocument?: Document;
    readonly pickle?: Pickle;
  }[];
}

interface FeatureSource {
  readonly path: string;
  /** The language of a feature that names none. */
  readonly dialect: string;
  gherkin(): Gherkin;
}

interface Feature {
  readonly document: Document;
  /** Each scenario, by its line or by that of its row of the Examples. */
  readonly scenarios: ReadonlyMap<number | undefined, Pickle>;
}

/** Places are given from where the command was run, whatever folder a step moves to. */
export const START: string = process.cwd();

const features: Map<string, Feature> = new Map();

/** A scenario as it stands in its feature file, which is read on first need. */
export class WrittenScenario {
  /** Set once the test has proved to be older than its feature. `accept` can then trust nothing of the run. */
  refusal?: string;
  private readonly uri: string;
  /** Whether every step must be as it is written. */
  private isExact: boolean = false;

  constructor(
    private readonly source: FeatureSource,
    private readonly line: number,
    private readonly generated: () => Generated,
  ) {
    this.uri = relative(START, source.path);
  }

  language(): string | undefined {
    return this.feature().document.feature?.language;
  }

  place(): ScenarioPlace {
    return { path: this.source.path, line: this.line, language: this.language() ?? this.source.dialect };
  }

  /** Other steps or tags may lead to other rows, so `accept` needs the whole scenario to be as it is written. */
  refuseAnyChange(): void {
    const { document, scenarios } = this.feature();
    const [written, generated] = [scenarios.get(this.line), this.generated()];
    const tags = written?.tags.map(({ name }) => name) ?? [];
    const isSame =
      written?.steps.length === generated.steps.length &&
      written.steps.every((step, at) => {
        const { location, keyword } = writtenStep(document, step) as WrittenStep & { keyword: string };
        const { line, textWithKeyword } = generated.steps[at];
        return line === location.line && textWithKeyword === keyword + step.text;
      }) &&
      tags.every((tag) => generated.tags.includes(tag)) &&
      generated.tags.every((tag) => tags.includes(tag) || this.source.path.includes(tag));
    if (!isSame) throw this.stale();
    this.isExact = true;
  }

  /** The step at this line. If its table is not the one that the test passes on, an old table would pass for the new. */
  stepAt(line: number, argument: Argument | undefined): Step {
    const pickle = { uri: this.uri };
    // Only a table needs its place.
    if (!argument?.dataTable && !this.isExact)
      return { gherkinDocument: {}, pickle, pickleStep: { astNodeIds: [], argument } };
    const { document, scenarios } = this.feature();
    const steps = scenarios.get(this.line)?.steps;
    const step = steps?.find((one) => writtenStep(document, one)?.location.line === line);
    if (!step || textOf(step.argument) !== textOf(argument)) throw this.stale();
    return { gherkinDocument: document, pickle, pickleStep: { ...step, argument } };
  }

  private feature(): Feature {
    const { path, dialect } = this.source;
    return memo(features, `${dialect} ${path}`, () => {
      let ids = 0;
      const messages = this.source
        .gherkin()
        .generateMessages(this.text(), this.uri, "text/x.cucumber.gherkin+plain", {
          defaultDialect: dialect,
          includeGherkinDocument: true,
          includePickles: true,
          newId: () => String(ids++),
        });
      const document = messages.find((message) => message.gherkinDocument)?.gherkinDocument;
      if (!document) throw this.stale();
      const pickles = messages.flatMap(({ pickle }) => pickle ?? []);
      return {
        document,
        scenarios: new Map(pickles.map((pickle) => [lineOfPickle(document, pickle.astNodeIds), pickle])),
      };
    });
  }

  private text(): string {
    try {
      return readFileSync(this.source.path, "utf8");
    } catch (cause) {
      throw new RowDefinitionError(
        `${printable(this.uri)} cannot be read, and its tables need it for their places and language.`,
        'Keep the features beside their generated tests. If it has moved, run "npx bddgen".',
        { cause },
      );
    }
  }

  private stale(): RowDefinitionError {
    const cause = `${printable(this.uri)} has changed since its tests were generated.`;
    this.refusal = `${cause} The command must run bddgen first, each time. Give a script that does, as in: accept -- npm test`;
    return new RowDefinitionError(cause, 'Run "npx bddgen".');
  }
}

function textOf(argument: Argument | undefined): string | undefined {
  const rows = argument?.dataTable?.rows;
  return rows ? JSON.stringify(textsOf(rows)) : argument?.docString?.content;
}

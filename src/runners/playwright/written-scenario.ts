// playwright-bdd's generated tests keep no places of cells, so the feature is parsed again.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { type Document, lineOfPickle, type PickleStep, textsOf, writtenStep } from "../gherkin/document";
import type { Step } from "../gherkin/table-places";
import { RowDefinitionError } from "../../base/report/errors";
import { printable } from "../../base/report/text";
import { memo } from "../../base/support/memo";

export type Argument = NonNullable<PickleStep["argument"]>;

/** The part of `@cucumber/gherkin` that is used here. */
export interface Gherkin {
  generateMessages(
    text: string,
    uri: string,
    mediaType: string,
    options: object,
  ): readonly {
    readonly gherkinDocument?: Document;
    readonly pickle?: { readonly steps: readonly PickleStep[]; readonly astNodeIds: readonly string[] };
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
  /** The steps of each scenario, by its line or by that of its row of the Examples. */
  readonly scenarios: ReadonlyMap<number | undefined, readonly PickleStep[]>;
}

/** Places are given from where the command was run, whatever folder a step moves to. */
export const START: string = process.cwd();

const features: Map<string, Feature> = new Map();

/** A scenario as it stands in its feature file, which is read on first need. */
export class WrittenScenario {
  private readonly uri: string;

  constructor(
    private readonly source: FeatureSource,
    private readonly line: number,
  ) {
    this.uri = relative(START, source.path);
  }

  language(): string | undefined {
    return this.feature().document.feature?.language;
  }

  /** The step at this line. If its table is not the one that the test passes on, an old table would pass for the new. */
  stepAt(line: number, argument: Argument): Step {
    const { document, scenarios } = this.feature();
    const step = scenarios.get(this.line)?.find((one) => writtenStep(document, one)?.location.line === line);
    if (!step || textOf(step.argument) !== textOf(argument)) throw this.stale();
    return { gherkinDocument: document, pickle: { uri: this.uri }, pickleStep: { ...step, argument } };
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
        scenarios: new Map(
          pickles.map(({ steps, astNodeIds }) => [lineOfPickle(document, astNodeIds), steps]),
        ),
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
    return new RowDefinitionError(
      `${printable(this.uri)} has changed since its tests were generated.`,
      'Run "npx bddgen".',
    );
  }
}

function textOf(argument: Argument | undefined): string | undefined {
  const rows = argument?.dataTable?.rows;
  return rows && JSON.stringify(textsOf(rows));
}

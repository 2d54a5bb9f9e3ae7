import { relative, resolve } from "node:path";
import { memo } from "../../base/support/memo";
import type { ScenarioResult } from "../../runners/common/results";
import { type Feature, type Gherkin, parseFeature, readFeature } from "../project/feature";
import { type NamedPaths, splitLines } from "../project/named-paths";
import { FeatureReview } from "./feature-review";

/** The features that `accept` knows of. With a command of the user's, only the results tell which those are. */
export class Reviews {
  private readonly byPath: Map<string, FeatureReview> = new Map();

  constructor(
    private readonly gherkin: Gherkin,
    private readonly named: NamedPaths,
  ) {}

  /** In the order of their paths. */
  get all(): FeatureReview[] {
    return [...this.byPath.keys()].sort().map((path) => this.byPath.get(path) as FeatureReview);
  }

  add(feature: Feature): FeatureReview {
    const language = feature.document.feature?.language ?? "en";
    const parse = (text: string): Feature => parseFeature(this.gherkin, feature.uri, text, language);
    return memo(
      this.byPath,
      resolve(feature.uri),
      () => new FeatureReview(feature, parse, this.named.linesOf(feature)),
    );
  }

  /** Takes the results of a round in place of the last one's. Gives the places of the scenarios that only the last one ran. */
  record(results: readonly ScenarioResult[]): string[] {
    const own = new Map<FeatureReview, ScenarioResult[]>();
    for (const result of results) memo(own, this.reviewOf(result), () => []).push(result);
    return this.all.flatMap((review) => review.record(own.get(review) ?? []));
  }

  movedPath(path: string): string {
    const { file, lines } = splitLines(path);
    const review = this.byPath.get(resolve(file));
    return [file, ...lines.map((line) => review?.movedLine(line) ?? line)].join(":");
  }

  private reviewOf({ path, language }: ScenarioResult): FeatureReview {
    const uri = relative(".", path);
    return (
      this.byPath.get(resolve(path)) ??
      this.add(readFeature(uri, (text) => parseFeature(this.gherkin, uri, text, language)))
    );
  }
}

import { isDeepStrictEqual } from "node:util";
import { memo } from "../../base/support/memo";
import type { ScenarioResult } from "../../runners/common/results";
import { lineOfPickle, textsOf } from "../../runners/gherkin/document";
import type { Feature } from "../project/feature";

export interface Tally {
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
}

const CHANGED =
  "It is not the scenario that the file has. Was the file changed during the run? If your command copies the features, run the originals: only those can be edited.";

/** One round's results for one feature. Lines move as tables grow, so a scenario goes by its place among the feature's. */
export class ScenarioResults {
  private readonly byScenario: Map<number, ScenarioResult[]> = new Map();
  /** Those for lines at which the feature has no scenario. */
  private readonly strays: ScenarioResult[] = [];

  /** `feature` is as it was run. */
  constructor(feature: Feature, results: readonly ScenarioResult[]) {
    const scenarios = new Map(scenarioLines(feature).map((line, at) => [line, at]));
    for (const result of results) {
      const at = scenarios.get(result.line);
      const { mismatch, passed } = result;
      const rows = feature.pickles[at ?? -1]?.steps.at(passed)?.argument?.dataTable?.rows ?? [];
      const isOfFile = at !== undefined && (!mismatch || isDeepStrictEqual(mismatch.table, textsOf(rows)));
      const known: ScenarioResult = isOfFile
        ? result
        : { ...result, outcome: "failed", reason: CHANGED, mismatch: undefined };
      (at === undefined ? this.strays : memo(this.byScenario, at, () => [])).push(known);
    }
  }

  get scenarios(): number[] {
    return [...this.byScenario.keys()];
  }

  get hasMismatch(): boolean {
    return [...this.byScenario.values()].flat().some(({ mismatch }) => mismatch);
  }

  /** There is one for each browser or project that ran it. */
  of(scenario: number): readonly ScenarioResult[] {
    return this.byScenario.get(scenario) ?? [];
  }

  /** A pending scenario counts as failed only where the command has failed. */
  tally(isSuccess: boolean): Tally {
    const all = [...this.byScenario.values(), ...this.strays.map((one) => [one])];
    const unfailed = all.filter((results) => !results.some((one) => hasFailed(one, isSuccess)));
    const passed = unfailed.filter((results) => results.some(({ outcome }) => outcome === "passed")).length;
    return { passed, failed: all.length - unfailed.length, skipped: unfailed.length - passed };
  }

  /** Those that no edit of a table would mend. */
  otherFailures(isSuccess: boolean): ScenarioResult[] {
    return [...this.byScenario.values(), this.strays]
      .flat()
      .filter((one) => hasFailed(one, isSuccess) && !one.mismatch);
  }
}

function hasFailed({ outcome }: ScenarioResult, isSuccess: boolean): boolean {
  return outcome === "failed" || (outcome === "pending" && !isSuccess);
}

/** For each scenario, its line or that of its row of the Examples. */
export function scenarioLines({ document, pickles }: Feature): number[] {
  return pickles.map(({ astNodeIds }) => lineOfPickle(document, astNodeIds) as number);
}

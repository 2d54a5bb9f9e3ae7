// The one reach into playwright-bdd: its fixture `$bddContext`, which is typed but undocumented, and its Gherkin.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { Fixtures } from "@playwright/test";
import type { BddTestFixtures } from "playwright-bdd";
import { RowDefinitionError } from "../../base/report/errors";
import { isObject } from "../../base/support/values";
import type { Attempt } from "./attempt";
import { type Gherkin, WrittenScenario } from "./written-scenario";

type BddContext = BddTestFixtures["$bddContext"];

type Needs = BddTestFixtures & AttemptFixture;
type Use<Name extends keyof Needs> = (value: Needs[Name]) => Promise<void>;

export interface AttemptFixture {
  $rowAttempt: Attempt;
}

/** They wrap playwright-bdd's own, so a test that is no scenario never runs them. */
export const BDD_FIXTURES: Fixtures<object, object, Needs> = {
  $bddContext: [
    async ({ $bddContext, $rowAttempt }: Needs, use: Use<"$bddContext">): Promise<void> => {
      $rowAttempt.scenario = scenarioOf($bddContext);
      await use($bddContext);
    },
    { scope: "test", box: true },
  ],
  // All keywords pass through this one.
  Given: [
    async ({ Given, $bddContext, $rowAttempt }: Needs, use: Use<"Given">): Promise<void> => {
      await use((text, argument, ...rest) =>
        $rowAttempt.runStep(nextLine($bddContext), argument ?? undefined, () =>
          Given(text, argument, ...rest),
        ),
      );
    },
    { scope: "test", box: true },
  ],
};

function scenarioOf(context: BddContext): WrittenScenario {
  const path = resolve(
    readField(context, "string", "config", "configDir"),
    readField(context, "string", "featureUri"),
  );
  const dialect = readField(context, "string", "config", "language");
  return new WrittenScenario(
    { path, dialect, gherkin },
    readField(context, "number", "bddTestData", "pickleLine"),
  );
}

/** The index moves on only once the step is under way. */
function nextLine(context: BddContext): number {
  const index = readField(context, "number", "stepIndex") + 1;
  return readField(context, "number", "bddTestData", "steps", index, "gherkinStepLine");
}

interface Kinds {
  string: string;
  number: number;
}

/** Going on without the value would mean no places, fewer checks and the wrong language. */
function readField<Kind extends keyof Kinds>(
  context: BddContext,
  kind: Kind,
  ...path: (string | number)[]
): Kinds[Kind] {
  const value = path.reduce<unknown>((owner, key) => (isObject(owner) ? owner[key] : undefined), context);
  if (typeof value === kind) return value as Kinds[Kind];
  throw new RowDefinitionError(
    `This playwright-bdd has no $bddContext.${path.join(".")}, which cucumber-rows needs to find a step in its feature.`,
    'Upgrade cucumber-rows, or install a playwright-bdd that it is tested with: "npm install --save-dev playwright-bdd@9.2".',
  );
}

/** The very parser that made the tests. Under pnpm, only playwright-bdd can see it. */
function gherkin(): Gherkin {
  return createRequire(require.resolve("playwright-bdd/package.json"))("@cucumber/gherkin") as Gherkin;
}

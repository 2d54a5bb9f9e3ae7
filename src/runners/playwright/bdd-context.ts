// The one reach into a running playwright-bdd: its fixtures that start with `$`, which are typed but undocumented, and its Gherkin.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { Fixtures, TestInfo } from "@playwright/test";
import type { BddTestFixtures, BddWorkerFixtures } from "playwright-bdd";
import { RowDefinitionError } from "../../base/report/errors";
import { isArray, isObject } from "../../base/support/values";
import { IS_RECORDING } from "../disk/result-file";
import { noteConfiguration, type TestAttempt } from "./test-attempt";
import { type Gherkin, WrittenScenario } from "./written-scenario";

type BddContext = BddTestFixtures["$bddContext"];

type Needs = BddTestFixtures & BddWorkerFixtures & AttemptFixture;
type Use<Name extends keyof Needs> = (value: Needs[Name]) => Promise<void>;

export interface AttemptFixture {
  $rowAttempt: TestAttempt;
}

/** Under `accept`, a scenario begins before the project's automatic fixtures, so that it is on record if one of them fails. */
const RECORDING_FIXTURES: object = {
  $rowRecord: [
    async (
      { $bddTestData, $uri, $rowAttempt }: Needs,
      use: () => Promise<void>,
      { project }: TestInfo,
    ): Promise<void> => {
      // `$bddConfig` would fail a test that is no scenario.
      const configs = JSON.parse(process.env.PLAYWRIGHT_BDD_CONFIGS ?? "{}") as Record<string, unknown>;
      const context = { config: configs[project.testDir], featureUri: $uri, bddTestData: $bddTestData };
      if ($bddTestData && context.config) $rowAttempt.beginScenario(scenarioOf(context));
      await use();
    },
    { auto: true, box: true },
  ],
};

/** They wrap playwright-bdd's own, so a test that is no scenario never runs them. */
export const BDD_FIXTURES: Fixtures<object, object, BddTestFixtures & AttemptFixture, BddWorkerFixtures> = {
  ...(IS_RECORDING && RECORDING_FIXTURES),
  // It loads the steps.
  $bddConfig: [
    async ({ $bddConfig }: BddWorkerFixtures, use: Use<"$bddConfig">): Promise<void> => {
      noteConfiguration();
      await use($bddConfig);
    },
    { scope: "worker", box: true },
  ],
  $bddContext: [
    async ({ $bddContext, $rowAttempt }: Needs, use: Use<"$bddContext">): Promise<void> => {
      $rowAttempt.beginScenario(scenarioOf($bddContext));
      await use($bddContext);
    },
    { scope: "test", box: true },
  ],
  // All keywords pass through this one.
  Given: [
    async ({ Given, $bddContext, $rowAttempt }: Needs, use: Use<"Given">): Promise<void> => {
      if (IS_RECORDING) closeStepsAsTheyThrow($bddContext, $rowAttempt);
      await use((text, argument, ...rest) =>
        $rowAttempt.runStep(nextLine($bddContext), argument ?? undefined, () =>
          Given(text, argument, ...rest),
        ),
      );
    },
    { scope: "test", box: true },
  ],
};

/**
 * An `AfterStep` hook may change the actual rows, from which the edit is worked out. playwright-bdd notes a step's error,
 * runs those hooks, and only then throws it. A version that notes none runs no hook after an error.
 */
function closeStepsAsTheyThrow({ step }: BddContext, attempt: TestAttempt): void {
  let error: unknown;
  Object.defineProperty(step, "error", {
    configurable: true,
    enumerable: true,
    get: (): unknown => error,
    set(thrown: unknown): void {
      error = thrown;
      if (thrown !== undefined) attempt.closeStep([thrown]);
    },
  });
}

function scenarioOf(context: object): WrittenScenario {
  const path = resolve(
    readField(context, "string", "config", "configDir"),
    readField(context, "string", "featureUri"),
  );
  const dialect = readField(context, "string", "config", "language");
  return new WrittenScenario(
    { path, dialect, gherkin },
    readField(context, "number", "bddTestData", "pickleLine"),
    () => ({
      tags: readField(context, "array", "bddTestData", "tags").map(String),
      steps: readField(context, "array", "bddTestData", "steps").map((_, at) => ({
        line: readField(context, "number", "bddTestData", "steps", at, "gherkinStepLine"),
        textWithKeyword: readField(context, "string", "bddTestData", "steps", at, "textWithKeyword"),
      })),
    }),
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
  array: readonly unknown[];
}

/** Going on without the value would mean no places, fewer checks and the wrong language. */
function readField<Kind extends keyof Kinds>(
  context: object,
  kind: Kind,
  ...path: (string | number)[]
): Kinds[Kind] {
  const value = path.reduce<unknown>((owner, key) => (isObject(owner) ? owner[key] : undefined), context);
  if (kind === "array" ? isArray(value) : typeof value === kind) return value as Kinds[Kind];
  throw new RowDefinitionError(
    `This playwright-bdd has no $bddContext.${path.join(".")}, which cucumber-rows needs to find a step in its feature.`,
    'Upgrade cucumber-rows, or install a playwright-bdd that it is tested with: "npm install --save-dev playwright-bdd@9.2".',
  );
}

/** The very parser that made the tests. Under pnpm, only playwright-bdd can see it. */
function gherkin(): Gherkin {
  return createRequire(require.resolve("playwright-bdd/package.json"))("@cucumber/gherkin") as Gherkin;
}

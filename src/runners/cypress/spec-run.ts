import type { TableOptions } from "../../../decorators/row";
import { isObject } from "../../base/support/values";
import { globalOptions } from "../../rows/planning/configure";
import type { Cells, ReadingListener } from "../../tables/origin";
import { Attempt } from "../common/attempt";
import type { Declaration } from "../common/declarations";
import { resultLine, RESULTS_FILE, RESULTS_VARIABLE, type ScenarioPlace } from "../common/results";
import { lineOfPickle } from "../gherkin/document";
import { FeatureFiles } from "../gherkin/feature-files";
import { type Step, stepsWith, watchTable } from "../gherkin/table-places";
import { MISSED_MISMATCH } from "./driver";
import { type EndedTest, spec } from "./globals";
import { missedTestState, type TestState } from "./test-state";
import { areTwins } from "./twins";

interface Scenario {
  readonly place: ScenarioPlace;
  /** All of them, also those that have not begun. */
  readonly steps: readonly Step[];
}

/**
 * Follows the tests of one spec. A visit to another origin loads the spec anew, and starts the test again. So nothing
 * here must outlast a test, and each result is written as its test ends.
 */
export class SpecRun {
  /** That of the latest test, which need not be a scenario. The user's own `afterEach` hooks may need it after ours. */
  attempt?: Attempt;
  private scenario?: Scenario;
  private configured: TableOptions = {};
  /** Those that the running step is held to. */
  private declarations?: readonly Declaration[];
  private hasCommandFailed: boolean = false;
  private readonly texts: Map<string, string> = new Map();
  private readonly files: FeatureFiles = new FeatureFiles((uri) => this.texts.get(uri));
  private readonly resultsFolder: unknown = spec.Cypress.env(RESULTS_VARIABLE);

  /** Call it when the steps have loaded. */
  begin(): void {
    this.configured = globalOptions();
  }

  beginTest(): void {
    this.scenario = undefined;
    this.hasCommandFailed = false;
    this.attempt = new Attempt({
      files: this.files,
      language: () => this.scenario?.place.language,
      isRecorded: typeof this.resultsFolder === "string",
      howToAwait: "Return it from a function that you give to cy.then().",
    });
  }

  beginScenario({ gherkinDocument, pickle }: TestState): void {
    const steps = pickle.steps.map((pickleStep): Step => ({ gherkinDocument, pickle, pickleStep }));
    // Each step's own end takes its watch away.
    for (const step of steps) watchTable(step);
    const place = {
      path: `${spec.Cypress.config("projectRoot")}/${pickle.uri}`,
      line: lineOfPickle(gherkinDocument, pickle.astNodeIds) as number,
      language: pickle.language,
      project: spec.Cypress.browser.name,
    };
    this.scenario = { place, steps };
  }

  beginStep({ pickle: { uri }, pickleStep }: Step): void {
    const { attempt, scenario } = this;
    const step = scenario?.steps.find((one) => one.pickleStep === pickleStep);
    if (!attempt || !scenario || !step) throw missedTestState();
    // Where specs run together, the hooks may have been added twice.
    if (attempt.step === step) return;
    if (attempt.steps.length === 0) this.record(scenario.place);
    attempt.beginStep(step);
    this.declarations = undefined;
    if (pickleStep.argument?.dataTable && !this.texts.has(uri))
      spec.cy.readFile(uri, { log: false }).then((text) => void this.texts.set(uri, text));
  }

  /** A step may call others by `Step()`. It is held to the first declaration that is given its own table. */
  declare(declarations: readonly Declaration[], argument: unknown): void {
    const step = this.attempt?.step;
    if (this.declarations || !step || !isArgumentOf(step, argument)) return;
    this.declarations = declarations;
    this.attempt?.declare(declarations, this.configured);
  }

  /** A custom command's mapper has the support file's twin of the declared class, which counts as that class. */
  get listener(): ReadingListener | undefined {
    const listener = this.attempt?.listener;
    if (!listener) return undefined;
    return (table, reading) => {
      const declared = this.declarations?.find(
        ({ job, rowClass }) => job === reading.job && areTwins(rowClass, reading.rowClass),
      );
      listener(table, { ...reading, rowClass: declared?.rowClass ?? reading.rowClass });
    };
  }

  failStep(error: unknown): void {
    this.hasCommandFailed = true;
    if (this.attempt?.step) this.attempt.failStep(error);
  }

  skipStep(): void {
    this.attempt?.endStep(false);
  }

  /** Call it when the step's commands have run, since that is where most steps read their table. */
  passStep(): void {
    if (!this.attempt?.step) return;
    this.attempt.enforceDeclarations();
    this.attempt.endStep(true);
  }

  /** After a failure, none of the preprocessor's hooks runs, so only this sees it. */
  endTest({ state, err }: EndedTest): void {
    const { attempt, scenario } = this;
    if (!attempt) return;
    const said =
      err?.name === "TableMismatchError" && !this.hasCommandFailed ? MISSED_MISMATCH : err?.message;
    if (state === "failed") this.failStep(err);
    attempt.pending.end(state === "passed");
    const outcome = state === "passed" || state === "failed" ? state : "skipped";
    if (scenario) this.record(attempt.resultOf(scenario.place, outcome, said));
  }

  private record(entry: ScenarioPlace): void {
    if (typeof this.resultsFolder !== "string") return;
    spec.cy.writeFile(`${this.resultsFolder}/${RESULTS_FILE}`, resultLine(entry), { flag: "a", log: false });
  }
}

function isArgumentOf(step: Step, given: unknown): boolean {
  const { dataTable, docString } = step.pickleStep.argument ?? {};
  if (!dataTable) return docString !== undefined && given === docString.content;
  const rows = isObject(given) && typeof given.raw === "function" ? (given as { raw(): Cells[] }).raw() : [];
  return rows.length > 0 && stepsWith(rows, [step]).includes(step);
}

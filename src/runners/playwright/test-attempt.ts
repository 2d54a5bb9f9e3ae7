// One attempt at a Playwright test, as the shared attempt needs to hear of it.
import { AsyncLocalStorage } from "node:async_hooks";
import type { TestInfo } from "@playwright/test";
import type { TableOptions } from "../../../decorators/row";
import type { Entry } from "../../base/report/stack";
import { messageOf } from "../../base/report/text";
import { globalOptions } from "../../rows/planning/configure";
import { type Origin, type PendingCheck, setOrigin, type Watch } from "../../tables/origin";
import { Attempt, originOf } from "../common/attempt";
import { RECORDED_MARK, type ScenarioPlace } from "../common/results";
import { featureFilesIn } from "../disk/feature-text";
import { IS_RECORDING, record } from "../disk/result-file";
import type { FeatureFiles } from "../gherkin/feature-files";
import { projectOf, resultOf } from "./results";
import { StepChecks, type WaitingMatcher } from "./step-checks";
import { type Argument, START, type WrittenScenario } from "./written-scenario";

const files: FeatureFiles = featureFilesIn(START);

/** The attempt whose step started the present code, through however many asynchronous calls. */
const starters: AsyncLocalStorage<TestAttempt> = new AsyncLocalStorage();

/** A worker runs one test at a time. */
let running: TestAttempt | undefined;
let matcher: Entry | undefined;
let configured: TableOptions | undefined;

/** Call it once the steps have loaded, and before any hook. */
export function noteConfiguration(): void {
  configured ??= globalOptions();
}

export class TestAttempt extends Attempt {
  readonly matchers: Set<WaitingMatcher> = new Set();
  /** A plain Playwright test has none. */
  private scenario?: WrittenScenario;
  /** Set under `accept`. */
  private place?: ScenarioPlace;
  /** The step that is running. */
  private open?: { readonly line: number; readonly errorsBefore: number; readonly checks?: StepChecks };

  private constructor(private readonly testInfo: TestInfo) {
    super({ files, language: () => this.scenario?.language(), isRecorded: IS_RECORDING });
  }

  static start(testInfo: TestInfo): TestAttempt {
    // Not on import: under cucumber-js, the matchers go by Cucumber's scenarios.
    setOrigin(ORIGIN);
    return (running = new TestAttempt(testInfo));
  }

  static current(): TestAttempt | undefined {
    return starters.getStore() ?? running;
  }

  /** What `configure()` said while the steps loaded. */
  get configured(): TableOptions {
    return configured ?? globalOptions();
  }

  /** Playwright goes on to the hooks then, and leaves the step running. */
  get isOutOfTime(): boolean {
    return this.testInfo.status === "timedOut";
  }

  beginScenario(scenario: WrittenScenario): void {
    if (this.scenario) return;
    this.scenario = scenario;
    if (!IS_RECORDING) return;
    this.place = { ...scenario.place(), project: projectOf(this.testInfo) };
    record(this.place);
    this.testInfo.annotations.push({ type: RECORDED_MARK });
    scenario.refuseAnyChange();
  }

  runStep(line: number, argument: Argument | undefined, run: () => Promise<void>): Promise<void> {
    // Merged tests may each have been through withRows.
    if (!this.scenario || this.open?.line === line) return run();
    const errorsBefore = this.testInfo.errors.length;
    // After a hook's soft failure, no step counts as passed, and no table is to be accepted.
    if (errorsBefore > 0) this.endStep(false);
    this.beginStep(this.scenario.stepAt(line, argument));
    this.open = { line, errorsBefore, checks: IS_RECORDING ? new StepChecks() : undefined };
    // An await would put this frame into each step's stack.
    return starters.run(this, run).then(
      () => {
        this.closeStep([]);
      },
      (error: unknown) => {
        this.closeStep([error]);
        throw error;
      },
    );
  }

  end(): void {
    const { status } = this.testInfo;
    let failure: string | undefined;
    this.closeStep([]);
    try {
      this.pending.end(status === "passed");
      // Playwright would say only that the time was up.
      const mismatch = this.isOutOfTime && [...this.matchers].map((one) => one.mismatch()).find(Boolean);
      if (mismatch) throw mismatch;
    } catch (error) {
      failure = messageOf(error);
      throw error;
    } finally {
      running = undefined;
      if (this.place)
        record({ ...resultOf(this, this.place, this.testInfo, failure), refusal: this.scenario?.refusal });
    }
  }

  /** A soft assertion fails a step without throwing, and so does the end of the test's time. */
  closeStep(thrown: readonly unknown[]): void {
    if (!this.open) return;
    const errors = [...thrown, ...this.testInfo.errors.slice(this.open.errorsBefore)];
    const mismatch = this.open.checks?.end(errors, this.matchers);
    if (errors.length > 0) this.failStep(mismatch);
    this.endStep(errors.length === 0);
    this.open = undefined;
  }
}

/** Runs a matcher's check, which `start` must begin at once. */
export async function asMatcher(waiting: WaitingMatcher, start: () => Promise<void>): Promise<void> {
  const matchers = running?.matchers.add(waiting);
  matcher = waiting.entry;
  const check = start();
  matcher = undefined;
  try {
    await check;
  } finally {
    matchers?.delete(waiting);
  }
}

const ORIGIN: Origin = {
  ...originOf(() => running),
  watch(check) {
    const starter = starters.getStore();
    return starter && starter !== running
      ? abandonLateCheck(check)
      : running?.pending.watch(check, () => true, matcher);
  },
};

/** Its scenario has ended, so a failure would be reported against another one. */
function abandonLateCheck(check: PendingCheck): Watch {
  check.abandon();
  process.emitWarning(
    "A table was not checked, since its scenario had ended when the check began. In the step, put await before what leads to it.",
  );
  return { isHeard: () => false, release: () => undefined };
}

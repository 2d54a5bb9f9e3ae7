// What cucumber-js prints for `accept`, which tells of the scenarios itself: its progress, and a failure outside all scenarios.
import type { IFormatterOptions } from "@cucumber/cucumber";

interface Result {
  readonly status: string;
  readonly message?: string;
}

interface Envelope {
  readonly testCase?: object;
  readonly testStepFinished?: { readonly testCaseStartedId: string; readonly testStepResult: Result };
  readonly testCaseFinished?: { readonly testCaseStartedId: string; readonly willBeRetried: boolean };
  readonly testRunHookFinished?: { readonly result: Result };
}

class QuietFormatter {
  private total: number = 0;
  private done: number = 0;
  /** The ids of the attempts that have failed, and are not retried. */
  private readonly failing: Set<string> = new Set();

  constructor({ eventBroadcaster }: IFormatterOptions) {
    eventBroadcaster.on("envelope", (envelope: Envelope) => {
      const { status, message = "" } = envelope.testRunHookFinished?.result ?? {};
      if (status === "FAILED") console.error(`A BeforeAll or AfterAll hook failed: ${message}`);
      if (process.env.CUCUMBER_ROWS_PROGRESS) this.showProgress(envelope);
    });
  }

  finished(): Promise<void> {
    return Promise.resolve();
  }

  private showProgress({ testCase, testStepFinished: step, testCaseFinished: attempt }: Envelope): void {
    if (testCase) this.total++;
    if (step?.testStepResult.status === "FAILED") this.failing.add(step.testCaseStartedId);
    if (attempt?.willBeRetried) this.failing.delete(attempt.testCaseStartedId);
    else if (attempt) {
      const scenarios = `${this.total} scenario${this.total === 1 ? "" : "s"}`;
      process.stderr.write(`\r\x1b[KRan ${++this.done} of ${scenarios}, ${this.failing.size} failing…`);
    }
  }
}

export default QuietFormatter;

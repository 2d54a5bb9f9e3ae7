// What cucumber-js prints for `accept`, which tells of the scenarios itself. Only a BeforeAll or AfterAll hook fails outside them all.
import type { IFormatterOptions } from "@cucumber/cucumber";

interface Envelope {
  readonly testRunHookFinished?: { readonly result: { readonly status: string; readonly message?: string } };
}

class QuietFormatter {
  constructor({ eventBroadcaster }: IFormatterOptions) {
    eventBroadcaster.on("envelope", ({ testRunHookFinished }: Envelope) => {
      const { status, message = "" } = testRunHookFinished?.result ?? {};
      if (status === "FAILED") console.error(`A BeforeAll or AfterAll hook failed: ${message}`);
    });
  }

  finished(): Promise<void> {
    return Promise.resolve();
  }
}

export default QuietFormatter;

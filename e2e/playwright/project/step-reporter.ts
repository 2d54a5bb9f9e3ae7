import type { Reporter, TestCase, TestResult, TestStep } from "@playwright/test/reporter";

/** Playwright's JSON report leaves out the steps of matchers. */
export default class StepReporter implements Reporter {
  onStepEnd({ title }: TestCase, _: TestResult, step: TestStep): void {
    if (step.title.includes("toMatchTable")) console.log(`${title}: a step with ${step.steps.length} inside`);
  }
}

import type { runCucumber } from "@cucumber/cucumber/api";
import { type Document, lineOfPickle } from "../../runners/gherkin/document";
import { cut, printable } from "../../base/report/text";
import type { ScenarioResult } from "./run-messages";
import { type Proposal, PROPOSAL_TYPE } from "./proposal";

type Envelope = Parameters<NonNullable<Parameters<typeof runCucumber>[2]>>[0];

interface Attempt extends Pick<ScenarioResult, "uri" | "line"> {
  /** The ids of its test steps that are no hooks. */
  readonly steps: ReadonlySet<string>;
  passed: number;
  reason?: string;
  proposal?: Proposal;
}

/** Turns Cucumber's messages into a result for each scenario. */
export class ResultReader {
  private readonly documents: Map<string | undefined, Document> = new Map();
  private readonly pickles: Map<string, Pick<Attempt, "uri" | "line">> = new Map();
  private readonly cases: Map<string, Attempt> = new Map();
  private readonly attempts: Map<string | undefined, Attempt> = new Map();

  constructor(
    /** Whether a pending step fails the run. */
    private readonly isStrict: boolean,
    private readonly onResult: (result: ScenarioResult) => void,
  ) {}

  read({
    gherkinDocument,
    pickle,
    testCase,
    testCaseStarted,
    attachment,
    testStepFinished,
    testCaseFinished,
  }: Envelope): void {
    if (gherkinDocument) this.documents.set(gherkinDocument.uri, gherkinDocument);
    if (pickle) {
      const line = lineOfPickle(this.documents.get(pickle.uri) ?? {}, pickle.astNodeIds) as number;
      this.pickles.set(pickle.id, { uri: pickle.uri, line });
    }
    if (testCase) {
      const steps = new Set(testCase.testSteps.flatMap(({ id, pickleStepId }) => (pickleStepId ? id : [])));
      this.cases.set(testCase.id, { ...(this.pickles.get(testCase.pickleId) as Attempt), steps, passed: 0 });
    }
    if (testCaseStarted)
      this.attempts.set(testCaseStarted.id, { ...(this.cases.get(testCaseStarted.testCaseId) as Attempt) });
    const attempt = this.attempts.get(
      (attachment ?? testStepFinished ?? testCaseFinished)?.testCaseStartedId,
    );
    if (!attempt) return;
    if (attachment?.mediaType === PROPOSAL_TYPE) attempt.proposal ??= JSON.parse(attachment.body) as Proposal;
    if (testStepFinished) this.finishStep(attempt, testStepFinished);
    if (testCaseFinished && !testCaseFinished.willBeRetried) {
      const { uri, line, passed, reason, proposal } = attempt;
      this.onResult({ uri, line, passed, failure: reason === undefined ? undefined : { reason, proposal } });
    }
  }

  private finishStep(
    attempt: Attempt,
    { testStepId, testStepResult }: NonNullable<Envelope["testStepFinished"]>,
  ): void {
    const status: string = testStepResult.status;
    const kind = attempt.steps.has(testStepId) ? "step" : "hook";
    if (status === "PASSED" && kind === "step") attempt.passed++;
    if (status === "PASSED" || status === "SKIPPED" || (status === "PENDING" && !this.isStrict)) return;
    const said = (testStepResult.exception?.message ?? testStepResult.message ?? "").trim().split("\n");
    const words = said.slice(0, /^\d+ problems? in /.test(said[0]) ? 2 : 1).join(": ");
    attempt.reason ??=
      status === "FAILED"
        ? `A ${kind} failed: ${printable(cut(words, 300))}`
        : `A ${kind} is ${status.toLowerCase()}.`;
  }
}

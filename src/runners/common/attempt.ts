// All that is the same under every runner. An adapter says when a scenario begins, when its steps begin and end, and when it ends.
import type { TableOptions } from "../../../decorators/row";
import { RowContext } from "../../base/context/row-context";
import { cut, printable } from "../../base/report/text";
import { keepMismatchDetails } from "../../checking/asserting/mismatch-details";
import type { Origin, ReadingListener } from "../../tables/origin";
import type { FeatureFiles } from "../gherkin/feature-files";
import { locateTable, type Step, watchTable } from "../gherkin/table-places";
import type { Declaration } from "./declarations";
import { DeclaredStep } from "./declared-step";
import { mismatchIn } from "./mismatches";
import { PendingChecks } from "./pending-checks";
import type { Outcome, ScenarioPlace, ScenarioResult } from "./results";

/** What an adapter knows when a scenario begins. */
export interface AttemptSetting {
  readonly files: FeatureFiles;
  /** The `# language:` of its feature. */
  language(): string | undefined;
  /** Whether `accept` waits for its result. */
  readonly isRecorded: boolean;
  /** The remedy for a check that outlasts its scenario, where a step cannot use `await`. */
  readonly howToAwait?: string;
}

/** One attempt at a scenario. A retry is another. */
export class Attempt {
  /** It is made at the start, since `[now]` reaches back to then. */
  readonly context: RowContext = new RowContext();
  readonly pending: PendingChecks;
  /** The steps that have begun so far. */
  readonly steps: Step[] = [];
  /** The last of them, until it has ended. */
  step?: Step;
  private unwatch?: () => void;
  private declared?: DeclaredStep;
  private passed: number = 0;
  /** Set once a step has not passed. */
  private stop?: { readonly hasFailed: boolean; readonly mismatch?: ScenarioResult["mismatch"] };

  constructor(readonly setting: AttemptSetting) {
    this.pending = new PendingChecks(setting.howToAwait);
    if (setting.isRecorded) keepMismatchDetails();
  }

  /** Call it before the runner makes the step's `DataTable`. */
  beginStep(step: Step): void {
    this.steps.push(step);
    this.step = step;
    this.unwatch = watchTable(step);
  }

  /** Notes from now on how the step reads its table. `configured` is what `configure()` said while the support code loaded. */
  declare(declarations: readonly Declaration[], configured: TableOptions): void {
    this.declared = declarations.length > 0 ? new DeclaredStep(declarations, configured) : undefined;
  }

  /** Call it when the step is about to pass. It throws unless the step has read its table as it declares. */
  enforceDeclarations(): void {
    const { declared, step } = this;
    this.declared = undefined;
    declared?.enforce(step);
  }

  get listener(): ReadingListener | undefined {
    return this.declared?.listener;
  }

  /** Call it as soon as the step has failed, before any hook can change the actual rows. Only the first failure counts. */
  failStep(error: unknown): void {
    const { step, steps, setting } = this;
    this.stop ??= {
      hasFailed: true,
      mismatch: setting.isRecorded ? step && mismatchIn(error, step, steps) : undefined,
    };
  }

  /** A step that is skipped or pending has neither passed nor failed. */
  endStep(hasPassed: boolean): void {
    if (!hasPassed) this.stop ??= { hasFailed: false };
    if (!this.stop) this.passed++;
    this.unwatch?.();
    this.step = this.declared = this.unwatch = undefined;
  }

  /** For `accept`, once the scenario and its hooks have ended. `said` is the runner's message of a failure. */
  resultOf(place: ScenarioPlace, outcome: Outcome, said: string = ""): ScenarioResult {
    const { passed, stop } = this;
    if (outcome !== "failed")
      return { ...place, outcome, passed, reason: outcome === "pending" ? "A step is pending." : undefined };
    const lines = said.trim().split("\n");
    const words = lines.slice(0, /^\d+ problems? in /.test(lines[0]) ? 2 : 1).join(": ");
    const reason = `A ${stop?.hasFailed ? "step" : "hook"} failed: ${printable(cut(words, 300))}`;
    return { ...place, outcome, passed, reason, mismatch: stop?.mismatch };
  }
}

/** What the core asks of a runner, answered by whichever attempt is running. Give it to `setOrigin`. */
export function originOf(running: () => Attempt | undefined): Origin {
  return {
    language: () => running()?.setting.language(),
    locate: (rows) => locateTable(rows, running()?.steps ?? []),
    flaws(rows) {
      const attempt = running();
      return attempt?.setting.files.sourceProblemsOf(rows, attempt.steps) ?? [];
    },
    listener: () => running()?.listener,
    watch: (check) => running()?.pending.watch(check, () => true),
  };
}

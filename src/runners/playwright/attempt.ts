import { AsyncLocalStorage } from "node:async_hooks";
import { featureFilesIn } from "../disk/feature-text";
import type { FeatureFiles } from "../gherkin/feature-files";
import { locateTable, type Step, watchTable } from "../gherkin/table-places";
import type { Entry } from "../../base/report/stack";
import { type Origin, type PendingCheck, setOrigin, type Watch } from "../../tables/origin";
import { PendingChecks } from "../common/pending-checks";
import { type Argument, START, type WrittenScenario } from "./written-scenario";

const files: FeatureFiles = featureFilesIn(START);

/** The attempt whose step started the present code, through however many asynchronous calls. */
const starters: AsyncLocalStorage<Attempt> = new AsyncLocalStorage();

/** A worker runs one test at a time. */
let running: Attempt | undefined;
let matcher: Entry | undefined;

/** A matcher that is waiting for the page. */
interface Matcher {
  readonly entry: Entry;
  /** Throws the differences that it last saw. */
  explain(): void;
}

/** One attempt at a test. */
export class Attempt {
  /** A plain Playwright test has none. */
  scenario?: WrittenScenario;
  /** The steps with a table that have started so far. */
  readonly steps: Step[] = [];
  readonly pending: PendingChecks = new PendingChecks();
  readonly matchers: Set<Matcher> = new Set();

  static start(): Attempt {
    // Not on import: under cucumber-js, the matchers go by Cucumber's scenarios.
    setOrigin(ORIGIN);
    return (running = new Attempt());
  }

  runStep<T>(line: number, argument: Argument | undefined, run: () => T): T {
    // Merged tests may each have been through withRows.
    if (this.scenario && argument?.dataTable && argument !== this.steps.at(-1)?.pickleStep.argument) {
      const step = this.scenario.stepAt(line, argument);
      this.steps.push(step);
      // The generated test makes the argument anew for each call, so the watch need not end.
      watchTable(step);
    }
    return starters.run(this, run);
  }

  end(status: string | undefined): void {
    try {
      this.pending.end(status === "passed");
      // Playwright would say only that the time was up.
      if (status === "timedOut") for (const waiting of this.matchers) waiting.explain();
    } finally {
      running = undefined;
    }
  }
}

/** Runs a matcher's check, which `start` must begin at once. */
export async function asMatcher(waiting: Matcher, start: () => Promise<void>): Promise<void> {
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
  language: () => running?.scenario?.language(),
  locate: (rows) => locateTable(rows, running?.steps ?? []),
  flaws: (rows) => files.sourceProblemsOf(rows, running?.steps ?? []),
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

import { count, formatNumber, listOf, printable } from "../../base/report/text";
import { textLine } from "../lint/formats";
import { CannotRun } from "../project/cannot-run";
import type { Selection } from "../project/selection";
import type { FeatureReview } from "./feature-review";
import { planOwnCommand, planUsualCommand } from "./plan";
import { Reviewer } from "./reviewer";
import type { Reviews } from "./reviews";
import { runRound, type Tests } from "./round";

interface AcceptOptions {
  readonly yes?: boolean;
  /** What follows `--`. */
  readonly command?: readonly string[];
}

const SHARED_STATE =
  "warning: A scenario that fails stops short. If others share its state, an edit may only follow from that: read each before you keep it.";

/** Says whether the tests pass in the end. Diffs go to `print`, and all else to the standard error. */
export async function accept(
  selection: Selection,
  { yes = false, command }: AcceptOptions,
  print: (text: string) => void,
  signal: AbortSignal,
): Promise<boolean> {
  const { tests, reviews, unreadable } = command
    ? planOwnCommand(selection, command)
    : await planUsualCommand(selection);
  const reviewer = new Reviewer(yes, print, signal);
  signal.addEventListener("abort", () => {
    console.error(`\nInterrupted. ${changesIn(reviews.all)}`);
  });
  const isSuccess = tests
    ? await runUntilSettled(tests, reviews, reviewer, signal).catch((error: unknown) => {
        throw error instanceof CannotRun
          ? new CannotRun(`${error.message}\n${changesIn(reviews.all)}`)
          : error;
      })
    : true;

  const sum = (of: (review: FeatureReview) => number): number =>
    reviews.all.reduce((total, one) => total + of(one), 0);
  const [passed, failed, skipped] = (["passed", "failed", "skipped"] as const).map((key) =>
    sum((review) => review.tally(isSuccess)[key]),
  );
  const tables = sum(({ changedTables }) => changedTables);
  const done =
    reviewer.printed > 0
      ? `${count(reviewer.printed, "table")} can be accepted, and later ones may follow. Nothing was written: add --yes, or use a terminal.`
      : `Accepted ${count(tables, "table")}.`;
  const outcome = [
    count(passed, "scenario passes", "scenarios pass"),
    ...(failed > 0 ? [`${formatNumber(failed)} ${failed === 1 ? "fails" : "fail"}`] : []),
    ...(skipped > 0 ? [`${formatNumber(skipped)} ${skipped === 1 ? "is" : "are"} skipped`] : []),
  ].join(", ");
  console.error(
    [
      ...unreadable.map(textLine),
      ...reviews.all.flatMap((review) => review.remarks(isSuccess)),
      ...(tables > 0 && failed > 0 ? [SHARED_STATE] : []),
      `${done} ${outcome}.${asideOn(isSuccess, failed > 0)}`,
    ].join("\n"),
  );
  return isSuccess && failed === 0 && unreadable.length === 0;
}

/** Scenarios may share state, so each round runs them all. The last round is one with no edit. Says whether its command succeeded. */
async function runUntilSettled(
  tests: Tests,
  reviews: Reviews,
  reviewer: Reviewer,
  signal: AbortSignal,
): Promise<boolean> {
  for (;;) {
    const { results, isSuccess } = await runRound(tests, signal);
    const missing = reviews.record(results);
    if (missing.length > 0) {
      throw new CannotRun(
        `The command did not run the same scenarios again: it left out ${printable(missing[0])}. If it names a line, an edit may have moved that: name files or tags. If it stops at the first failure, let it run on.`,
      );
    }
    // Whatever has failed in a suite that is green was meant to.
    if (isSuccess) return true;
    let isEdited = false;
    for (const review of reviews.all) isEdited = (await reviewer.review(review)) || isEdited;
    if (!isEdited) return false;
  }
}

function changesIn(reviews: readonly FeatureReview[]): string {
  const changed = reviews
    .filter(({ changedTables }) => changedTables > 0)
    .map(({ feature }) => printable(feature.uri));
  return changed.length > 0 ? `What was accepted stays, in ${listOf(changed)}.` : "No file was changed.";
}

/** Where the command and its scenarios disagree. */
function asideOn(isSuccess: boolean, hasFailures: boolean): string {
  if (isSuccess !== hasFailures) return "";
  return isSuccess
    ? " The command succeeded all the same, and a suite that passes is never edited. Give a command that fails when a scenario does."
    : " The run fails all the same, outside any scenario: see its output above.";
}

import { count, formatNumber, listOf } from "../../base/report/text";
import { textLine } from "../lint/formats";
import { fileNotices } from "../lint/file-notices";
import { Project, type Selection } from "../project/project";
import type { Edit } from "./edits";
import { FeatureReview } from "./feature-review";
import { runScenarios } from "./run-scenarios";
import { ask, forTerminal } from "./terminal";

/** What is done with an offer. After "quit", what has been accepted is still run again. */
type Policy = "ask" | "all" | "print" | "quit";

/** Says whether all scenarios pass in the end. Diffs go to `print`, and all else to the standard error. */
export async function accept(
  selection: Selection,
  isYes: boolean,
  print: (text: string) => void,
  signal: AbortSignal,
): Promise<boolean> {
  const project = await Project.open(selection);
  const reviews: FeatureReview[] = [];
  for await (const { feature, lines } of project.features())
    reviews.push(new FeatureReview(project, feature, lines));
  const unreadable = reviews
    .flatMap(({ feature }) => fileNotices(feature))
    .filter(({ severity }) => severity === "error");
  const reviewer = new Reviewer(
    isYes ? "all" : process.stdin.isTTY && process.stdout.isTTY ? "ask" : "print",
    print,
  );
  signal.addEventListener("abort", () => {
    const changed = reviews.filter(({ tally }) => tally.tables > 0).map(({ feature }) => feature.uri);
    console.error(
      `\nInterrupted. ${changed.length > 0 ? `What was accepted stays, in ${listOf(changed)}.` : "No file was changed."}`,
    );
  });

  const byUri = new Map(reviews.map((review) => [review.feature.uri, review]));
  let isSuccess = true;
  for (let due = reviews; (due = due.filter(({ dueLines }) => dueLines.length > 0)).length > 0;) {
    const features = due.map(({ feature, dueLines }) => ({ uri: feature.uri, lines: dueLines }));
    isSuccess = await runScenarios(
      { selection, features },
      (result) => byUri.get(result.uri)?.record(result),
      signal,
    );
    for (const review of due) await reviewer.review(review);
  }

  const [tables, passed, failed] = (["tables", "passed", "failed"] as const).map((key) =>
    reviews.reduce((sum, { tally }) => sum + tally[key], 0),
  );
  const done =
    reviewer.printed > 0
      ? `${count(reviewer.printed, "table")} can be accepted, and later ones may follow. Nothing was written: add --yes, or use a terminal.`
      : `Accepted ${count(tables, "table")}.`;
  const outcome = `${count(passed, "scenario passes", "scenarios pass")}${failed > 0 ? `, ${formatNumber(failed)} ${failed === 1 ? "fails" : "fail"}` : ""}.`;
  const aside = !isSuccess && failed === 0 ? " The run fails all the same, as from an AfterAll hook." : "";
  console.error(
    [
      ...unreadable.map(textLine),
      ...reviews.flatMap((review) => review.remarks()),
      `${done} ${outcome}${aside}`,
    ].join("\n"),
  );
  return isSuccess && failed === 0 && unreadable.length === 0;
}

/** Decides on the offers for one file after another. */
class Reviewer {
  printed: number = 0;

  constructor(
    private policy: Policy,
    private readonly print: (text: string) => void,
  ) {}

  async review(review: FeatureReview): Promise<void> {
    review.endRun();
    this.show(review.putBackUnstable());
    const offers = review.offers();
    if (this.policy === "print") {
      if (offers.length > 0) this.show(review.diffOf(offers));
      this.printed += offers.length;
    } else if (this.policy === "all") this.show(review.accept(offers));
    else review.accept(await this.chosen(review, offers));
  }

  private async chosen(review: FeatureReview, offers: readonly Edit[]): Promise<Edit[]> {
    const chosen: Edit[] = [];
    for (const offer of offers) {
      if (this.policy !== "quit") this.show(review.diffOf([offer]));
      const answer = this.policy === "ask" ? await ask() : this.policy;
      if (answer === "all" || answer === "quit") this.policy = answer;
      if (answer === "yes" || answer === "all") chosen.push(offer);
      else review.skip(offer, answer === "quit" ? "You quit before it." : "You left it as it is.");
    }
    return chosen;
  }

  private show(diff: string): void {
    if (diff !== "") this.print(process.stdout.isTTY ? forTerminal(diff) : diff);
  }
}

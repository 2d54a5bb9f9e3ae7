import type { Edit } from "./edits";
import type { FeatureReview } from "./feature-review";
import { ask, forTerminal } from "./terminal";

/** What is done with an offer. After "quit", what has been accepted is still run again. */
type Policy = "ask" | "all" | "print" | "quit";

/** Decides on the offers for one file after another. */
export class Reviewer {
  printed: number = 0;
  private policy: Policy;

  constructor(
    isYes: boolean,
    private readonly print: (text: string) => void,
    private readonly signal: AbortSignal,
  ) {
    this.policy = isYes ? "all" : process.stdin.isTTY && process.stdout.isTTY ? "ask" : "print";
  }

  /** Says whether the file was written. */
  async review(review: FeatureReview): Promise<boolean> {
    const before = review.feature;
    this.show(review.putBackUnstable());
    const offers = review.offers();
    if (this.policy === "print") {
      if (offers.length > 0) this.show(review.diffOf(offers));
      this.printed += offers.length;
    } else if (this.policy === "all") this.show(review.accept(offers));
    else review.accept(await this.chosen(review, offers));
    return review.feature !== before;
  }

  private async chosen(review: FeatureReview, offers: readonly Edit[]): Promise<Edit[]> {
    const chosen: Edit[] = [];
    for (const offer of offers) {
      if (this.policy !== "quit") this.show(review.diffOf([offer]));
      const answer = this.policy === "ask" ? await ask(this.signal) : this.policy;
      this.signal.throwIfAborted();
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

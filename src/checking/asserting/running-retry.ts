import type { CheckRequest } from "./check-options";

/** Those whose supplier has yet to answer, in the order in which they asked. */
const asking: Set<RunningRetry> = new Set();

/**
 * The `assertEventually` whose supplier is at work. Where several run side by side, it is the last that asked, which after
 * an `await` may be another. So it may only guide how much is read, and never what counts as a pass.
 */
export function askingRetry(): RunningRetry | undefined {
  return [...asking].at(-1);
}

/** One call to `assertEventually`, as its supplier sees it. A reader of a page goes by it, to scroll no further than it must. */
export class RunningRetry {
  private readonly deadline: number;
  private readonly cleanUps: (() => unknown)[] = [];

  constructor(
    readonly mode: CheckRequest["mode"],
    timeout: number,
  ) {
    this.deadline = performance.now() + timeout;
  }

  /** In milliseconds. */
  timeLeft(): number {
    return Math.max(this.deadline - performance.now(), 0);
  }

  /** Has the check wait for `cleanUp` before it passes or fails. */
  beforeEnding(cleanUp: () => unknown): void {
    this.cleanUps.push(cleanUp);
  }

  async ask(supplier: () => unknown): Promise<unknown> {
    asking.add(this);
    try {
      return await supplier();
    } finally {
      asking.delete(this);
    }
  }

  /** Its supplier may never answer. */
  async end(): Promise<void> {
    asking.delete(this);
    for (const cleanUp of this.cleanUps.splice(0)) await cleanUp();
  }
}

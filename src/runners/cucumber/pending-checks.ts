import { TableError } from "../../report/errors";
import { markCaller } from "../../report/stack";
import { RowMapper } from "../../row-mapper";
import type { PendingCheck, Watch } from "../../table/origin";

const NOT_AWAITED =
  "The scenario ended while assertEventually was still checking this table. In the step or hook, put await before it.";

/** The calls to `assertEventually` that one scenario has made, and that have neither passed nor failed. */
export class PendingChecks {
  private readonly callers: Map<PendingCheck, (error: unknown) => unknown> = new Map();
  private hasEnded: boolean = false;

  watch(check: PendingCheck, isHeard: () => boolean): Watch | undefined {
    if (this.hasEnded) return undefined;
    this.callers.set(check, markCaller(RowMapper.prototype.assertEventually));
    return { isHeard, release: () => void this.callers.delete(check) };
  }

  /** Stops them all. A scenario that has not passed may have had no chance to await them, so it gets no second error. */
  end(hasPassed: boolean): void {
    const left = [...this.callers];
    this.hasEnded = true;
    this.callers.clear();
    for (const [check] of left) check.abandon();
    if (!hasPassed || left.length === 0) return;
    const [[, atCaller]] = left;
    const problems = left.map(([check]) => ({ ...check.place(), message: NOT_AWAITED }));
    throw atCaller(new TableError(problems, "a check that was not awaited"));
  }
}

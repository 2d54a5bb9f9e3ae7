import { TableError } from "../../base/report/errors";
import type { OwnProblem } from "../../base/report/problem";
import { type Entry, markCaller } from "../../base/report/stack";
import { RowMapper } from "../../row-mapper";
import type { PendingCheck, Watch } from "../../tables/origin";

interface Caller {
  readonly message: string;
  readonly atCaller: (error: unknown) => unknown;
}

/** The calls to `assertEventually` that one scenario has made, and that have neither passed nor failed. */
export class PendingChecks {
  private readonly callers: Map<PendingCheck, Caller> = new Map();
  private hasEnded: boolean = false;

  constructor(private readonly howToAwait: string = "In the step or hook, put await before it.") {}

  /** `entry` is what the user called. */
  watch(
    check: PendingCheck,
    isHeard: () => boolean,
    entry: Entry = RowMapper.prototype.assertEventually,
  ): Watch | undefined {
    if (this.hasEnded) return undefined;
    const message = `The scenario ended while ${entry.name} was still checking this table. ${this.howToAwait}`;
    this.callers.set(check, { message, atCaller: markCaller(entry) });
    return { isHeard, release: () => void this.callers.delete(check) };
  }

  /** Stops them all. A scenario that has not passed may have had no chance to await them, so it gets no second error. */
  end(hasPassed: boolean): void {
    const left = [...this.callers];
    this.hasEnded = true;
    this.callers.clear();
    for (const [check] of left) check.abandon();
    if (!hasPassed || left.length === 0) return;
    const [[, { atCaller }]] = left;
    const problems = left.map(([check, { message }]): OwnProblem => ({
      ...check.place(),
      code: "not-awaited",
      message,
    }));
    throw atCaller(new TableError(problems, "a check that was not awaited"));
  }
}

import { checkArgument, type Rule } from "../arguments/rules";
import { types } from "../support/platform";
import { ClockRun } from "./clock-run";

const TIME: Rule = {
  wanted: "a valid Date",
  allows: (value) => types.isDate(value) && !Number.isNaN(value.getTime()),
};

/** A context's time, in milliseconds since 1970. */
export class Clock {
  private readonly run: ClockRun = new ClockRun();
  private source?: () => Date;
  private holds: number = 0;
  private held?: number;

  /** Whether the user has taken over from the machine's clock. */
  get isSet(): boolean {
    return this.source !== undefined;
  }

  set(time: Date | (() => Date)): void {
    if (typeof time === "function") {
      this.source = time;
    } else {
      checkArgument(time, TIME, "The time given to setNow()");
      const copy = new Date(time.getTime());
      this.source = (): Date => copy;
    }
    this.held = undefined;
  }

  now(): number {
    return this.holds > 0 ? (this.held ??= this.read()) : this.read();
  }

  /** The earliest time that the clock has shown on its way to now, without a jump. */
  earliest(): number {
    return this.source ? this.now() : Math.min(this.now(), this.run.start());
  }

  /** Runs `work` with the clock read at most once, so that no table straddles midnight. */
  hold<T>(work: () => T): T {
    this.holds++;
    try {
      return work();
    } finally {
      if (--this.holds === 0) this.held = undefined;
    }
  }

  private read(): number {
    if (!this.source) return Date.now();
    const time = this.source();
    checkArgument(time, TIME, "The time from the function given to setNow()");
    return time.getTime();
  }
}

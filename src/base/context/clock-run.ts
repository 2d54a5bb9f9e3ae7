import { fakeClockOf, unfaked } from "../support/fake-timers";

/** How far a date may stray from the time that has passed, in milliseconds, without having jumped. */
const DRIFT = 1000;

const stopwatch: { now(): number } = unfaked("performance");

interface Reading {
  readonly date: number;
  readonly real: number;
  /** The stopwatch of the fake clock that gave the date, and what it showed. */
  readonly fake: object | undefined;
  readonly ticks: number;
}

function read(): Reading {
  const fake = fakeClockOf(Date)?.performance;
  return { date: Date.now(), real: stopwatch.now(), fake, ticks: fake?.now() ?? 0 };
}

/** The time through which the machine's clock has run. A clock that is set or faked has not run through what it skips. */
export class ClockRun {
  private last: Reading = read();
  private from: number = this.last.date;

  start(): number {
    const [last, next] = [this.last, read()];
    const real = next.real - last.real;
    const isSameClock = next.fake === last.fake;
    // How long the present clock can have been running since the last reading.
    const run = next.fake ? next.ticks - (isSameClock ? last.ticks : 0) : real;
    const passed = next.fake && !isSameClock ? real + run : run;
    const moved = next.date - last.date;
    if (moved < -DRIFT || moved > passed + DRIFT) this.from = next.date - Math.ceil(Math.max(run, 0));
    this.last = next;
    return this.from;
  }
}

import { unfaked } from "../../base/support/fake-timers";

const setRealTimeout: typeof setTimeout = unfaked("setTimeout");
const clearRealTimeout: typeof clearTimeout = unfaked("clearTimeout");

/** Timers that go off on real time or on fake time, whichever gets there first. */
export class Timers {
  isStopped: boolean = false;
  private readonly cancels: Set<() => void> = new Set();

  after(milliseconds: number): Promise<undefined> {
    return new Promise((resolve) => {
      this.set(milliseconds, () => {
        resolve(undefined);
      });
    });
  }

  deadline(milliseconds: number): { readonly reached: Promise<undefined>; isPast(): boolean } {
    let isPast = milliseconds === 0;
    const reached = this.after(milliseconds);
    void reached.then(() => (isPast = true));
    return { reached, isPast: () => isPast };
  }

  /** None goes off after this, not even one that is set later. */
  stop(): void {
    this.isStopped = true;
    for (const cancel of this.cancels) cancel();
  }

  private set(milliseconds: number, ring: () => void): void {
    if (this.isStopped) return;
    const [set, clear, delay] = [setTimeout, clearTimeout, Math.ceil(milliseconds)] as const;
    const cancel = (): void => {
      this.cancels.delete(cancel);
      clear(timer);
      clearRealTimeout(realTimer);
    };
    const goOff = (): void => {
      cancel();
      ring();
    };
    const timer = set(goOff, delay);
    // After a stall, a test that is advancing its fake clock gets one turn to come first.
    let realTimer: ReturnType<typeof setTimeout> | undefined =
      set === setRealTimeout
        ? undefined
        : setRealTimeout(() => (realTimer = setRealTimeout(goOff, 0)), delay);
    this.cancels.add(cancel);
  }
}

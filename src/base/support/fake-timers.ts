/** The clock of @sinonjs/fake-timers, which Jest and Vitest use too. It keeps each global that it has replaced. */
interface FakeClock {
  readonly [original: `_${string}`]: unknown;
  /** Counts from 0. It moves when time is advanced, but not when the date is set. */
  readonly performance?: { now(): number };
}

export function fakeClockOf(global: object): FakeClock | undefined {
  return (global as { clock?: FakeClock }).clock;
}

/** A global as it was before any timers were faked. */
export function unfaked<Name extends "setTimeout" | "clearTimeout" | "performance">(
  name: Name,
): (typeof globalThis)[Name] {
  let global: object = globalThis[name];
  for (let original; (original = fakeClockOf(global)?.[`_${name}`]);) global = original;
  return global as (typeof globalThis)[Name];
}

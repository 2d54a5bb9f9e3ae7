const ROUNDS = 11;
const ROUND_MILLISECONDS = 100;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Keeps each result alive, so that the work cannot be optimised away. */
export const sink: unknown[] = [];

function round(work: () => unknown, calls: number): number {
  const start = performance.now();
  for (let i = 0; i < calls; i++) sink[0] = work();
  return (performance.now() - start) / calls;
}

/** Milliseconds a call for each contender: the median of rounds in which they take turns, after a warm-up. */
export function race<Name extends string>(contenders: Record<Name, () => unknown>): Record<Name, number> {
  const entries = Object.entries<() => unknown>(contenders).map(([name, work]) => {
    let calls = 1;
    while (round(work, calls) * calls < ROUND_MILLISECONDS) calls *= 2;
    return { name, work, calls, times: [] as number[] };
  });
  for (let i = 0; i < ROUNDS; i++) {
    for (const { work, calls, times } of entries) times.push(round(work, calls));
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

export function printTimes(
  title: string,
  times: Readonly<Record<string, number>>,
  unit: string,
  scale: number,
): void {
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(times)) {
    console.log(`  ${name.padEnd(34)}${(time * scale).toFixed(2).padStart(10)} ${unit}`);
  }
}

export function printRatio(what: string, ratio: number, bound: "at least" | "at most", target: number): void {
  const isMet = bound === "at least" ? ratio >= target : ratio <= target;
  console.log(
    `  ${what}: ${ratio.toFixed(2)} (${isMet ? "meets" : "MISSES"} ${bound} ${Number(target.toFixed(2))})`,
  );
}

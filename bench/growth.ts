import { GCProfiler, getHeapStatistics } from "node:v8";
import { median, printRatio, printTimes, race } from "./measure";
import { checkingByChildren } from "./shapes";
import { WORKLOADS } from "./workloads";

/** The bytes that one call allocates on the heap, whether or not they outlive it. */
function allocated(work: () => unknown): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  const after = getHeapStatistics().used_heap_size;
  const collected = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return collected.reduce((sum, bytes) => sum + bytes, after - before);
}

export function measureGrowth(): void {
  for (const [name, prepare] of Object.entries(WORKLOADS)) {
    const [small, large] = [prepare(1000), prepare(10_000)];
    const times = race({ small, large });
    const [few, many] = [small, large].map(
      (work) => median([1, 2, 3, 4, 5].map(() => allocated(work))) / 2 ** 20,
    );
    console.log(
      `\nFrom 1,000 rows to 10,000, ${name}: ${times.small.toFixed(2)} to ${times.large.toFixed(2)} ms, ${few.toFixed(1)} to ${many.toFixed(1)} MB allocated`,
    );
    printRatio("growth of time", times.large / times.small, "at most", 15);
    printRatio("growth of memory", many / few, "at most", 15);
  }
}

export function measureChildren(): void {
  const times = race({ "300 parents": checkingByChildren(300), "3,000 parents": checkingByChildren(3000) });
  printTimes("Checking shuffled parents that differ only in their 5 children", times, "ms", 1);
  printRatio("growth of time", times["3,000 parents"] / times["300 parents"], "at most", 15);
}

export function raceFailing(): void {
  const times = race({
    "a passing check": WORKLOADS["a passing check"](1000),
    "every row wrong": WORKLOADS["every row wrong"](1000),
  });
  printTimes("Checking 1000 rows, right and wrong", times, "ms", 1);
  printRatio(
    "times the time of a passing check",
    times["every row wrong"] / times["a passing check"],
    "at most",
    5,
  );
}

// Run in a process of its own, with a small heap.
import { WORKLOADS } from "./workloads";

for (const [name, prepare] of Object.entries(WORKLOADS)) {
  const work = prepare(100_000);
  const start = performance.now();
  work();
  console.log(`  ${name.padEnd(34)}${(performance.now() - start).toFixed(0).padStart(10)} ms`);
}

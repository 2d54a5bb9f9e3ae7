import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { median, printRatio, printTimes } from "./measure";

export function runLarge(): void {
  console.log("\n100,000 rows in a 512 MB heap");
  const args = ["--max-old-space-size=512", "--require=ts-node/register", join(__dirname, "large.ts")];
  execFileSync(process.execPath, args, { stdio: "inherit" });
}

export function raceLoading(): void {
  const load = (name: string): number => {
    const script = `const start = performance.now(); require("${name}"); console.log(performance.now() - start)`;
    return Number(execFileSync(process.execPath, ["--eval", script], { encoding: "utf8", env: {} }));
  };
  const rounds = Array.from({ length: 15 }, () => [load("cucumber-rows"), load("@cucumber/cucumber")]);
  const [ours, theirs] = [0, 1].map((i) => median(rounds.map((round) => round[i])));
  printTimes("Loading, in a fresh process", { "cucumber-rows": ours, "@cucumber/cucumber": theirs }, "ms", 1);
  printRatio("share of Cucumber's time", ours / theirs, "at most", 0.15);
}

import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { run } from "../scripts/run";
import { ROOT } from "../scripts/samples";
import { median, printRatio, printTimes } from "./measure";
import { COMMAND, TABLES_A_FILE, writeSuite } from "./suite";

const FILES: number = 600;
const ROUNDS: number = 5;

function timed(folder: string, args: readonly string[], words: string): number {
  const start = performance.now();
  const output = run(folder, [process.execPath, ...args]);
  assert.ok(output.includes(words), output);
  return performance.now() - start;
}

export function raceCommand(): void {
  const [small, large] = [FILES / 10, FILES].map(writeSuite);
  const lint = (folder: string, files: number): number =>
    timed(
      folder,
      [COMMAND, "lint"],
      `No problems. ${(files * TABLES_A_FILE).toLocaleString("en")} tables checked, 0 not`,
    );
  const dryRun = [join(ROOT, "node_modules/.bin/cucumber-js"), "--dry-run", "--format", "summary"];
  const rounds = Array.from({ length: ROUNDS }, () => [
    lint(large, FILES),
    timed(large, dryRun, `${FILES * TABLES_A_FILE} skipped`),
    lint(small, FILES / 10),
  ]);
  const [whole, theirs, tenth] = [0, 1, 2].map((i) => median(rounds.map((round) => round[i])));
  const times = {
    "cucumber-rows lint": whole,
    "cucumber-js --dry-run": theirs,
    "lint, a tenth of the files": tenth,
  };
  printTimes("600 files, 300 step definitions, 18,000 tables", times, "s", 0.001);
  printRatio("times the time of a dry run", whole / theirs, "at most", 1);
  printRatio("growth for ten times the tables", whole / tenth, "at most", 12);
  for (const folder of [small, large]) rmSync(folder, { recursive: true });
}
